import type { RowId } from '../../../grid/adapter.js';
import type { Context } from '../../../instance/context.js';
import type { Command } from '../../../kernel/command.js';
import { CtrlKError, messageOf } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import type { Awaitable } from '../../../kernel/values.js';
import { pause, waitFor } from '../../../kernel/wait-for.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { untilAtRest } from '../../../page/settling/settle.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { nearestRendered, outline } from '../../../ui/outline.js';
import { findTarget } from '../find-target.js';
import { argsOf, isEdit, isPageStep, isPress, MACRO_COMMAND, MANUAL } from '../macro.js';
import { isSaving, mayLast, PressWatch, refusalOnArrival } from './outcome.js';
import type { Plan, PlannedStep, Turn } from './plan.js';
import { RowTurns } from './row-turns.js';
import {
  bringIntoSight,
  checkWritten,
  leavesApp,
  noteWritten,
  readyTarget,
} from './step-checks.js';

export interface PlayResult {
  name: string;
  /** How many were run. */
  steps: number;
  cancelled: boolean;
}

/** A click that seemed to leave the page may only have been a download. */
const LEAVING_MS = 15_000;
const ARRIVAL_MS = 100;

/** Runs one plan, step by step. */
export class Player {
  /** What it has paused for: the user to do a step, or to allow the next one. */
  waitsFor?: { what: 'user' | 'consent'; step: PlannedStep; goOn(): void };
  /** Set while the page is being left, after which the next page goes on with the plan. */
  isHandedOver = false;
  private readonly lifetime = new Lifetime();
  private readonly rows: RowTurns;
  private activity?: PageActivity;
  private isCancelled = false;
  private isLeaving = false;

  constructor(
    private readonly context: Context,
    readonly plan: Plan,
  ) {
    this.rows = new RowTurns(context, plan, this.lifetime);
  }

  cancel(): void {
    this.isCancelled = true;
    this.lifetime.end();
  }

  async play(): Promise<PlayResult> {
    const { plan, lifetime } = this;
    const { bus } = this.context;
    let finish = (): void => {};
    bus.emit('batch:started', {
      commandId: MACRO_COMMAND + plan.name,
      title: plan.name,
      lasting: plan.lasting,
      done: new Promise<void>((resolve) => (finish = resolve)),
    });
    const cancelled = new Promise<void>((resolve) => lifetime.add(resolve));
    if (typeof window !== 'undefined')
      lifetime.listen(window, 'beforeunload', () => (this.isLeaving = true));
    try {
      if (plan.turn?.awaitsAnswer) await this.guard(plan.done - 1, () => this.hearAnswer());
      while (plan.done < plan.steps.length && !this.isCancelled) {
        bus.emit('macro:progress');
        await Promise.race([this.guard(plan.done, () => this.runNext()), cancelled]);
      }
      return { name: plan.name, steps: plan.done, cancelled: this.isCancelled };
    } finally {
      lifetime.end();
      // What is done leaves the selection of a run that has stopped, so that starting anew repeats nothing.
      const isOver = plan.done === plan.steps.length && !plan.failed?.length;
      if (plan.rows && !this.isHandedOver)
        this.rows.select(plan.rows.filter((row) => isOver || !plan.finished?.includes(row)));
      finish();
    }
  }

  /** A step that fails is the next to run, should the user go on. */
  private async guard(at: number, task: () => Promise<void>): Promise<void> {
    const { plan } = this;
    try {
      await task();
    } catch (cause) {
      if (this.isCancelled) return;
      const { number, title, row } = plan.steps[at] as PlannedStep;
      const values = { number, title, reason: messageOf(cause), row: String(row) };
      plan.done = at;
      if (plan.turn) plan.turn.awaitsAnswer = false;
      if (row !== undefined)
        (plan.failed ??= []).push({ row, reason: `${title}: ${values.reason}` });
      throw new CtrlKError(
        'macro-failed',
        this.context.i18n.t(row === undefined ? 'macro.failed' : 'macro.failedInRow', values),
        { cause },
      );
    }
  }

  private async runNext(): Promise<void> {
    const { plan } = this;
    const planned = plan.steps[plan.done] as PlannedStep;
    const turn = await this.turnFor(planned.row);
    if (!turn || this.isCancelled) return;
    if (planned.commandId === MANUAL) {
      await this.pauseAt(
        planned,
        'user',
        findTarget(this.context, argsOf(planned), 'field').match?.element,
      );
      if (this.isCancelled) return;
      plan.done++;
      return this.conclude(planned, turn);
    }
    const isOnPage = isPageStep(planned.commandId);
    const step =
      isOnPage && turn.isRetry
        ? { ...planned, args: [{ ...argsOf(planned), isRetry: true }] }
        : planned;
    let ready = await this.whenReady(step, turn);
    if (ready && plan.isStepByStep) {
      await this.pauseAt(step, 'consent', ready.element);
      ready = await this.whenReady(step, turn);
    }
    if (this.isCancelled) return;
    if (!ready) return this.waitToLeave();
    await this.perform(step, turn, ready.command, ready.element);
    if (!this.isCancelled) this.conclude(step, turn);
  }

