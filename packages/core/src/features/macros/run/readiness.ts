import type { Context } from '../../../instance/context.js';
import type { Command } from '../../../kernel/command.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { untilAtRest } from '../../../page/settling/settle.js';
import { argsOf, isPageStep, type MacroStep } from '../macro.js';
import type { Turn } from './progress.js';
import { bringIntoSight, readyTarget } from './step-checks.js';

/** Time for a notice to show that may not come at all. */
const NOTICE_MS = 1000;

export interface Ready {
  command: Command;
  element?: HTMLElement;
}

/** Nothing if the page is being left meanwhile. */
export type Readiness = Ready | 'needless' | undefined;

interface Circumstances {
  turn: Turn;
  mayBeLeftOut: boolean;
  isLeaving(): boolean;
  isAtRest?: boolean;
}

/** Waits until a step's command can run, and its target is there, free and still. */
export async function whenReady(
  context: Context,
  lifetime: Lifetime,
  step: MacroStep,
  { turn, mayBeLeftOut, isLeaving, isAtRest }: Circumstances,
): Promise<Readiness> {
  const { commands, i18n, options } = context;
  const isOnPage = isPageStep(step.commandId);
  const isOptional = isOnPage && argsOf(step).isOptional && mayBeLeftOut;
  let problem = i18n.t('macro.notThere');
  let isMissing = false;
  const look = (): Ready | undefined => {
    const command = commands.get(step.commandId);
    if (!command || !commands.canRun(command, 'macro', step.args)) return undefined;
    const found = isOnPage ? readyTarget(context, step, turn) : undefined;
    problem = found?.problem ?? problem;
    isMissing = found?.reason === 'missing';
    return found?.problem ? undefined : { command, element: found?.match?.element };
  };
  let ready: Ready | undefined;
  const find = (): unknown =>
    waitFor(
      lifetime,
      isOptional ? NOTICE_MS : options.macroTimeout,
      () => (ready = look()) ?? isLeaving(),
    );
  if (isOnPage) await bringIntoSight(context, argsOf(step));
  await find();
  if (ready?.element && !isAtRest) {
    await untilAtRest(lifetime, ready.element);
    await find();
  }
  if (isLeaving()) return undefined;
  if (!ready && isOptional && isMissing) return 'needless';
  if (!ready) throw new CtrlKError('command-not-found', problem);
  return ready;
}
