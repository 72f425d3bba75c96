import type { Command, CommandSource } from '../kernel/command.js';
import { validateCommand } from '../kernel/command.js';
import { needsPrompt } from '../kernel/commands.js';
import type { Kernel } from '../kernel/kernel.js';
import { andThen } from '../kernel/values.js';
import { paramPage } from './param-page.js';
import { listPage, type PickerItem, type PickerPage } from './picker-page.js';

export interface PickContext {
  kernel: Kernel;
  source: CommandSource;
  /** Told of each command that is chosen, a parent too. */
  onChoose?(command: Command): void;
}

export function commandItem(command: Command, context: PickContext): PickerItem {
  const { id, title, detail, icon, category, keywords, element } = command;
  const item = { id, title, detail, icon, category, keywords, element };
  const choose =
    <T>(action: () => T) =>
    (): T => {
      context.onChoose?.(command);
      return action();
    };
  return needsPrompt(command)
    ? { ...item, next: choose(() => promptPage(command, context)) }
    : { ...item, run: choose(() => context.kernel.commands.run(command, context.source)) };
}

/** The page that asks for what a command needs: one of its children, or its first param. */
export function promptPage(command: Command, context: PickContext): PickerPage {
  const { kernel, source } = context;
  const { children, title } = command;
  if (!children)
    return paramPage(command, kernel.i18n, (answers) =>
      kernel.commands.run(command, source, answers),
    );
  return listPage({ title }, () =>
    andThen(typeof children === 'function' ? children() : children, (commands) => {
      commands.forEach(validateCommand);
      return commands
        .filter((child) => kernel.commands.isOffered(child))
        .map((child) => commandItem(child, context));
    }),
  );
}