  /** Nothing while the page is being left for the row's own. */
  private async turnFor(row: RowId | undefined): Promise<Turn | undefined> {
    const { plan } = this;
    if (!plan.turn || plan.turn.row !== row)
      plan.turn = { row, written: {}, hasUnsaved: plan.turn?.hasUnsaved };
    const { turn } = plan;
    if (row === undefined || turn.hasBegun) return turn;
    const elsewhere = await this.rows.begin(row, turn, !turn.hasUnsaved);
    if (this.isCancelled) return undefined;
    if (elsewhere) location.assign(elsewhere);
    await pause(this.lifetime, elsewhere ? ARRIVAL_MS : 0);
    if (this.isLeaving) await this.waitToLeave();
    turn.hasBegun = !elsewhere;
    return elsewhere ? undefined : turn;
  }

  /** Nothing if the page is being left meanwhile. */
  private async whenReady(
    step: PlannedStep,
    turn: Turn,
  ): Promise<{ command: Command; element?: HTMLElement } | undefined> {
    const { context, lifetime } = this;
    const { commands, i18n, options } = context;
    const isOnPage = isPageStep(step.commandId);
    let problem = i18n.t('macro.notThere');
    const look = (): { command: Command; element?: HTMLElement } | undefined => {
      const command = commands.get(step.commandId);
      if (!command || !commands.canRun(command, 'macro', step.args)) return undefined;
      const found = isOnPage ? readyTarget(context, step, turn) : undefined;
      problem = found?.problem ?? problem;
      return found?.problem ? undefined : { command, element: found?.match?.element };
    };
    const find = (): Awaitable<unknown> =>
      waitFor(lifetime, options.macroTimeout, () => this.isLeaving || look());
    if (isOnPage) await bringIntoSight(context, argsOf(step));
    await find();
    const { element } = look() ?? {};
    if (element) {
      await untilAtRest(lifetime, element);
      await find();
    }
    const ready = look();
    if (this.isLeaving || this.isCancelled) return undefined;
    if (!ready) throw new CtrlKError('command-not-found', problem);
    return ready;
  }

  private async perform(
    step: PlannedStep,
    turn: Turn,
    command: Command,
    element?: HTMLElement,
  ): Promise<void> {
    const { context, plan, lifetime } = this;
    const { bus, commands, i18n } = context;
    const pressed = isPress(step) ? element : undefined;
    if (pressed && plan.done < plan.steps.length - 1 && leavesApp(pressed))
      throw new CtrlKError('macro-failed', i18n.t('macro.leavesApp'));
    if (pressed) await checkWritten(context, argsOf(step), pressed, turn, this.pageActivity());
    if (this.isCancelled) return;
    const outcome = pressed && new PressWatch(context, argsOf(step), pressed, lifetime);
    // Counted first: a step that leaves the page must not run again on the next.
    plan.done++;
    turn.awaitsAnswer = true;
    turn.hasUnsaved ||= isEdit(step) && step.commandId !== 'page.cell';
    const isNews = !command.undo && !plan.lasting.includes(step.title);
    if (isNews) plan.lasting.push(step.title);
    // A button that only runs an undoable command can be undone through it.
    const stopWatching = lifetime.add(
      bus.watch('command:executed', (ran) => {
        if (isNews && ran.command.undo && plan.lasting.at(-1) === step.title) plan.lasting.pop();
      }),
    );
    await commands.invoke(command, 'macro', step.args);
    stopWatching();
    if (isEdit(step)) noteWritten(context, step, turn);
    const refusal = await outcome?.refusal(this.pageActivity(), () => this.isLeaving);
    if (refusal) throw new CtrlKError('macro-failed', refusal);
    if (!outcome && typeof window !== 'undefined' && !this.isCancelled) await pause(lifetime, 0);
    if (this.isLeaving) await this.waitToLeave();
  }

  /** The last page was left by a step, which this one may refuse. */
  private async hearAnswer(): Promise<void> {
    const { context, plan } = this;
    const step = plan.steps[plan.done - 1] as PlannedStep;
    const args = isPress(step) ? argsOf(step) : undefined;
    const refusal =
      args && (isSaving(args) || !args.where) ? refusalOnArrival(context, args) : undefined;
    if (refusal) throw new CtrlKError('macro-failed', refusal);
    (plan.turn as Turn).hasUnsaved = false;
    this.conclude(step, plan.turn as Turn);
  }

  private conclude(step: PlannedStep, turn: Turn): void {
    const { plan } = this;
    turn.awaitsAnswer = false;
    turn.hasLasting ||= mayLast(step) || !isPageStep(step.commandId);
    if (mayLast(step)) turn.hasUnsaved = false;
    if (isPress(step) && !argsOf(step).checks && mayLast(step)) turn.written = {};
    if (step.row !== undefined && plan.steps[plan.done]?.row !== step.row)
      (plan.finished ??= []).push(step.row);
  }

  private async pauseAt(
    step: PlannedStep,
    what: 'user' | 'consent',
    target: HTMLElement | undefined,
  ): Promise<void> {
    const { bus, ui } = this.context;
    const paused = new Lifetime();
    paused.add(this.lifetime.add(() => paused.end()));
    if (target && target !== document.body) {
      target.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
      if (what === 'user') target.focus({ preventScroll: true });
      outline(nearestRendered(target) ?? target, ui.layer(), paused);
    }
    await new Promise<void>((resolve) => {
      paused.add(resolve);
      this.waitsFor = { what, step, goOn: () => paused.end() };
      bus.emit('macro:progress');
    });
    this.waitsFor = undefined;
    bus.emit('macro:progress');
  }

  private async waitToLeave(): Promise<void> {
    await pause(this.lifetime, LEAVING_MS);
    this.isLeaving = false;
  }

  private pageActivity(): PageActivity {
    return (this.activity ??= new PageActivity(pageWatcherOf(this.context), this.lifetime));
  }
}
