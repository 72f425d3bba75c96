import type { Context } from '../../instance/context.js';
import { parseShortcut } from '../../keys/parse.js';
import { reservedBy } from '../../keys/reserved.js';
import { GLOBAL_SCOPE } from '../../keys/scopes.js';
import type { BindingInfo } from '../../keys/shortcut-engine.js';
import { sequenceId } from '../../keys/stroke.js';

export interface KeyProblems {
  /** Other commands' bindings of this very key. */
  rivals: BindingInfo[];
  messages: string[];
}

/** Clipboard, finding, pressing and scrolling. */
const ESSENTIAL = /^(Ctrl\+[ACFVX]|(Shift\+)?(Space|Arrow\w+|Page\w+|Home|End))( |$)/;

export function isSingleKey(shortcut: string): boolean {
  return /^(Shift\+)?\S( |$)/u.test(shortcut);
}

/** What would go wrong if a command got this key. */
export function keyProblems(
  { commands, i18n, keys, options }: Context,
  commandId: string,
  shortcut: string,
): KeyProblems {
  const idOf = (text: string): string => `${sequenceId(parseShortcut(text), keys.isApple)} `;
  const wanted = idOf(shortcut);
  const scopes = keys.bindings.of(commandId).map(({ scope }) => scope);
  const canMeet = (scope: string): boolean =>
    !scopes.length ||
    scope === GLOBAL_SCOPE ||
    scopes.includes(GLOBAL_SCOPE) ||
    scopes.includes(scope);
  const others = keys
    .list()
    .filter((binding) => binding.commandId !== commandId && canMeet(binding.scope));
  const rivals = others.filter((binding) => idOf(binding.shortcut) === wanted);
  const overlapping = others.filter(
    (binding) =>
      !rivals.includes(binding) &&
      (idOf(binding.shortcut).startsWith(wanted) || wanted.startsWith(idOf(binding.shortcut))),
  );

  const describe = (key: 'keymap.conflict' | 'keymap.shadows') => (binding: BindingInfo) =>
    i18n.t(key, {
      keys: keys.format(binding.shortcut),
      title: commands.get(binding.commandId)?.title ?? binding.commandId,
    });
  const browser = reservedBy(shortcut, keys.isApple);
  const reserved = browser
    ? [
        i18n.t(browser === 'all' ? 'keymap.reserved' : 'keymap.reservedBy', {
          browser,
          keys: keys.format(shortcut),
        }),
      ]
    : [];
  return {
    rivals,
    messages: [
      ...rivals.map(describe('keymap.conflict')),
      ...reserved,
      ...(ESSENTIAL.test(shortcut)
        ? [i18n.t('keymap.essential', { keys: keys.format(shortcut) })]
        : []),
      ...(!options.singleKeys && isSingleKey(shortcut)
        ? [i18n.t('trace.singleKeys', { keys: keys.format(shortcut) })]
        : []),
      ...overlapping.slice(0, 3).map(describe('keymap.shadows')),
    ],
  };
}
