import { IS_COMPLETE } from '../../../build-kind.js';
import type { Context } from '../../../instance/context.js';
import { messageOf } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { pause } from '../../../kernel/wait-for.js';
import { isSameRequest, type Heard, type HeardRequest } from '../../../page/outcomes/heard.js';
import { PageActivity } from '../../../page/settling/activity.js';
import { keepPaceWhileHidden } from '../../../page/settling/hidden-tab.js';
import { LOADING_MS } from '../../../page/settling/settle.js';
import { Traffic } from '../../../page/settling/traffic.js';
import type { Earlier, Ears, Occasion } from '../../../services/outcomes/hearing.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { nearestRendered, outline } from '../../../ui/outline.js';
import { addedRowsOf } from '../added-rows.js';
import { findTarget } from '../find-target.js';
import { argsOf, isEdit, isPageStep, isPress, MACRO_COMMAND, MANUAL } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { valueSum } from '../value-edit.js';
import { isEditKept, noteWritten, valueInTheWay, widgetFor } from './edit-checks.js';
import { watchForLeaving } from './interruptions.js';
import { invokeStep } from './invoke-step.js';
import type { Journal } from './journal.js';
import { reasonFor, StepWatch } from './outcome.js';
import { passStep } from './pass-step.js';
import { stepsFor, type PlannedStep } from './plan.js';
import { interrupt, isOver, nextItem, resultsOf, stopAt, type Run, type Stop } from './progress.js';
import { whenReady, type Readiness, type Ready } from './readiness.js';
import { RowTurns } from './row-turns.js';
import { checkWritten, leavesApp } from './step-checks.js';
import { matters, mayLast, valuesTypedIn } from './step-kinds.js';
import { errorFor, Stopped } from './stops.js';
import { tablesOf } from './tables.js';
import type { Turns } from './turns.js';

export interface PlayResult {
  name: string;
  /** How many were run. */
  steps: number;
  cancelled: boolean;
}

/** A click that seemed to leave the page may only have been a download. */
const LEAVING_MS = 15_000;
const ARRIVAL_MS = 100;

/** Moves the cursor of one run, step by step, for as long as this page lasts. */
export class Player {
  /** What it has paused for: the user to do a step, or to allow the next one. */
  waitsFor?: { what: 'user' | 'consent'; step: PlannedStep; goOn(): void };
  /** Set while the page is being left, after which the next page goes on with the run. */
  isHandedOver = false;
  private readonly lifetime = new Lifetime();
  private readonly turns: Turns;
  private ears?: Ears;
  private watch?: StepWatch;
  private spare: HeardRequest[] = [];
  private laidOut?: { key: string; steps: PlannedStep[] };
  /** Why it has ended before its time. */
  private ended?: 'cancelled' | 'left';
  private isLeaving = false;
  /** The step has led to a page that may be another record's. */
  private isAstray = false;

  constructor(
    private readonly context: Context,
    readonly run: Run,
    private readonly journal: Journal,
  ) {
    this.turns =
      IS_COMPLETE && run.plan.table
        ? tablesOf(context).turnsFor(run, this.lifetime)
        : new RowTurns(context, run, this.lifetime);
  }

  /** Those of the present item. */
  get steps(): PlannedStep[] {
    const { plan, progress } = this.run;
    const key = `${progress.item} ${progress.turn.id}`;
    if (this.laidOut?.key !== key)
      this.laidOut = { key, steps: stepsFor(plan, progress, this.context) };
    return this.laidOut.steps;
  }

  /** False once the user has taken the page elsewhere. */
  get isOnItsPage(): boolean {
    return this.ended !== 'left' && !this.isAstray;
  }

  cancel(why: Player['ended'] = 'cancelled'): void {
    this.ended ??= why;
    this.lifetime.end();
  }

  /** What the step under way has been heard to do. */
  heard(): Heard | undefined {
    return this.watch?.hearing.heard();
  }

  /** `earlier` is what the page before has heard of the step that led here. */
  async play(earlier?: Earlier): Promise<PlayResult> {
    const { run, lifetime, context } = this;
    const { plan, progress } = run;
    let finish = (): void => {};
    context.bus.emit('batch:started', {
      commandId: MACRO_COMMAND + plan.name,
      title: plan.name,
      lasting: progress.lasting,
      done: new Promise<void>((resolve) => (finish = resolve)),
    });
    const ended = new Promise<void>((resolve) => lifetime.add(resolve));
    if (typeof window !== 'undefined') this.listen();
    try {
      if (earlier) await Promise.race([this.guard(() => this.hearArrival(earlier)), ended]);
      while (!isOver(run) && !this.ended) {
        context.bus.emit('macro:progress');
        await Promise.race([this.guard(() => this.runNext()), ended]);
      }
      if (this.ended && !this.isHandedOver) {
        const reason = context.i18n.t(
          this.ended === 'left' ? 'macro.pageLeft' : 'macro.interrupted',
        );
        const { step } = progress.turn;
        interrupt(run, reason);
        if (this.ended === 'left' && !isOver(run)) throw errorFor(context, run, step, reason);
      }
      return { name: plan.name, steps: progress.count, cancelled: this.ended === 'cancelled' };
    } finally {
      lifetime.end();
      // What is done leaves the selection of a run that has stopped, so that starting anew repeats nothing.
      const results = this.isHandedOver ? [] : resultsOf(run);
      const left = results.filter(({ result }) => result !== 'done');
      if (results.length) this.turns.select?.((left.length ? left : results).map(({ row }) => row));
      finish();
    }
  }

