import { targetOf } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { accessKeyOwners, holdBack } from '../../keys/access-keys.js';
import { readKey, type KeyPress } from '../../keys/match.js';
import { paletteKeyOf } from '../../services/palette-key.js';
import { tabStore } from '../../services/tab-store.js';
import { pressedBinding } from './pressed-binding.js';

/** Long enough for the page that an access key leads to. */
const SOON_MS = 3000;
/** Alt often comes up just before the letter. */
const TOGETHER_MS = 200;

/** Where the page takes Alt+K, or the key that the user chose in its place, a second press opens the palette anyway. */
export function openAtSecondPress(context: Context, lifetime: Lifetime): void {
  const { bus, commands, hooks, keys, windows } = context;
  const acrossPages = tabStore(context).collection({
    name: 'taken-key',
    version: 1,
    background: true,
    isValid: (data): data is number => typeof data === 'number',
  });
  /** A press counts as taken by the page until it runs something of ours. */
  let takenKey: string | undefined;
  let takenAt = acrossPages.get('at') ?? 0;
  let heardCode: string | undefined;
  let altUpAt = -Infinity;
  const isSoon = (): boolean => Date.now() - takenAt < SOON_MS;

  /** Returns whether it opened the palette. */
  function onPress(event: KeyboardEvent, press?: KeyPress): boolean {
    const binding = pressedBinding(context, event, press);
    if (!binding?.isUsers && binding?.shortcut !== 'Alt+K') return false;
    const command = commands.get(binding.commandId);
    if (!command || !commands.canRun(command, 'shortcut')) return false;
    const isSecond = isSoon();
    takenKey = binding.shortcut;
    takenAt = isSecond ? 0 : Date.now();
    if (!isSecond) return false;
    commands.run(command, 'shortcut');
    paletteKeyOf(context).wasForced = true;
    bus.emit('palette:forced');
    // Last, since the hold is brief and opening takes time.
    const [stroke] = readKey(event, keys.isApple, false);
    holdBack(accessKeyOwners(stroke, keys.isApple, targetOf(event)), lifetime);
    return true;
  }

  /** A listener at the window that is older than ours can hide a keydown. Then only the keyup tells. */
  function onKeyUp(event: KeyboardEvent): void {
    const { key, code, keyCode, ctrlKey, metaKey, shiftKey, timeStamp } = event;
    const altKey = event.altKey || timeStamp - altUpAt < TOGETHER_MS;
    if (key === 'Alt') altUpAt = timeStamp;
    else if (code === heardCode) heardCode = undefined;
    else onPress(event, { key, code, keyCode, ctrlKey, metaKey, altKey, shiftKey });
  }

  lifetime.add(
    keys.dispatcher.grabbers.add((event) => {
      heardCode = event.code;
      return !event.repeat && onPress(event);
    }),
  );
  // At the document, so as to hear the very keyup that wakes the script at the window.
  lifetime.add(windows.each((view, life) => life.listen(view.document, 'keyup', onKeyUp, true)));
  for (const event of ['shortcut:fired', 'shortcut:chord-started'])
    lifetime.add(
      bus.watch(event, () => {
        takenKey = undefined;
        takenAt = 0;
      }),
    );
  lifetime.listen(window, 'pagehide', () => {
    if (isSoon()) acrossPages.set('at', takenAt);
  });
  lifetime.add(
    hooks.add('doctor:issues', (issues) => {
      if (!keys.bindings.of('palette.toggle').some(({ shortcut }) => shortcut === takenKey))
        return issues;
      const message = `The page takes ${takenKey}, so only a second press opens the palette. Give "palette.toggle" a free key.`;
      return [...issues, { code: 'palette-key-taken', severity: 'warning' as const, message }];
    }),
  );
}
