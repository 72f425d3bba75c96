import type { Context } from '../../../instance/context.js';
import type { Command } from '../../../kernel/command.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import type { PageActivity } from '../../../page/settling/activity.js';
import type { PlannedStep } from './plan.js';
import type { Progress } from './progress.js';

/** Runs a step's command, and notes whether the run can still be undone. */
export async function invokeStep(
  { bus, commands }: Context,
  lifetime: Lifetime,
  progress: Progress,
  step: PlannedStep,
  command: Command,
  activity?: PageActivity,
): Promise<unknown> {
  const { lasting } = progress;
  const isNews = !command.undo && !lasting.includes(step.title);
  progress.count++;
  if (isNews) lasting.push(step.title);
  // A button that only runs an undoable command can be undone through it.
  const stopWatching = lifetime.add(
    bus.watch('command:executed', (ran) => {
      // As in the recording, a command of the app's is an effect, though the page may not show it.
      if (ran.command !== command) activity?.noteAct();
      if (isNews && ran.command.undo && lasting.at(-1) === step.title) lasting.pop();
    }),
  );
  const result = await commands.invoke(command, 'macro', step.args);
  stopWatching();
  return result;
}
