import type { RowId } from '../../../grid/adapter.js';
import { isListOf, isRecord } from '../../../kernel/values.js';
import type { PageTarget } from '../page-target.js';
import type { Plan } from './plan.js';

export interface RowFailure {
  row: RowId;
  reason: string;
}

/** How a run over rows ended. Only a confirmed row is done. */
export interface RunReport {
  name: string;
  done: RowId[];
  failed: RowFailure[];
  /** They may or may not have been saved. */
  unconfirmed: RowFailure[];
  notReached: RowId[];
}

/** Why an item is not done. `occupied` has failed at a field that holds a value, which the user may let it replace. */
export interface Stop {
  result: 'failed' | 'unconfirmed' | 'occupied';
  reason: string;
}

/** How far the present item has got. */
export interface Turn {
  /** Whether its row has been found and selected, and that row's first text. */
  hasBegun?: boolean;
  name?: string;
  /** The id that its row has now, if that is another than at the start. */
  id?: string;
  /** What that row said, where its id may only be its place. */
  mark?: string;
  /** The list's pages that have been searched for it, and those that are left. */
  visited?: string[];
  toVisit?: string[];
  /** What is under way: the way to the row's page, a step, or a step that may write. */
  doing?: 'going' | 'step' | 'writing';
  /** The step at the cursor, to be named where the plan could not be stored. */
  step?: { number: number; title: string };
  /** By target: the step that set it, with the value that it was left with. It lasts only as long as the tab. */
  written?: Record<string, PageTarget>;
  /** By step: the checksums of its field's value before and after it. */
  edits?: Record<number, [before: string, after: string]>;
  hasUnsaved?: boolean;
  /** A step may have changed the record for good, so the item must not start again. */
  hasLasting?: boolean;
  /** The steps that are left change nothing. */
  isComplete?: boolean;
  /** How the user has asked to go on: on the page as it was left, or from the item's start. */
  retry?: 'in-place' | 'anew';
  mayReplace?: boolean;
}

/** The cursor of a run, and what became of the items before it. */
export interface Progress {
  id: string;
  state: 'running' | 'stopped' | 'over';
  /** Changes whenever a page takes the run up, so that two tabs never both go on. */
  holder: string;
  /** When it was last written, and whether its page was then being left. */
  at: number;
  isLeaving?: boolean;
  /** Another tab than the first has gone on with it. */
  isAdopted?: boolean;
  item: number;
  step: number;
  /** How many steps have been run. */
  count: number;
  turn: Turn;
  /** By item. One before the cursor that has no stop is done. */
  stops: Record<number, Stop>;
  /** By item, for those whose rows were on other pages at the start. */
  titles: Record<number, string>;
  /** The titles of steps done so far that have no undo. */
  lasting: string[];
  isStepByStep?: boolean;
  mayReplace?: boolean;
}

export interface Run {
  plan: Plan;
  progress: Progress;
}

export function isProgress(data: unknown): data is Progress {
  if (!isRecord(data)) return false;
  const { id, item, step, turn, stops, titles, lasting } = data;
  return (
    typeof id === 'string' &&
    [item, step].every(Number.isInteger) &&
    [turn, stops, titles].every(isRecord) &&
    Object.values(stops as object).every(isRecord) &&
    isListOf(lasting, 'string')
  );
}

export const newToken = (): string => Math.random().toString(36).slice(2);

export function newProgress(): Progress {
  return {
    id: newToken(),
    state: 'running',
    holder: '',
    at: 0,
    item: 0,
    step: 0,
    count: 0,
    turn: {},
    stops: {},
    titles: {},
    lasting: [],
  };
}

export function isOver({ plan, progress }: Run): boolean {
  return progress.item >= (plan.items?.length ?? 1);
}

/** What the run has stopped at. Nothing if it has stopped between two items. */
export function stopOf({ progress }: Run): Stop | undefined {
  return progress.stops[progress.item];
}

export function titleOf({ plan, progress }: Run, at: number): string {
  const item = plan.items?.[at];
  return item?.title ?? progress.titles[at] ?? String(item?.id);
}

export function nextItem(progress: Progress): void {
  Object.assign(progress, {
    item: progress.item + 1,
    step: 0,
    turn: { hasUnsaved: progress.turn.hasUnsaved },
  });
}

/** Stops at the present step. An item whose last write is confirmed is done, whatever became of the way back. */
export function stopAt({ plan, progress }: Run, stop: Stop): void {
  progress.state = 'stopped';
  progress.turn.doing = undefined;
  if (plan.items && progress.turn.isComplete) nextItem(progress);
  else progress.stops[progress.item] = stop;
}

/** Stops a run from outside. A step that was under way may have been saved. */
export function interrupt(run: Run, reason: string): void {
  const { turn } = run.progress;
  run.progress.state = 'stopped';
  if (!isOver(run) && (turn.hasBegun || !run.plan.items))
    stopAt(run, { result: turn.doing === 'writing' ? 'unconfirmed' : 'failed', reason });
}

export type Result = 'done' | 'failed' | 'unconfirmed' | 'notReached';

export function resultsOf(
  run: Run,
): { row: RowId; title: string; result: Result; reason?: string }[] {
  const { stops, item } = run.progress;
  return (run.plan.items ?? []).map(({ id }, at) => {
    const { result = at < item && !run.plan.table?.isTrial ? 'done' : 'notReached', reason } =
      stops[at] ?? {};
    return {
      row: id,
      title: titleOf(run, at),
      result: result === 'occupied' ? 'failed' : result,
      reason,
    };
  });
}

export function reportOf(run: Run): RunReport {
  const results = resultsOf(run);
  const failures = (wanted: Result): RowFailure[] =>
    results
      .filter(({ result }) => result === wanted)
      .map(({ row, reason = '' }) => ({ row, reason }));
  const rows = (wanted: Result): RowId[] => failures(wanted).map(({ row }) => row);
  return {
    name: run.plan.name,
    done: rows('done'),
    failed: failures('failed'),
    unconfirmed: failures('unconfirmed'),
    notReached: rows('notReached'),
  };
}
