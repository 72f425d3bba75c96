import { deepActiveElement } from '../dom/focus.js';
import { rememberFocus } from '../dom/remember-focus.js';
import { isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { CtrlKError } from '../kernel/errors.js';
import { I18n } from '../kernel/i18n.js';
import { Lifetime } from '../kernel/lifetime.js';
import { pause, waitFor } from '../kernel/wait-for.js';
import { tidy } from '../page/names/text.js';
import { isDisabled } from '../page/states.js';
import { reveal } from './sections.js';
import { shownValueOf, textsIn, type Widget, type WidgetValue, type Writing } from './widget.js';

/** A framework shows a new value, or takes it back, within this time. */
const SETTLE_MS = 60;
const SHOW_MS = 400;

export interface WriteOptions {
  i18n: I18n;
  lifetime: Lifetime;
  /** How long to wait for options. */
  timeoutMs: number;
  markup?: string;
  isPasted?: boolean;
  /** An error then names neither value. */
  isPrivate?: boolean;
}

export function hasValue(widget: Widget, value: WidgetValue, markup?: string): boolean {
  const textOf = (each: WidgetValue): string =>
    JSON.stringify(Array.isArray(each) ? [...each].sort() : (each ?? ''));
  const isEqual = [widget.read(), shownValueOf(widget)].some(
    (each) => textOf(each) === textOf(value),
  );
  return (
    (isEqual || Boolean(widget.has?.(value))) &&
    (markup === undefined || widget.markup?.() === markup)
  );
}

/** Writes as a person would, leaves the widget, and returns whether it then has the value. */
export async function tryToWrite(
  widget: Widget,
  value: WidgetValue,
  { lifetime, timeoutMs, markup, isPasted }: Omit<WriteOptions, 'i18n'>,
): Promise<boolean> {
  const isThere = (): boolean => hasValue(widget, value, markup);
  if (isThere()) return true;
  const until: Writing['until'] = async (look, ms = timeoutMs) => waitFor(lifetime, ms, look);
  const isWritten = async (): Promise<boolean> => Boolean(await until(isThere, SHOW_MS));

  reveal(widget.element);
  await until(() => isRendered(widget.box ?? widget.element) || widget.assign, SHOW_MS);
  // Some forms take a value only on blur. And left in a text field, Ctrl+Z would be the field's.
  const focus = rememberFocus();
  if (!widget.isLocked?.() && !isDisabled(widget.element)) {
    widget.element.focus({ preventScroll: true });
    // A framework may hear of the focus only in a later task, and take no input before.
    await pause(lifetime, 0);
    await widget.write?.(value, { until, isWritten, markup, isPasted });
    const focused = deepActiveElement();
    if (isWithin(widget.box ?? widget.element, focused)) focused?.blur();
    focus.restore();
  }
  await pause(lifetime, SETTLE_MS);
  return isWritten();
}

/** As `tryToWrite`, and rejects with what was wanted and what is there. */
export async function writeWidget(
  widget: Widget,
  given: unknown,
  options: WriteOptions,
): Promise<void> {
  const value = (typeof given === 'number' ? String(given) : (given ?? null)) as WidgetValue;
  if (!(await tryToWrite(widget, value, options))) throw refusalOf(widget, value, options);
}

export function refusalOf(
  widget: Widget,
  value: WidgetValue,
  options: Pick<WriteOptions, 'i18n' | 'isPrivate'>,
): CtrlKError {
  const say = (each: WidgetValue): string =>
    options.isPrivate ? '…' : tidy(textsIn(each).join(', '));
  const words = { wanted: say(value), found: say(shownValueOf(widget)) };
  return new CtrlKError(
    'value-refused',
    options.i18n.t(words.found ? 'widget.differs' : 'widget.staysEmpty', words),
  );
}