  private listen(): void {
    const { context, lifetime, run } = this;
    const activity = new PageActivity(pageWatcherOf(context), lifetime);
    this.ears = { context, activity, traffic: new Traffic(context.windows, lifetime) };
    keepPaceWhileHidden(lifetime);
    lifetime.listen(window, 'beforeunload', () => (this.isLeaving = true), true);
    const mayGoBack = (): boolean => {
      const { turn, step } = run.progress;
      const { evidence } = this.steps[step] ?? {};
      if (!turn.doing)
        return Boolean(run.plan.items && !turn.hasBegun && !('navigation' in window));
      return !evidence || Boolean(evidence.goesBack) || evidence.arrival?.type === 'back_forward';
    };
    watchForLeaving(
      lifetime,
      { isUsersTurn: () => this.waitsFor?.what === 'user', mayGoBack },
      () => this.cancel('left'),
    );
  }

  private async guard(task: () => Promise<void>): Promise<void> {
    const { run } = this;
    try {
      await task();
    } catch (cause) {
      if (this.ended) return;
      const { step } = run.progress.turn;
      const reason = messageOf(cause);
      const result = cause instanceof Stopped ? cause.result : 'failed';
      const row = run.progress.item;
      stopAt(run, { result, reason: step ? `${step.title}: ${reason}` : reason });
      // Only the way back has failed in an item that is done.
      if (!isOver(run) && !this.turns.goesOn?.())
        throw errorFor(this.context, run, step, reason, { cause, row });
    } finally {
      this.watch?.end();
    }
  }

  private async runNext(): Promise<void> {
    const { progress } = this.run;
    const { number, title } = this.steps[progress.step] ?? {};
    if (!number) return nextItem(progress);
    progress.turn.step = { number, title: title ?? '' };
    if (!(await this.reachRow()) || this.ended) return;
    const step = this.steps[progress.step] as PlannedStep;
    if (IS_COMPLETE && this.turns.aim && (!(await this.turns.aim(step, this.steps)) || this.ended))
      return;
    if (step.commandId === MANUAL) {
      this.note();
      await this.pauseAt(
        step,
        'user',
        findTarget(this.context, argsOf(step), 'field').match?.element,
      );
      if (this.ended) return;
      progress.count++;
      return this.conclude(step);
    }
    let ready = await this.whenReady(step);
    if (typeof ready === 'object' && progress.isStepByStep) {
      await this.pauseAt(step, 'consent', ready.element);
      ready = await this.whenReady(step);
    }
    if (this.ended) return;
    if (!ready) return this.waitToLeave(LEAVING_MS);
    if (ready !== 'needless') await this.perform(step, ready);
    if (!this.ended) this.conclude(step);
  }

  /** False while the page is being left for the row's own. */
  private async reachRow(): Promise<boolean> {
    const { plan, progress } = this.run;
    const { turn } = progress;
    if (!plan.items || turn.hasBegun) return true;
    const elsewhere = await this.turns.begin(this.steps);
    if (this.ended) return false;
    if (elsewhere) {
      this.note('going');
      this.turns.go(elsewhere);
    }
    await pause(this.lifetime, elsewhere ? ARRIVAL_MS : 0);
    if (this.isLeaving) await this.waitToLeave(LEAVING_MS);
    if (!this.ended) Object.assign(turn, { doing: undefined, hasBegun: !elsewhere });
    return !elsewhere;
  }

  private async whenReady(step: PlannedStep): Promise<Readiness> {
    const mayBeLeftOut = this.steps.some(matters);
    const { turn, step: at } = this.run.progress;
    return whenReady(this.context, this.lifetime, step, {
      turn,
      // An edit has shown that the form is at rest.
      ...(IS_COMPLETE && {
        isAtRest: this.turns.isBrisk?.() && this.steps.slice(at - 1, at).some(isEdit),
      }),
      mayBeLeftOut,
      isLeaving: () => this.isLeaving || Boolean(this.ended),
    });
  }

