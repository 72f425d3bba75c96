import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { stopOf, titleOf, type Run, type Stop, type Turn } from './progress.js';

/** A step's reason to stop the run, with what that makes of its item. */
export class Stopped extends Error {
  constructor(
    readonly result: Stop['result'],
    reason: string,
  ) {
    super(reason);
  }
}

/** What `play` rejects with, once the run has stopped. */
export function errorFor(
  { i18n }: Context,
  run: Run,
  step: Turn['step'],
  reason: string,
  { cause, row = run.progress.item }: { cause?: unknown; row?: number } = {},
): CtrlKError {
  const values = { number: 1, title: run.plan.name, ...step, reason, row: titleOf(run, row) };
  return new CtrlKError(
    stopOf(run)?.result === 'unconfirmed' ? 'macro-unconfirmed' : 'macro-failed',
    i18n.t(run.plan.items ? 'macro.failedInRow' : 'macro.failed', values),
    { cause },
  );
}
