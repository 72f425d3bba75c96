import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, command, heard, make } from '#support/instance.js';

function setUp(bindings) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const ctrlk = make().init();
  for (const [id, [shortcut, options]] of Object.entries(bindings)) {
    ctrlk.commands.register(command(id));
    ctrlk.keys.bind(shortcut, id, options);
  }
  const executed = heard(ctrlk, 'command:executed');
  return { ...ctrlk, ran: () => executed.splice(0).map(({ id }) => id) };
}

/** Returns whether the key was taken from the browser. */
function press(key, more = {}) {
  return !document.body.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }),
  );
}

test.each([
  ['ctrl + shift + k', 'Ctrl+Shift+K', '⇧⌘K'],
  ['⌘⇧K', 'Ctrl+Shift+K', '⇧⌘K'],
  ['Option+Cmd+Right', 'Ctrl+Alt+→', '⌥⌘→'],
  ['Control+esc', 'Ctrl+Esc', '⌃Esc'],
  ['Mod++', 'Ctrl++', '⌘+'],
  ['Ctrl+K  Ctrl+→', 'Ctrl+K Ctrl+→', '⌘K ⌘→'],
  ['alt+ß', 'Alt+ß', '⌥ß'],
  ['f12', 'F12', 'F12'],
])('%s reads as %s, and as %s on Apple devices', (shortcut, other, apple) => {
  expect([make().keys.format(shortcut), make({ platform: 'apple' }).keys.format(shortcut)]).toEqual(
    [other, apple],
  );
});

test.each([
  '',
  'Ctrl',
  'Ctrl+',
  'Ctrl K',
  'Crtl+K',
  'A+B',
  'Ctrl+Shift',
  'F25',
  'a '.repeat(101),
  null,
])('%j is refused', (shortcut) => {
  expect(codeOf(() => make().keys.bind(shortcut, 'a'))).toBe('invalid-shortcut');
});

test('a key that starts a chord waits one second for the rest', () => {
  const { ran } = setUp({ go: ['G'], goHome: ['G H'], other: ['X'] });
  press('g');
  vi.advanceTimersByTime(999);
  expect(ran()).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(ran()).toEqual(['go']);
  ['g', 'h', 'g', 'x', 'g', 'Escape'].forEach((key) => press(key));
  vi.runAllTimers();
  expect(ran()).toEqual(['goHome', 'go', 'other']);
});

test('a key does not wait for a chord that does not apply now', () => {
  const { ran, commands } = setUp({ go: ['G'], scoped: ['G H', { scope: 'grid' }] });
  commands.register(command('off', { shortcut: 'G J', when: () => false }));
  press('g');
  expect(ran()).toEqual(['go']);
});

test('a key is taken only when a command can act, and falls to an earlier binding', () => {
  const { ran, commands } = setUp({ first: ['F2'] });
  commands.register(command('off', { shortcut: 'F2', when: () => false }));
  commands.register(command('alone', { shortcut: 'F3', when: () => false }));
  expect([press('F2'), press('F3'), ran()]).toEqual([true, false, ['first']]);
});

test('a held key fires again only with repeat', () => {
  const { ran } = setUp({ once: ['A'], again: ['B', { repeat: true }] });
  expect([press('a', { repeat: true }), press('b', { repeat: true }), ran()]).toEqual([
    true,
    true,
    ['again'],
  ]);
});

test('scopes stack, and an exclusive one silences those below', () => {
  const { ran, keys } = setUp({ global: ['A'], grid: ['A', { scope: 'grid' }], only: ['B'] });
  keys.setScope('grid');
  const pop = keys.pushScope('modal', { exclusive: true });
  ['a', 'b'].forEach((key) => press(key));
  expect([keys.getScope(), ran()]).toEqual(['modal', []]);
  pop();
  ['a', 'b'].forEach((key) => press(key));
  expect([keys.getScope(), ran()]).toEqual(['grid', ['grid', 'only']]);
});

test('conflicts are found across spellings, within a scope', () => {
  const { keys } = setUp({
    a: ['Ctrl+E'],
    b: ['control+e'],
    c: ['Mod+E X'],
    d: ['Ctrl+E', { scope: 'grid' }],
  });
  expect(keys.conflicts()).toMatchObject([
    { kind: 'duplicate', commandIds: ['b', 'a'] },
    { kind: 'prefix', commandIds: ['b', 'c'] },
  ]);
});

test('a key press looks only at the bindings of that key', () => {
  const { commands } = setUp({});
  const when = vi.fn(() => true);
  for (let n = 0; n < 500; n++)
    commands.register(
      command(`c${n}`, { when, shortcut: `Alt+${String.fromCharCode(0x4e00 + n)}` }),
    );
  press('q', { altKey: true });
  expect(when).not.toHaveBeenCalled();
});
