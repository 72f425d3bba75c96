import type { Context } from '../../../instance/context.js';
import { pageShows } from '../../../services/records.js';
import {
  argsOf,
  isEdit,
  isPageStep,
  isPress,
  keepAsText,
  MANUAL,
  MAX_STEPS,
  playsAsEdit,
  type Macro,
  type MacroStep,
} from '../macro.js';
import type { PageTarget } from '../page-target.js';

/** A shorter text is too likely to be on the next page by chance. */
const SHORTEST_NAME = 3;

/** The steps of a recording. */
export class StepList {
  constructor(
    private readonly context: Context,
    private readonly macro: Macro,
  ) {}

  get last(): MacroStep | undefined {
    return this.macro.steps.at(-1);
  }

  isLast(step: MacroStep, ignoring: MacroStep[]): boolean {
    return this.macro.steps.findLast((each) => !ignoring.includes(each)) === step;
  }

  add(step: MacroStep): MacroStep {
    const { bus, i18n, ui } = this.context;
    if (isPageStep(step.commandId)) keepAsText(step, step.args);
    if (this.macro.steps.length === MAX_STEPS)
      ui.notify(i18n.t('macro.tooLong', { count: MAX_STEPS }), { kind: 'error' });
    else this.macro.steps.push(step);
    bus.emit('macro:step-recorded');
    return step;
  }

  /** A value that replaces another takes the place of the step that has just set it. */
  addEdit(step: MacroStep): MacroStep {
    const { last } = this;
    const keyOf = (each: MacroStep): string =>
      JSON.stringify([argsOf(each).target, argsOf(each).where?.row?.id]);
    if (last && isEdit(last) && keyOf(last) === keyOf(step) && !playsAsEdit(step))
      this.remove(last);
    return this.add({ ...step, args: [JSON.parse(JSON.stringify(this.withRecord(argsOf(step))))] });
  }

  /** Notes whether the page shows the record whose row an earlier step pressed, so that playback can wait for each row's. */
  withRecord(args: PageTarget): PageTarget {
    const { where } = args;
    // A later row may be a choice in a look-up.
    const pressed = this.macro.steps.filter(isPress).find((step) => argsOf(step).where?.row);
    const name = (pressed && argsOf(pressed).where?.row?.text) ?? '';
    const showsRow =
      where && !where.row && name.length >= SHORTEST_NAME && pageShows(this.context, name);
    return showsRow ? { ...args, where: { ...where, showsRow } } : args;
  }

  /** Says at once that something cannot be recorded, and keeps it for the user to do. */
  addManual(
    title: string,
    {
      name = title,
      isSecret = false,
      args,
    }: { name?: string; isSecret?: boolean; args?: PageTarget } = {},
  ): MacroStep {
    const { i18n, ui } = this.context;
    ui.notify(i18n.t(isSecret ? 'macro.skippedPrivate' : 'macro.skipped', { title: name }));
    return this.add({
      commandId: MANUAL,
      title,
      args: [{ target: args?.target ?? '', ...(args?.where && { where: args.where }) }],
    });
  }

  remove(...steps: (MacroStep | undefined)[]): void {
    if (!steps.some(Boolean)) return;
    this.macro.steps = this.macro.steps.filter((other) => !steps.includes(other));
    this.context.bus.emit('macro:step-recorded');
  }

  removeEditsOf(target: string): void {
    this.remove(
      ...this.macro.steps.filter((step) => isEdit(step) && argsOf(step).target === target),
    );
  }
}
