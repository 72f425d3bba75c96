import type { RowId } from '../../../grid/adapter.js';
import type { I18n } from '../../../kernel/i18n.js';
import type { Store } from '../../../kernel/store.js';
import { isRecord } from '../../../kernel/values.js';
import { isStep } from '../macro.js';
import type { Plan, PlannedStep } from './plan.js';
import { isOver, newProgress, type RowFailure, type Run, type Turn } from './progress.js';

/** A playback as an earlier release stored it, with every step copied for every row that was left. */
export interface EarlierPlan {
  name: string;
  steps: (PlannedStep & { row?: RowId })[];
  done: number;
  lasting: string[];
  rows?: RowId[];
  home?: Plan['home'];
  finished?: RowId[];
  failed?: RowFailure[];
  turn?: Turn & { row?: RowId; awaitsAnswer?: boolean };
}

export function isEarlierPlan(data: unknown): data is EarlierPlan {
  return (
    isRecord(data) &&
    typeof data.name === 'string' &&
    Array.isArray(data.steps) &&
    data.steps.every(isStep) &&
    Number.isInteger(data.done) &&
    [data.lasting, data.rows ?? [], data.finished ?? [], data.failed ?? []].every(Array.isArray)
  );
}

/** The same run, stopped where it was. */
export function fromEarlierPlan(earlier: EarlierPlan, i18n: I18n): Run {
  const {
    name,
    steps,
    done,
    rows,
    home,
    finished = [],
    failed = [],
    turn = { row: undefined },
  } = earlier;
  const at = turn.awaitsAnswer ? done - 1 : done;
  const laidOut = (rows ?? [undefined]).map((id) => steps.filter(({ row }) => row === id));
  const isReached = (id: RowId): boolean =>
    finished.includes(id) || failed.some(({ row }) => row === id);
  const item = rows
    ? steps[at]
      ? rows.indexOf(steps[at].row as RowId)
      : rows.filter(isReached).length
    : 0;
  const progress = {
    ...newProgress(),
    item,
    step: Math.max(0, laidOut[item]?.indexOf(steps[at] as PlannedStep) ?? 0),
  };
  if (turn.row === steps[at]?.row)
    progress.turn = { hasBegun: turn.hasBegun, hasLasting: turn.hasLasting };
  for (const { row, reason } of failed)
    progress.stops[rows?.indexOf(row) ?? 0] = { result: 'failed', reason };
  if (turn.awaitsAnswer)
    progress.stops[item] = { result: 'unconfirmed', reason: i18n.t('macro.interrupted') };
  const plan = {
    name,
    macros: [],
    params: {},
    items: rows?.map((id) => ({ id })),
    home,
    laidOut: steps.length ? laidOut : undefined,
  };
  progress.state = isOver({ plan, progress }) ? 'over' : 'stopped';
  return { plan, progress };
}

/** The last run over rows that an earlier release has left in this tab. */
export function takeEarlierRun(store: Store, i18n: I18n): Run | undefined {
  const stored = store.collection({ name: 'macro-run', version: 1, isValid: isEarlierPlan });
  const earlier = stored.get('last');
  if (earlier) stored.delete('last');
  return earlier && fromEarlierPlan(earlier, i18n);
}
