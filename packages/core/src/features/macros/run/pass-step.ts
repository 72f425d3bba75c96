import { argsOf, isPress } from '../macro.js';
import type { PlannedStep } from './plan.js';
import { nextItem, type Progress } from './progress.js';
import { matters, mayLast } from './step-kinds.js';

/** Moves the cursor past a step that has worked, of the item that has these `steps`. */
export function passStep(progress: Progress, step: PlannedStep, steps: PlannedStep[]): void {
  const { turn } = progress;
  const later = steps.slice(++progress.step);
  turn.doing = undefined;
  turn.hasLasting ||= mayLast(step);
  turn.isComplete = turn.hasLasting && !later.some(matters);
  if (isPress(step) && mayLast(step)) turn.hasUnsaved = false;
  if (isPress(step) && !argsOf(step).checks && mayLast(step)) turn.written = {};
  if (!later.length) nextItem(progress);
}
