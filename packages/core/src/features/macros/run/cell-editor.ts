import { deepActiveElement } from '../../../dom/focus.js';
import { layerOf } from '../../../dom/layer.js';
import { doubleClick, press } from '../../../dom/press.js';
import { closestAcross, isWithin } from '../../../dom/tree.js';
import { pressKey } from '../../../dom/typing.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { pause, waitFor } from '../../../kernel/wait-for.js';
import { textOf, tidy } from '../../../page/names/text.js';
import { isInDialog } from '../../../services/targets/candidates.js';
import { cellAround } from '../../../services/targets/cells.js';
import { driversOf } from '../../../services/use-widgets.js';
import { widgetIn, type FoundWidget } from '../../../widgets/drivers.js';
import { isFormatOf } from '../../../widgets/masks.js';
import { shownValueOf, textsIn, type Writing } from '../../../widgets/widget.js';
import { hasValue, refusalOf } from '../../../widgets/write.js';
import type { PageTarget } from '../page-target.js';
import { wantedOf } from './wanted-value.js';

const OPEN_MS = 1000;

/** The editor that a grid has opened for a cell: in it, or with the focus in a popup that belongs to no other cell. */
export function editorOf(context: Context, cell: HTMLElement): FoundWidget | undefined {
  const focused = deepActiveElement();
  const isPopup =
    focused &&
    !isWithin(cell, focused) &&
    layerOf(focused, cell) &&
    !cellAround(context, focused) &&
    !isInDialog(focused) &&
    !closestAcross(focused, 'ctrlk-root, [role=columnheader], thead');
  const found =
    widgetIn(cell, driversOf(context)) ??
    (isPopup && focused.matches('input, textarea, select, [role=combobox]')
      ? widgetIn(focused, driversOf(context))
      : undefined);
  return found && found.pattern !== 'toggle' && isRendered(found.widget.box ?? found.widget.element)
    ? found
    : undefined;
}

/** Opens a cell's editor, writes, confirms with Enter, and reads the cell back. */
export async function editCell(
  context: Context,
  lifetime: Lifetime,
  cellNow: () => HTMLElement | undefined,
  step: PageTarget,
): Promise<PageTarget | undefined> {
  const { i18n, options } = context;
  const editorNow = (): FoundWidget | undefined => {
    const cell = cellNow();
    return cell && editorOf(context, cell);
  };
  const shownBefore = cellNow() && textOf(cellNow() as HTMLElement, undefined, Infinity);
  for (const open of step.opensBy === 'press'
    ? [press, doubleClick]
    : [doubleClick, (cell: HTMLElement) => pressKey(cell, 'Enter')]) {
    const cell = cellNow();
    if (!cell || editorNow()) break;
    open(cell);
    await waitFor(lifetime, OPEN_MS, editorNow);
  }
  await pause(lifetime, 0);
  const { widget } = editorNow() ?? {};
  if (!widget) throw new CtrlKError('macro-failed', i18n.t('macro.noEditor'));
  const before = widget.read();
  const { value, splice } = wantedOf(context, widget, step);
  const until: Writing['until'] = async (look, ms = options.macroTimeout) =>
    waitFor(lifetime, ms, look);
  const isWritten = async (): Promise<boolean> =>
    Boolean(await until(() => !widget.element.isConnected || hasValue(widget, value), OPEN_MS));
  widget.element.focus({ preventScroll: true });
  await (splice && widget.splice
    ? widget.splice(splice, { until, isWritten })
    : widget.write?.(value, { until, isWritten }));
  // A grid may take the editor's value only after a pause in the typing.
  await pause(lifetime, OPEN_MS / 4);
  const said = textsIn(widget.element.isConnected ? shownValueOf(widget) : value).join(', ');
  if (widget.element.isConnected && !hasValue(widget, value)) {
    const refusal = refusalOf(widget, value, { i18n });
    pressKey(widget.element, 'Escape');
    throw refusal;
  }
  if (widget.element.isConnected && !widget.element.matches('textarea'))
    pressKey(widget.element, 'Enter');
  if (!(await until(() => !editorNow(), OPEN_MS / 4))) {
    if (widget.element.matches('textarea')) pressKey(widget.element, 'Tab');
    widget.element.blur();
  }
  const shownNow = (): string => textOf(cellNow() ?? widget.element, undefined, Infinity);
  const isShown = (): boolean =>
    !editorNow() &&
    (cellShows(shownNow(), said) ||
      (!step.edit &&
        shownNow() === step.shown &&
        isFormatted(step) &&
        (shownBefore !== step.shown || String(before) === String(value))));
  if (!(await until(isShown)) || !(await pause(lifetime, OPEN_MS / 10)) || !isShown())
    throw new CtrlKError(
      'value-refused',
      i18n.t(shownNow() ? 'widget.differs' : 'widget.staysEmpty', {
        wanted: said,
        found: shownNow(),
      }),
    );
  return { ...step, value: before, edit: undefined, shown: undefined };
}

/** Whether the cell showed the recorded value in words of its own, such as a date's. */
function isFormatted({ shown = '', value }: PageTarget): boolean {
  return !cellShows(shown, String(value ?? ''));
}

function cellShows(text: string, value: string): boolean {
  const figures = (each: string): number => Number(each.replace(/[^\d.-]/g, '') || NaN);
  return (
    tidy(text, Infinity) === tidy(value, Infinity) ||
    isFormatOf(text, value) ||
    (Number(value) === figures(text) && value !== '')
  );
}
