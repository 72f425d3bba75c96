import { expect, test } from 'vitest';
import cases from '../fixtures/key-cases.json';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/** Model-labelled, like the fixture: layouts that the fixture does not cover. */
const moreCases = [
  [
    'spanish-bracket',
    'windows',
    'Ctrl+Alt+[',
    'input',
    { key: '[', code: 'BracketLeft', ctrlKey: true, altKey: true },
    false,
  ],
  [
    'greek-q',
    'windows',
    'Ctrl+Q',
    'body',
    { key: ';', code: 'KeyQ', keyCode: 81, ctrlKey: true },
    true,
  ],
  [
    'dvorak-quote',
    'windows',
    'Ctrl+Q',
    'body',
    { key: "'", code: 'KeyQ', keyCode: 222, ctrlKey: true },
    false,
  ],
  [
    'arabic-ligature',
    'windows',
    'Ctrl+B',
    'body',
    { key: 'لا', code: 'KeyB', ctrlKey: true },
    true,
  ],
  ['thai-mark', 'windows', 'Ctrl+H', 'body', { key: '้', code: 'KeyH', ctrlKey: true }, true],
  ['czech-digit', 'windows', 'Ctrl+2', 'input', { key: 'ě', code: 'Digit2', ctrlKey: true }, true],
  [
    'german-umlaut',
    'windows',
    'Ctrl+[',
    'body',
    { key: 'ü', code: 'BracketLeft', ctrlKey: true },
    false,
  ],
  ['russian-comma', 'windows', 'Ctrl+,', 'body', { key: 'б', code: 'Comma', ctrlKey: true }, true],
  [
    'us-shift-digit',
    'windows',
    'Ctrl+1',
    'body',
    { key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true },
    false,
  ],
  [
    'us-named-shift-digit',
    'windows',
    'Ctrl+Shift+1',
    'body',
    { key: '!', code: 'Digit1', ctrlKey: true, shiftKey: true },
    true,
  ],
  [
    'altgr-symbol',
    'windows',
    '@',
    'body',
    { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, altGraph: true },
    true,
  ],
  [
    'altgr-no-flag',
    'windows',
    'Ctrl+Alt+7',
    'input',
    { key: '{', code: 'Digit7', ctrlKey: true, altKey: true },
    false,
  ],
  [
    'linux-altgr',
    'linux',
    'Q',
    'body',
    { key: '@', code: 'KeyQ', keyCode: 81, altGraph: true },
    false,
  ],
  ['mac-option-mu', 'mac', 'Alt+M', 'body', { key: 'µ', code: 'KeyM', altKey: true }, true],
  [
    'mac-command-question',
    'mac',
    'Mod+/',
    'body',
    { key: '/', code: 'Slash', metaKey: true, shiftKey: true },
    false,
  ],
  ['mac-emacs', 'mac', 'Control+E', 'input', { key: 'e', code: 'KeyE', ctrlKey: true }, false],
  ['russian-paste', 'windows', 'Ctrl+V', 'input', { key: 'м', code: 'KeyV', ctrlKey: true }, false],
  ['function-key-in-field', 'windows', 'F6', 'input', { key: 'F6', code: 'F6' }, true],
  ['select-type-ahead', 'windows', 'A', 'select', { key: 'a', code: 'KeyA' }, false],
].map(([id, platform, binding, target, event, fires]) => ({
  id,
  platform,
  binding,
  target,
  events: [event],
  fires,
}));

function timesFired(given) {
  ctrlk.destroy();
  Object.defineProperty(navigator, 'platform', {
    configurable: true,
    value: given.platform === 'mac' ? 'MacIntel' : 'Win32',
  });
  ctrlk.init({ defaultShortcuts: false, platform: given.platform === 'mac' ? 'auto' : 'other' });
  let count = 0;
  ctrlk.commands.register({ id: 'main', title: 'Main', execute: () => count++ });
  ctrlk.keys.bind(given.binding, 'main', { allowInInput: given.allowInInput });
  for (const shortcut of given.alsoBound ?? [])
    ctrlk.commands.register({ id: shortcut, title: 'Other', shortcut, execute() {} });

  const holder = document.createElement('div');
  document.body.replaceChildren(holder);
  let target = document.body;
  if (given.target !== 'body') {
    target = document.createElement(given.target === 'contenteditable' ? 'div' : given.target);
    if (given.target === 'contenteditable') target.contentEditable = 'true';
    if (given.inputType) target.type = given.inputType;
    (given.shadow ? holder.attachShadow({ mode: given.shadow }) : holder).append(target);
  }
  if (given.defaultPrevented) target.addEventListener('keydown', (event) => event.preventDefault());
  for (const fields of given.events) {
    const init = {
      bubbles: true,
      cancelable: true,
      composed: true,
      modifierAltGraph: fields.altGraph,
      ...fields,
    };
    target.dispatchEvent(new (given.plainEvent ? Event : KeyboardEvent)('keydown', init));
  }
  return count;
}

test('every recorded key case has the right outcome', async () => {
  const page = await site.open('');
  for (const given of [...cases, ...moreCases]) {
    expect
      .soft(await page.evaluate(timesFired, given), given.id)
      .toBe(given.fires ? (given.fireCount ?? 1) : 0);
  }
});
