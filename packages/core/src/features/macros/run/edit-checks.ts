import type { Context } from '../../../instance/context.js';
import { isPrivate } from '../../../page/privacy.js';
import {
  isBlank,
  shownValueOf,
  textsIn,
  type Widget,
  type WidgetValue,
} from '../../../widgets/widget.js';
import { hasValue } from '../../../widgets/write.js';
import { findTarget, widgetOf } from '../find-target.js';
import { argsOf, playsAsEdit, type MacroStep } from '../macro.js';
import { valueSum } from '../value-edit.js';
import type { Progress } from './progress.js';

/** What macros have left in fields of this page, which is nobody's to lose. */
const ownValues = new WeakMap<Element, string>();

export function widgetFor(context: Context, step: MacroStep): Widget | undefined {
  const { match } =
    step.commandId === 'page.cell' ? {} : findTarget(context, argsOf(step), 'field');
  return match && widgetOf(context, match);
}

/** The value that a step would overwrite, in a field that was empty when it was recorded. */
export function valueInTheWay(step: MacroStep, widget: Widget): string | undefined {
  const { wasEmpty, value } = argsOf(step);
  const now = widget.read();
  const isOurs = [wasEmpty, ownValues.get(widget.element)].includes(valueSum(now));
  if (
    !wasEmpty ||
    playsAsEdit(step) ||
    isBlank(now) ||
    isOurs ||
    hasValue(widget, value as WidgetValue)
  )
    return undefined;
  return isPrivate(widget.element) ? '…' : textsIn(shownValueOf(widget)).join(', ');
}

/** When a run goes on, an edit that the page still has is not made twice, and the user's correction of it stays. */
export function isEditKept({ turn, step }: Progress, widget: Widget): boolean {
  const [before] = turn.edits?.[step] ?? [];
  const now = valueSum(widget.read());
  if (!turn.retry || !before || now === before) return false;
  return (
    turn.retry === 'in-place' || Object.values(turn.edits ?? {}).some(([, after]) => after === now)
  );
}

/** `before` is the checksum of the value that the step found. */
export function noteWritten(
  context: Context,
  step: MacroStep,
  { turn, step: at }: Progress,
  before?: string,
): void {
  const args = argsOf(step);
  const widget = widgetFor(context, step);
  // The first release typed into a combobox, and chose in the next step.
  if (!widget || (step.commandId === 'page.edit' && !widget.assign)) return;
  const value = widget.read();
  (turn.written ??= {})[args.target] = { ...args, value, edit: undefined };
  if (before === undefined) return;
  (turn.edits ??= {})[at] = [before, valueSum(value)];
  ownValues.set(widget.element, valueSum(value));
}