  private async perform(step: PlannedStep, { command, element }: Ready): Promise<void> {
    const { context, steps, ears } = this;
    const { i18n } = context;
    const { progress } = this.run;
    const { turn } = progress;
    const widget = isEdit(step) ? widgetFor(context, step) : undefined;
    if (widget && isEditKept(progress, widget)) return noteWritten(context, step, progress);
    const value =
      widget && !turn.mayReplace && !progress.mayReplace ? valueInTheWay(step, widget) : undefined;
    if (value !== undefined) throw new Stopped('occupied', i18n.t('macro.occupied', { value }));
    const before = widget && valueSum(widget.read());
    const pressed = isPress(step) ? element : undefined;
    if (pressed && ears) {
      const isLast =
        progress.step === steps.length - 1 && !this.run.plan.items?.[progress.item + 1];
      if (!isLast && leavesApp(pressed)) throw new Stopped('failed', i18n.t('macro.leavesApp'));
      await checkWritten(context, argsOf(step), pressed, turn, ears.activity);
      if (steps.some((each) => isPress(each) && argsOf(each).adds))
        addedRowsOf(context).notePress(argsOf(step));
    }
    if (this.ended) return;
    if (mayLast(step) && isPageStep(step.commandId)) this.turns.checkRecord?.();
    this.note(mayLast(step) ? 'writing' : 'step');
    this.watchStep(step, { element: pressed });
    turn.hasUnsaved ||= isEdit(step) && step.commandId !== 'page.cell';
    const undone = (await invokeStep(
      context,
      this.lifetime,
      progress,
      step,
      command,
      ears?.activity,
    )) as PageTarget | undefined;
    if (this.watch) this.watch.hearing.actedAt = performance.now();
    if (isEdit(step)) noteWritten(context, step, progress, before);
    // An app has nothing to say to a value that was there already.
    const isIdle =
      isEdit(step) &&
      undone &&
      !argsOf(step).edit &&
      valueSum(undone.value) === valueSum(argsOf(step).value);
    if (!pressed && ears && !this.ended) await pause(this.lifetime, 0);
    if (this.watch && !isIdle && (pressed ?? step.evidence))
      await this.hearOutcome(step, this.watch);
    if (this.isLeaving) await this.waitToLeave(LEAVING_MS);
  }

  private watchStep(step: PlannedStep, occasion: Occasion): void {
    const { turn, step: at } = this.run.progress;
    const known = { values: valuesTypedIn(this.steps.slice(0, at + 1)), names: [turn.name ?? ''] };
    this.watch =
      this.ears && new StepWatch(this.ears, this.lifetime, step, { ...known, ...occasion });
  }

  /** The last page was left by a step, which this one confirms or refuses. */
  private async hearArrival(earlier: Earlier): Promise<void> {
    const { progress } = this.run;
    const step = this.steps[progress.step] as PlannedStep;
    this.watchStep(step, { earlier });
    progress.turn.hasUnsaved = false;
    await this.hearOutcome(step, this.watch as StepWatch);
    if (!this.ended) this.conclude(step);
  }

  private async hearOutcome(step: PlannedStep, watch: StepWatch): Promise<void> {
    const later = this.steps.slice(this.run.progress.step + 1);
    const isLastWrite = !later.some((each) => !isEdit(each) && mayLast(each));
    const needsProof = mayLast(step) && (isLastWrite || !isEdit(step));
    const demands = {
      needsProof,
      isLast: !later.length,
      isLastWrite,
      spare: this.spare,
      ...(IS_COMPLETE && { isBrisk: this.turns.isBrisk?.() }),
    };
    let outcome;
    while (!(outcome = await watch.outcome(demands, () => this.isLeaving)) && !this.ended)
      await this.waitToLeave(step.evidence?.arrival ? LOADING_MS : LEAVING_MS);
    if (!outcome || this.ended) return;
    const isSpare = (request: HeardRequest): boolean =>
      !step.evidence?.requests?.some((known) => isSameRequest(known, request));
    const made = isEdit(step) ? watch.hearing.heard().requests.filter(isSpare) : undefined;
    this.spare = made ? [...this.spare, ...made.map((each) => ({ ...each, at: -1 }))] : [];
    if (outcome.state === 'confirmed') return;
    this.isAstray = outcome.why === 'other-screen' || outcome.why === 'signed-out';
    const result: Stop['result'] =
      outcome.state === 'unconfirmed' && mayLast(step) ? 'unconfirmed' : 'failed';
    throw new Stopped(result, reasonFor(this.context.i18n, outcome));
  }

  /** Writes the journal before anything is done, and stops the run if it cannot. */
  private note(doing?: 'going' | 'step' | 'writing'): void {
    const { run, journal, context } = this;
    const { plan, progress } = run;
    if (journal.isTaken(run)) throw new Stopped('failed', context.i18n.t('macro.inOtherTab'));
    progress.turn.doing = doing;
    const loadsPage = doing === 'going' || this.steps[progress.step]?.evidence?.arrival;
    const isKept = journal.write(run) && !(loadsPage && context.storage.isBlocked());
    if (!isKept && (plan.items || loadsPage))
      throw new Stopped('failed', context.i18n.t('macro.noJournal'));
  }

  private conclude(step: PlannedStep): void {
    this.watch?.end();
    this.watch = undefined;
    passStep(this.run.progress, step, this.steps);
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

  private async waitToLeave(ms: number): Promise<void> {
    await pause(this.lifetime, ms);
    this.isLeaving = false;
  }
}
