import type { Context } from '../../instance/context.js';
import { accessKeyOwners } from '../../keys/access-keys.js';
import { parseShortcut } from '../../keys/parse.js';
import { reservedBy } from '../../keys/reserved.js';
import { GLOBAL_SCOPE } from '../../keys/scopes.js';
import type { BindingInfo } from '../../keys/shortcut-engine.js';
import { sequenceId, strokeOf } from '../../keys/stroke.js';
import { isBrowserKey } from './browser-keys.js';

export interface KeyProblems {
  /** Other commands' bindings of this very key. */
  rivals: BindingInfo[];
  /** Whether a command, the page or the browser has this key already. */
  isTaken: boolean;
  messages: string[];
}

/** Clipboard, finding, pressing and scrolling. */
const ESSENTIAL = /^(Ctrl\+[ACFVX]|(Shift\+)?(Space|Arrow\w+|Page\w+|Home|End))( |$)/;

export function isSingleKey(shortcut: string): boolean {
  return /^(Shift\+)?\S( |$)/u.test(shortcut);
}

/** What would go wrong if a command got this key. */
export function keyProblems(context: Context, commandId: string, shortcut: string): KeyProblems {
  const { commands, i18n, keys, options } = context;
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
      title: commands.titleOf(binding.commandId),
    });
  const isOursAlready = others.some((binding) => wanted.startsWith(idOf(binding.shortcut)));
  const taken = [
    ...rivals.map(describe('keymap.conflict')),
    ...usesOutside(context, shortcut, isOursAlready),
  ];
  return {
    rivals,
    isTaken: taken.length > 0,
    messages: [
      ...taken,
      ...(!options.singleKeys && isSingleKey(shortcut)
        ? [i18n.t('trace.singleKeys', { keys: keys.format(shortcut) })]
        : []),
      ...overlapping.slice(0, 3).map(describe('keymap.shadows')),
    ],
  };
}

/** What the browser and the page do with this key. The browser cannot lose one that is ours already. */
function usesOutside({ i18n, keys }: Context, shortcut: string, isOursAlready: boolean): string[] {
  const apple = keys.isApple;
  const browser = reservedBy(shortcut, apple);
  if (browser) {
    const message = browser === 'all' ? 'keymap.reserved' : 'keymap.reservedBy';
    return [i18n.t(message, { browser, keys: keys.format(shortcut) })];
  }
  const [first = ''] = shortcut.split(' ');
  const [stroke] = parseShortcut(first).map((step) => strokeOf(step, apple));
  const uses = [
    ESSENTIAL.test(first) && 'keymap.essential',
    !isOursAlready && isBrowserKey(first, apple) && 'keymap.browserKey',
    accessKeyOwners(stroke, apple, null).length > 0 && 'keymap.accessKey',
  ];
  return uses.flatMap((message) => (message ? i18n.t(message, { keys: keys.format(first) }) : []));
}
