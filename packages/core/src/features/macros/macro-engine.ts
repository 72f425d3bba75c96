import { IS_COMPLETE } from '../../build-kind.js';
import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { CtrlKError, ensure, ensureText } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { holdsSecret } from '../../page/privacy.js';
import { gridsOf } from '../../services/attached-grids.js';
import type { Earlier } from '../../services/outcomes/hearing.js';
import { isMacro, isPageStep, MACRO_COMMAND, MANUAL, MAX_STEPS, type Macro } from './macro.js';
import type { Departure } from './record/outcomes.js';
import { Recorder } from './record/recorder.js';
import { itemsOf } from './run/items.js';
import { Journal } from './run/journal.js';
import { hasSteps, makePlan, type Plan } from './run/plan.js';
import { Player, type PlayResult } from './run/player.js';
import {
  interrupt,
  isOver,
  newProgress,
  reportOf,
  stopOf,
  type Run,
  type RunReport,
} from './run/progress.js';
import { reportAsCsv } from './run/report-csv.js';
import { prepareResume, type ResumeOptions } from './run/resume.js';
import { errorFor } from './run/stops.js';
import { tablesOf, type Table, type TableOptions } from './run/tables.js';

export interface PlayOptions extends TableOptions {
  /** Runs it once for each. */
  rows?: Iterable<RowId>;
  /** Outlines each step's target, and waits for `proceed()` before it acts. */
  stepByStep?: boolean;
  /** @internal In the place of the user's own. */
  macros?: Macro[];
}

