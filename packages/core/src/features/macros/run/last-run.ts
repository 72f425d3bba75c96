import type { RowId } from '../../../grid/adapter.js';
import type { Context } from '../../../instance/context.js';
import { Collection } from '../../../kernel/collection.js';
import { holdsSecret } from '../../../page/privacy.js';
import { tabStore } from '../../../services/tab-store.js';
import { isEdit, isPageStep } from '../macro.js';
import { mayLast } from './outcome.js';
import { boundsOfRow, isPlan, type Plan, type RowFailure } from './plan.js';
import { readyTarget } from './step-checks.js';

/** How a run over rows ended. */
export interface RunReport {
  name: string;
  done: RowId[];
  failed: RowFailure[];
  notReached: RowId[];
}

export function reportOf({ name, rows = [], finished = [], failed = [] }: Plan): RunReport {
  const reached = new Set([...finished, ...failed.map(({ row }) => row)]);
  return {
    name,
    done: [...finished],
    failed: [...failed],
    notReached: rows.filter((row) => !reached.has(row)),
  };
}

/** A plan as a tab may keep it: without the steps of finished rows, and without any if they hold a private value. */
export function storable(plan: Plan): { plan: Plan; isCutShort: boolean } {
  const at = Math.max(
    0,
    plan.turn?.awaitsAnswer || plan.done === plan.steps.length ? plan.done - 1 : plan.done,
  );
  const start = Math.max(0, boundsOfRow(plan, at).start);
  const kept = { ...plan, steps: plan.steps.slice(start), done: plan.done - start };
  if (!plan.isPrivate && !holdsSecret([kept.steps, Object.values(plan.turn?.written ?? {})]))
    return { plan: kept, isCutShort: false };
  // The next step is kept only to be named. Without a target, a page step would be read as corrupt.
  const steps = plan.steps
    .slice(plan.done, plan.done + 1)
    .map((step) => ({ ...step, args: [{ target: '' }] }));
  return { plan: { ...plan, steps, done: 0, turn: undefined }, isCutShort: true };
}

/** A plan whose page went away under it, with the row that was under way as failed. */
export function interrupted(plan: Plan, reason: string): Plan {
  const { turn, steps, done, finished = [], failed = [] } = plan;
  if (turn?.row === undefined || !turn.hasBegun || finished.includes(turn.row)) return plan;
  const lastStep = steps[done - 1];
  const hasLasting = turn.hasLasting || (turn.awaitsAnswer && lastStep && mayLast(lastStep));
  return {
    ...plan,
    done: steps[done]?.row === turn.row ? done : Math.max(0, done - 1),
    turn: { ...turn, awaitsAnswer: false, hasLasting },
    failed: [...failed, { row: turn.row, reason }],
  };
}

/** The last run over rows in this tab, from which the user can go on, also after a reload. */
export class LastRun {
  private here?: { plan: Plan; address: string; owner: string };

  constructor(private readonly context: Context) {}

  /** `isPageKept` says that the page still has what the run had filled in. */
  keep(plan: Plan, isPageKept: boolean): void {
    if (!plan.rows || typeof location === 'undefined') return;
    this.here = {
      plan,
      address: isPageKept ? location.href : '',
      owner: this.context.storage.prefix(),
    };
    const { plan: kept, isCutShort } = storable(plan);
    this.stored().set('last', isCutShort ? { ...kept, steps: [] } : kept);
  }

  forget(): void {
    this.here = undefined;
    if (typeof location !== 'undefined' && this.stored().get('last')) this.stored().delete('last');
  }

  plan(): Plan | undefined {
    if (this.here?.owner === this.context.storage.prefix()) return this.here.plan;
    return typeof location === 'undefined' ? undefined : this.stored().get('last');
  }

  canGoOn(): boolean {
    const plan = this.plan();
    return Boolean(plan && plan.done < plan.steps.length);
  }

  /**
   * The plan that goes on: at the step that failed while the page is as it was left, else at the
   * start of its row. A row that may have changed for good is never started again, and stays failed.
   */
  resumed(skipsRow: boolean): Plan | undefined {
    const plan = structuredClone(this.plan());
    const step = plan?.steps[plan.done];
    if (!plan || !step) return undefined;
    const { start, end } = boundsOfRow(plan, plan.done);
    const turn = plan.turn?.row === step.row ? plan.turn : undefined;
    const hasTarget =
      !isPageStep(step.commandId) || (turn && readyTarget(this.context, step, turn).match);
    const isAsLeft = this.here?.address === location.href && turn?.hasBegun && hasTarget;
    const others = plan.failed?.filter(({ row }) => row !== step.row) ?? [];
    if (skipsRow || (!isAsLeft && turn?.hasLasting)) {
      const failure = plan.failed?.findLast(({ row }) => row === step.row) ?? {
        row: step.row as RowId,
        reason: this.context.i18n.t('macro.interrupted'),
      };
      return { ...plan, done: end, turn: undefined, failed: [...others, failure] };
    }
    if (isAsLeft && turn.hasLasting) return { ...plan, failed: others };
    // A value that the page has lost is set again, and an edit that it still has is not made twice.
    const from = isAsLeft
      ? plan.steps.findLastIndex((each, at) => at >= start && at < plan.done && !isEdit(each)) + 1
      : start;
    const retry = isAsLeft
      ? { ...turn, isRetry: true }
      : { row: step.row, written: {}, isRetry: true };
    return { ...plan, done: Math.max(start, from), turn: retry, failed: others };
  }

  private stored(): Collection<Plan> {
    return tabStore(this.context).collection({
      name: 'macro-run',
      version: 1,
      background: true,
      isValid: isPlan,
    });
  }
}
