import type { Context } from '../../../instance/context.js';
import { isPageStep } from '../macro.js';
import { stepsFor } from './plan.js';
import { nextItem, stopOf, type Run, type Stop } from './progress.js';
import { readyTarget } from './step-checks.js';
import { matters } from './step-kinds.js';

export interface ResumeOptions {
  /** Leaves out the row that it stopped in. */
  skip?: boolean;
  /** The user's word that the unconfirmed step was saved. */
  confirm?: boolean;
  /** Lets it replace a value in a field that was empty in the recording: in this row, or in all that are left. */
  replace?: boolean | 'all';
}

/**
 * Moves the cursor to where the run goes on: to the step that stopped while the page is as it was
 * left, else to the start of its item. An item that may have changed for good never starts again.
 */
export function prepareResume(
  context: Context,
  run: Run,
  isOnSamePage: boolean,
  { skip, confirm, replace }: ResumeOptions,
): void {
  const { plan, progress } = run;
  const { turn } = progress;
  const stop = stopOf(run);
  const steps = stepsFor(plan, progress, context);
  const clearStop = (): unknown => delete progress.stops[progress.item];
  const leaveOut = (why: Stop): void => {
    progress.stops[progress.item] = why;
    nextItem(progress);
    progress.turn = {};
  };
  const partlyDone = { result: 'failed', reason: context.i18n.t('macro.interrupted') } as const;
  if (skip)
    return leaveOut(stop ?? { result: 'failed', reason: context.i18n.t('macro.skippedRow') });
  if (replace === 'all') progress.mayReplace = true;
  const isSaved = confirm && stop?.result === 'unconfirmed';
  if (isSaved) {
    Object.assign(turn, { hasLasting: true, hasUnsaved: false, written: {} });
    progress.step++;
    if (
      !steps.slice(progress.step).some(matters) &&
      (plan.items || progress.step === steps.length)
    ) {
      clearStop();
      return nextItem(progress);
    }
  }
  const step = steps[progress.step];
  const isInPlace =
    isOnSamePage &&
    (turn.hasBegun || !plan.items) &&
    (!plan.items ||
      !step ||
      !isPageStep(step.commandId) ||
      readyTarget(context, step, turn).reason !== 'missing');
  if (!isInPlace && turn.hasLasting)
    return leaveOut(isSaved || stop?.result === 'unconfirmed' ? partlyDone : (stop ?? partlyDone));
  clearStop();
  const mayReplace = Boolean(replace);
  if (!isInPlace) {
    Object.assign(progress, { step: 0, turn: { edits: turn.edits, retry: 'anew', mayReplace } });
    return;
  }
  Object.assign(turn, { retry: 'in-place', mayReplace });
  // The page may have lost a value that was filled in before it.
  while (!isSaved && turn.edits?.[progress.step - 1]) progress.step--;
}
