import type { RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureText } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { holdsSecret } from '../../page/privacy.js';
import { gridsOf } from '../../services/attached-grids.js';
import { isMacro, MACRO_COMMAND, MANUAL, MAX_STEPS, type Macro } from './macro.js';
import { Recorder } from './record/recorder.js';
import { interrupted, LastRun, reportOf, type RunReport } from './run/last-run.js';
import { makePlan, type Plan } from './run/plan.js';
import { Player, type PlayResult } from './run/player.js';

export interface PlayOptions {
  /** Runs it once for each. */
  rows?: Iterable<RowId>;
  /** Outlines each step's target, and waits for `proceed()` before it acts. */
  stepByStep?: boolean;
}

export class MacroEngine {
  /** @internal */
  readonly stored: Collection<Macro>;
  /** @internal */
  recorder?: Recorder;
  /** @internal */
  player?: Player;
  /** @internal */
  readonly lastRun: LastRun;
  private readonly recording = new Lifetime();

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    this.stored = context.storage.collection({ name: 'macros', version: 1, isValid: isMacro });
    this.lastRun = new LastRun(context);
    lifetime.add(() => this.recording.end());
    lifetime.add(() => this.cancel());
  }

  startRecording(name: string): void {
    ensureText(name, 'The name of a macro');
    this.record({ name, steps: [] });
  }

  /** @internal Goes on with a recording. */
  record(macro: Macro): void {
    ensure(!this.recorder, 'macro-busy', 'A macro is being recorded. Call stopRecording() first.');
    this.recorder = new Recorder(this.context, macro, () => this.isPlaying(), this.recording);
    this.recording.add(() => (this.recorder = undefined));
    this.context.bus.emit('macro:recording-started', { name: macro.name });
  }

  /** Saves and returns the macro. A recording with nothing to play is not saved, and gives null. */
  stopRecording({ discard = false } = {}): Macro | null {
    const macro = this.recorder?.macro;
    if (!macro) return null;
    this.recorder?.settle();
    this.recording.end();
    const isKept = !discard && macro.steps.some(({ commandId }) => commandId !== MANUAL);
    if (isKept) this.save(macro);
    this.context.bus.emit('macro:recording-stopped', { name: macro.name });
    return isKept ? macro : null;
  }

  isRecording(): boolean {
    return this.recorder !== undefined;
  }

  isPlaying(): boolean {
    return this.player !== undefined;
  }

  /** Rejects at the first failure, with an error that names the step. With `rows`, it runs once for each. */
  async play(
    name: string,
    params: Record<string, unknown> = {},
    { rows, stepByStep }: PlayOptions = {},
  ): Promise<PlayResult> {
    const { i18n } = this.context;
    const running = [this.player?.plan.name, this.recorder?.macro.name];
    ensure(!running.includes(name), 'macro-refused', i18n.t('macro.callsItself', { name }));
    const plan = makePlan(
      name,
      params,
      rows && [...rows],
      (wanted) => this.stored.get(wanted),
      i18n,
      rows && this.listInUse(),
    );
    ensure(!this.player, 'macro-busy', i18n.t('macro.busy'));
    if (!holdsSecret(params))
      this.recorder?.steps.add({ commandId: MACRO_COMMAND + name, title: name, args: [params] });
    return this.run({ ...plan, isStepByStep: stepByStep });
  }

  /** How the last run over rows in this tab ended. */
  getReport(): RunReport | undefined {
    const plan = this.lastRun.plan();
    return plan && reportOf(plan);
  }

  /** Goes on with the last run over rows from where it stopped. With `skip`, it leaves out the row that it stopped in. */
  async resume({ skip = false } = {}): Promise<PlayResult> {
    const { i18n } = this.context;
    ensure(!this.player, 'macro-busy', i18n.t('macro.busy'));
    const plan = this.lastRun.resumed(skip);
    ensure(plan, 'unavailable', 'No run over rows has stopped in this tab.');
    return this.run(plan);
  }

  /** Whether playback has paused, for the user to do a step or to allow one. */
  isPaused(): boolean {
    return this.player?.waitsFor !== undefined;
  }

  /** Goes on after a pause. */
  proceed(): void {
    this.player?.waitsFor?.goOn();
  }

  /** @internal Reports on a run that another page has left and that cannot go on by itself. */
  abandon(plan: Plan): void {
    this.report(interrupted(plan, this.context.i18n.t('macro.interrupted')), false);
  }

  /** @internal */
  async run(plan: Plan): Promise<PlayResult> {
    const { bus } = this.context;
    const player = (this.player = new Player(this.context, plan));
    if (plan.rows) this.lastRun.forget();
    let result: PlayResult;
    try {
      result = await player.play();
    } finally {
      this.player = undefined;
      bus.emit('macro:progress');
      const ended = plan.failed?.some(({ row }) => row === plan.turn?.row)
        ? plan
        : interrupted(plan, this.context.i18n.t('macro.interrupted'));
      if (!player.isHandedOver) this.report(ended, true);
    }
    // The report says what a run with rows left out has done.
    if (plan.failed?.length && !result.cancelled) return result;
    bus.emit(result.cancelled ? 'macro:cancelled' : 'macro:played', {
      name: plan.name,
      steps: result.steps,
      lasting: plan.lasting,
    });
    return result;
  }

  /** Stops the playback. The step under way is not undone. */
  cancel(): void {
    this.player?.cancel();
  }

  list(): Macro[] {
    return structuredClone([...this.stored.entries().values()]).sort((a, b) =>
      a.name.localeCompare(b.name),
    );
  }

  get(name: string): Macro | undefined {
    return structuredClone(this.stored.get(name));
  }

  /** Adds a macro or replaces the one of its name. With `previousName`, that one is renamed. */
  save(macro: Macro, previousName = macro?.name): void {
    const { bus, i18n } = this.context;
    ensure(
      isMacro(macro) && macro.name.trim() && macro.steps.length <= MAX_STEPS,
      'invalid-argument',
      `A macro is { name, steps }, with at most ${MAX_STEPS} steps of { commandId, args, title }. A step on the page has the args [{ target }].`,
    );
    const { name } = macro;
    const isRenamed = name !== previousName;
    ensure(!isRenamed || !this.stored.get(name), 'macro-exists', i18n.t('macro.nameTaken'));
    if (this.stored.set(name, macro) && isRenamed) {
      const [id, previous] = [MACRO_COMMAND + name, MACRO_COMMAND + previousName];
      this.stored.delete(previousName);
      for (const caller of this.list().filter(({ steps }) =>
        steps.some(({ commandId }) => commandId === previous),
      )) {
        this.stored.set(caller.name, {
          ...caller,
          steps: caller.steps.map((step) =>
            step.commandId === previous ? { ...step, commandId: id, title: name } : step,
          ),
        });
      }
      bus.emit('command:renamed', { id, previous });
    }
    bus.emit('macro:saved', { name });
  }

  delete(name: string): boolean {
    const macro = this.get(name);
    if (!macro) return false;
    this.stored.delete(name);
    this.context.bus.emit('macro:deleted', { name, macro });
    return true;
  }

  private listInUse(): Plan['home'] {
    const grid = typeof location === 'undefined' ? undefined : gridsOf(this.context).active();
    return grid && { list: grid.storageKey, url: location.href };
  }

  private report(plan: Plan, isPageKept: boolean): void {
    if (!plan.rows) return;
    this.lastRun.keep(plan, isPageKept);
    this.context.bus.emit('macro:reported', reportOf(plan));
  }
}
