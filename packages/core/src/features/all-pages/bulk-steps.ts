import { isWithin } from '../../dom/tree.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { waitFor } from '../../kernel/wait-for.js';
import { menuItemAround } from '../../page/menus.js';
import { isPrivate } from '../../page/privacy.js';
import { fieldAtOf } from '../../services/page-scans.js';
import { isInDialog } from '../../services/targets/candidates.js';
import { describe, describeTarget } from '../../services/targets/describe.js';
import { resolve } from '../../services/targets/resolve.js';
import type { Target } from '../../services/targets/target.js';

/** A field that was set for a bulk action, or a press that began it. One with no `where` cannot be repeated. */
export interface BulkStep {
  /** A field's id. */
  target: string;
  where?: Target;
  value?: unknown;
}

const isField = ({ target }: BulkStep): boolean => target !== '';

/** The steps after this change or press. What the app then asks in a dialog is the user's to answer each time. */
export function withStep(
  context: Context,
  list: List,
  steps: BulkStep[],
  element: Element,
  isPress: boolean,
): BulkStep[] {
  if (isInDialog(element)) return steps;
  const isInList = isWithin(list.getElement() ?? element, element);
  if (isPress) {
    const opener = menuItemAround(element) ? steps.slice(-1).filter((step) => !isField(step)) : [];
    const where = isInList ? undefined : describe(context, element);
    return [...steps.filter(isField), ...opener, { target: '', where }];
  }
  const field = isInList ? undefined : fieldAtOf(context)(element);
  if (!field) return steps;
  const { id, label, widget } = field;
  const own = { element: field.controls[0], id, name: label, field };
  const step = isPrivate(element)
    ? {}
    : { where: describeTarget(context, 'field', own), value: widget.read() };
  return [
    ...steps.filter((other) => isField(other) && other.target !== id),
    { target: id, ...step },
  ];
}

export function canRepeat({ commands }: Context, steps: BulkStep[]): boolean {
  const last = steps.at(-1);
  return Boolean(
    last && !isField(last) && steps.every(({ where }) => where) && commands.has('page.press'),
  );
}

export async function repeatSteps(
  context: Context,
  lifetime: Lifetime,
  steps: BulkStep[],
): Promise<void> {
  for (const step of steps) {
    const find = () => resolve(context, step.where as Target, { id: step.target });
    await waitFor(lifetime, context.options.macroTimeout, () => find().match);
    const { problem } = find();
    if (problem) throw new CtrlKError('element-gone', problem);
    await context.commands.execute(isField(step) ? 'page.set' : 'page.press', step);
  }
}
