import type { Context } from '../../instance/context.js';
import { fold } from '../../search/fold.js';
import type { Keymap } from './keymap.js';

const plain = (text: string): string => fold(text.slice(0, 100)).text || text.trim();

/** The commands that have this alias, whatever its case and accents. */
export function idsWithAlias(keymap: Keymap, text: string): string[] {
  return [...keymap.aliases.entries()]
    .filter(([, alias]) => plain(alias) === plain(text))
    .map(([id]) => id);
}

/** Names the other commands that have this alias. */
export function aliasProblems(
  { commands, i18n }: Context,
  keymap: Keymap,
  commandId: string,
  alias: string,
): string[] {
  return idsWithAlias(keymap, alias)
    .filter((id) => id !== commandId)
    .map((id) => i18n.t('keymap.aliasTaken', { alias: alias.trim(), title: commands.titleOf(id) }));
}
