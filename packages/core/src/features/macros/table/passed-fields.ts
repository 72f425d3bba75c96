import { closestAcross } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { isRecord } from '../../../kernel/values.js';
import { isSameName } from '../../../page/ids/id.js';
import { isPrivate } from '../../../page/privacy.js';
import { candidatesFor } from '../../../services/targets/candidates.js';
import { describeTarget } from '../../../services/targets/describe.js';
import type { WidgetValue } from '../../../widgets/widget.js';
import { findTarget } from '../find-target.js';
import { argsOf, isEdit, isPress, type MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { optionsToKeep } from '../record/edit-so-far.js';
import type { PlannedStep } from '../run/plan.js';
import { saves } from '../run/step-kinds.js';
import { listsAllOptions } from './note-recording.js';
import { isSearchBox } from './slots.js';

declare module '../macro.js' {
  interface MacroStep {
    /** @internal Of a save: the fields of its form that a column names, and that the first line did not need. */
    passed?: { args: PageTarget; isClosed?: boolean }[];
    /** @internal It stands for one of those, and is played only with a column's cell. */
    isPassed?: boolean;
  }
}

const blankLike = (value: WidgetValue): WidgetValue =>
  typeof value === 'boolean' ? false : Array.isArray(value) ? [] : '';

/** Notes on the last step, if it saves a form, which of that form's fields these headers name. No value is kept. */
export function notePassedFields(context: Context, steps: MacroStep[], headers: string[]): void {
  const [edit, save] = [steps.findLast(isEdit), steps.at(-1)];
  if (!edit || !save || !isPress(save) || !saves(save) || isSearchBox(edit)) return;
  const edited = findTarget(context, argsOf(edit), 'field').match?.element;
  if (!edited) return;
  const formOf = (element: Element): unknown =>
    closestAcross(element, 'form, dialog, [role=dialog]');
  const fields = candidatesFor(context, { role: 'field', name: '' }).filter(
    ({ element }) => formOf(element) === formOf(edited),
  );
  const passed = headers.flatMap((header) => {
    const [own, another] = fields.filter(({ name }) => isSameName(name, header));
    const { widget, controls = [] } = own?.field ?? {};
    const isEdited = steps.some((step) => isEdit(step) && argsOf(step).target === own?.id);
    if (!own || another || isEdited || !widget?.write || controls.some(isPrivate)) return [];
    const where = describeTarget(context, 'field', own);
    const args = {
      target: own.id,
      where,
      value: blankLike(widget.read()),
      options: optionsToKeep(widget),
    };
    return where.row ? [] : { args, isClosed: listsAllOptions(widget) };
  });
  if (passed.length) save.passed = passed;
}

/** With a step for each passed field before its save, unless the macro sets that field elsewhere. */
export function withPassedFields({ i18n }: Context, steps: PlannedStep[]): PlannedStep[] {
  const known = new Set(steps.filter(isEdit).map((step) => argsOf(step).target));
  return steps.flatMap((step): PlannedStep[] => {
    const passed = (Array.isArray(step.passed) && isPress(step) ? step.passed : []).filter(
      (each) => isRecord(each?.args) && !known.has(each.args.target) && known.add(each.args.target),
    );
    if (!passed.length) return [step];
    const edits = passed.map(({ args, isClosed }) => ({
      number: step.number,
      commandId: 'page.set',
      title: i18n.t('macro.edit', { label: args.where?.name ?? '' }),
      args: [args],
      isClosed,
      isPassed: true,
    }));
    const checks = [...(argsOf(step).checks ?? []), ...passed.map(({ args }) => args.target)];
    return [...edits, { ...step, args: [{ ...argsOf(step), checks }] }];
  });
}
