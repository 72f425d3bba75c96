import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';

/** By its own word, or else by its name. */
export function isDestroying({ hooks }: Context, command: Command): boolean {
  return command.destroys ?? hooks.run('command:destroys', false, { command });
}
