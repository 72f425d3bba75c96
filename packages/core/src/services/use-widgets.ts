import { onUsersBehalf } from '../dom/own-input.js';
import { ancestorsOf, closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import type { ControlKind } from '../page/controls.js';
import { isPrivate } from '../page/privacy.js';
import { activate } from '../widgets/activate.js';
import { FIELD_DRIVERS, openerAt, selectorOf, widgetIn } from '../widgets/drivers.js';
import type { Widget, WidgetDriver } from '../widgets/widget.js';
import { writeWidget } from '../widgets/write.js';
import { appDriversOf, fieldAtOf } from './page-scans.js';

export function driversOf(context: Context): WidgetDriver[] {
  return [...appDriversOf(context).values().reverse(), ...FIELD_DRIVERS];
}

/** The widget that an element is or holds: a field's, or else a menu, tab or disclosure. */
export function widgetAt(context: Context, element: HTMLElement): Widget | undefined {
  const own = element.matches('details, summary, [role=tab]')
    ? undefined
    : widgetIn(element, driversOf(context));
  return own?.widget ?? openerAt(element);
}

/** As `writeWidget`, with the instance's language and patience. */
export function write(
  context: Context,
  lifetime: Lifetime,
  widget: Widget,
  value: unknown,
  markup?: string,
): Promise<void> {
  const { i18n, options } = context;
  const isSecret = [widget.element, ...(widget.parts ?? [])].some(isPrivate);
  return writeWidget(widget, value, {
    i18n,
    lifetime,
    timeoutMs: options.macroTimeout,
    markup,
    isPrivate: isSecret,
  });
}

/** Does what a click on a control does. Returns whether it pressed, and did not only go there. */
export function activateControl(
  context: Context,
  lifetime: Lifetime,
  element: HTMLElement,
  given: ControlKind,
): boolean {
  // A select's text box may call itself a button.
  const kind = unshadowed(element).matches('input[type=text]') ? 'field' : given;
  const widget =
    kind === 'field'
      ? (fieldAtOf(context)(element)?.widget ?? widgetAt(context, element))
      : undefined;
  return onUsersBehalf(() => activate(element, kind, lifetime, widget));
}

const NEAR_LEVELS = 4;

/** The control that a click or a key on an element is probably meant for. It does not read the page. */
export function controlNear(context: Context, target: Element): HTMLElement | undefined {
  const selector = selectorOf(driversOf(context));
  const labelled = (closestAcross(target, 'label') as HTMLLabelElement | undefined)?.control;
  const own = labelled ?? closestAcross(target, selector);
  if (own) return own as HTMLElement;
  for (const box of [...ancestorsOf(target)].slice(0, NEAR_LEVELS).map(unshadowed)) {
    if (box.matches('form, body, tr, table')) break;
    const control = box.querySelector<HTMLElement>(selector);
    if (control) return control;
  }
  return undefined;
}
