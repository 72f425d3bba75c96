import type { Context } from '../instance/context.js';
import type { Command } from '../kernel/command.js';
import { findControl } from './page-scans.js';

declare module '../kernel/hooks.js' {
  interface CtrlKHooks {
    /** The id that a control has now, for one that the user's key, alias or favourite holds and that no control has. */
    'discovery:moved': { value: string | null; context: { id: string } };
  }
}

/** The id of a control, or of a menu's item with its opener's inside. */
const OF_CONTROL = /^(menu:)?(page:\w+:[^:]*)(:.*)?$/;

/** The part of a command's id that is a control's. */
export function controlIdIn(id: string): string | undefined {
  return OF_CONTROL.exec(id)?.[2];
}

/**
 * Gives each command the id under which the user keeps it, so that its key, alias and star are
 * shown and changed as one. Returns how to get a command by any id that it has had.
 */
export function withKeptIds(
  context: Context,
  commands: readonly Command[],
): (id: string) => Command | undefined {
  const byId = new Map(commands.map((command) => [command.id, command]));
  const get = (id: string): Command | undefined => {
    const controlId = controlIdIn(id);
    if (byId.has(id) || !controlId || !byId.size) return byId.get(id);
    const present =
      findControl(context, controlId)?.id ?? context.hooks.run('discovery:moved', null, { id });
    return present ? byId.get(id.replace(controlId, () => present)) : undefined;
  };
  const kept = new Set(context.hooks.run('commands:kept', [], undefined));
  for (const id of kept) {
    const command = get(id);
    if (command && !kept.has(command.id)) byId.set((command.id = id), command);
  }
  return get;
}