export class MacroEngine {
  /** @internal */
  readonly stored: Collection<Macro>;
  /** @internal */
  recorder?: Recorder;
  /** @internal */
  player?: Player;
  /** @internal */
  readonly journal: Journal;
  /** The run that stopped last, and where, while the page may still have what it had filled in. */
  private left?: { run: Run; address?: string };
  private readonly recording = new Lifetime();

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    this.stored = context.storage.collection({ name: 'macros', version: 1, isValid: isMacro });
    this.journal = new Journal(context);
    lifetime.add(() => this.recording.end());
    lifetime.add(() => this.cancel());
  }

  startRecording(name: string): void {
    ensureText(name, 'The name of a macro');
    this.record({ name, steps: [] });
  }

  /** @internal Goes on with a recording. */
  record(macro: Macro, arrival?: Earlier & Departure): void {
    ensure(!this.recorder, 'macro-busy', 'A macro is being recorded. Call stopRecording() first.');
    this.recorder = new Recorder(
      this.context,
      macro,
      () => this.isPlaying(),
      this.recording,
      arrival,
    );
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

  /** Rejects at the first failure, with an error that names the step. With `rows` or a `table`, it runs once for each. */
  async play(
    name: string,
    params: Record<string, unknown> = {},
    options: PlayOptions = {},
  ): Promise<PlayResult> {
    const { rows, stepByStep, macros, table } = options;
    const { i18n } = this.context;
    const running = [this.player?.run.plan.name, this.recorder?.macro.name];
    ensure(!running.includes(name), 'macro-refused', i18n.t('macro.callsItself', { name }));
    ensure(!this.player, 'macro-busy', i18n.t('macro.busy'));
    if (table) return this.run(tablesOf(this.context).prepare(name, params, options));
    const wanted = { name, params, ...(rows && this.itemsFor([...rows])) };
    const find = (each: string): Macro | undefined =>
      macros ? macros.find((macro) => macro.name === each) : this.stored.get(each);
    const plan = makePlan(wanted, find, i18n);
    ensure(!this.isByPosition(plan), 'macro-refused', i18n.t('macro.byPosition'));
    if (!holdsSecret(params))
      this.recorder?.steps.add({ commandId: MACRO_COMMAND + name, title: name, args: [params] });
    return this.run({ plan, progress: { ...newProgress(), isStepByStep: stepByStep } });
  }

  /** Reads cells that were copied from a spreadsheet, or a CSV or TSV file. */
  async readTable(source: string | Blob): Promise<Table> {
    return tablesOf(this.context).read(source);
  }

  /** How the last run over rows in this tab ended. */
  getReport(): RunReport | undefined {
    const run = this.lastRunOverRows();
    return run && reportOf(run);
  }

  /** The last report as CSV: each row with its result and the reason. */
  exportReport(): string {
    const run = this.lastRunOverRows();
    ensure(run, 'unavailable', 'No macro has run over rows in this tab.');
    return IS_COMPLETE && run.plan.table
      ? tablesOf(this.context).asCsv(run)
      : reportAsCsv(this.context, run);
  }

  /** Goes on with the run that has stopped. Without options, it tries the step again. */
  async resume(options: ResumeOptions = {}): Promise<PlayResult> {
    ensure(!this.player, 'macro-busy', this.context.i18n.t('macro.busy'));
    const run = this.stopped();
    ensure(run, 'unavailable', 'No run has stopped in this tab.');
    prepareResume(this.context, run, this.isAsLeft(run), options);
    return this.run(run);
  }

  /** @internal The user has closed its notice. It is no longer offered, though this tab can still go on with it. */
  putAside(run: Run): void {
    if (run.progress.state !== 'stopped') return;
    this.journal.hold(run, true);
    run.progress.state = 'over';
    this.journal.write(run);
  }

  /** @internal */
  lastRunOverRows(): Run | undefined {
    const run = this.journal.last('rows');
    return run?.progress.state === 'running' ? undefined : run;
  }

  /** @internal The run that can go on. A macro that was played once can do so only on the page where it stopped. */
  stopped(): Run | undefined {
    const canGoOn = (run: Run | undefined): run is Run =>
      run !== undefined && run.progress.state !== 'running' && !isOver(run) && hasSteps(run.plan);
    const once = this.journal.last('once');
    const asks = canGoOn(once) && this.isAsLeft(once) && stopOf(once)?.result !== 'failed';
    return [asks ? once : undefined, this.journal.last('rows')].find(canGoOn);
  }

  /** Whether playback has paused, for the user to do a step or to allow one. */
  isPaused(): boolean {
    return this.player?.waitsFor !== undefined;
  }

  /** Goes on after a pause. */
  proceed(): void {
    this.player?.waitsFor?.goOn();
  }

  /** @internal Ends a run that another page has left and that cannot go on by itself. */
  abandon(run: Run, reason: string, namesStep = false): void {
    const { step } = run.progress.turn;
    if (run.progress.state === 'running') interrupt(run, reason);
    this.journal.hold(run, true);
    this.close(
      run,
      namesStep
        ? new CtrlKError('macro-failed', reason)
        : errorFor(this.context, run, step, reason),
      true,
    );
  }

  /** @internal `arrival` is given for a run that the page before has handed over. */
  async run(run: Run, arrival?: { earlier?: Earlier }): Promise<PlayResult> {
    const { bus } = this.context;
    const player = (this.player = new Player(this.context, run, this.journal));
    this.journal.hold(run, !arrival);
    let result: PlayResult;
    let failure: unknown;
    try {
      result = await player.play(arrival?.earlier);
    } catch (error) {
      throw (failure = error);
    } finally {
      this.player = undefined;
      this.left = player.isOnItsPage ? { run, address: globalThis.location?.href } : undefined;
      bus.emit('macro:progress');
      if (!player.isHandedOver) this.close(run, failure, !player.isOnItsPage);
    }
    const { name, steps, cancelled } = result;
    // The report says what a run with rows left out has done.
    const isWhole = !Object.keys(run.progress.stops).length && !run.plan.table?.isTrial;
    if (!player.isHandedOver && (cancelled || isWhole))
      bus.emit(cancelled ? 'macro:cancelled' : 'macro:played', {
        name,
        steps,
        lasting: run.progress.lasting,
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

  private gridInUse(): Grid | undefined {
    return typeof location === 'undefined' ? undefined : gridsOf(this.context).active();
  }

  private itemsFor(rows: RowId[]): Pick<Plan, 'items' | 'home'> {
    const grid = this.gridInUse();
    return {
      items: itemsOf(rows, grid?.adapter),
      home: grid && { list: grid.storageKey, url: location.href },
    };
  }

  /** After the first change of such a list, an id may name another record. */
  private isByPosition({ items = [], macros }: Plan): boolean {
    const usesPage = macros.some(({ steps }) =>
      steps.some(({ commandId }) => isPageStep(commandId)),
    );
    return items.length > 1 && usesPage && this.gridInUse()?.adapter.hasStableIds() === false;
  }

  private isAsLeft(run: Run): boolean {
    return this.left?.run === run && this.left.address === globalThis.location?.href;
  }

  /** `isElsewhere` says that the page is no longer the one that the run was on. */
  private close(run: Run, error: unknown, isElsewhere: boolean): void {
    const { bus } = this.context;
    const { plan, progress } = run;
    progress.state = isOver(run) || !plan.items ? 'over' : 'stopped';
    if (!this.journal.isTaken(run)) this.journal.write(run);
    if (plan.items) bus.emit('macro:reported', reportOf(run));
    bus.emit('macro:ended', { run, error, isElsewhere });
  }
}
