import { expect, test } from 'vitest';
import { keymap, macros, palette, settings, views } from '@ctrlk/core';
import fileV1 from '../../../../../test/fixtures/user-file-v1.json';
import { codeOf, command, heard, make, storageWith } from '#support/instance.js';

const start = (options) =>
  make({ features: [keymap, palette, macros, views, settings], ...options }).init();
const keysOf = ({ keys }, id) =>
  keys
    .list()
    .filter(({ commandId }) => commandId === id)
    .map(({ shortcut, scope }) => `${shortcut} ${scope}`);
const TEXT = JSON.stringify(fileV1, null, 2);
const utf16 = (text) => Buffer.from(text, 'utf16le');

test("an override replaces all of a command's keys, keeps their scope, and waits for the command", () => {
  const storage = storageWith();
  const first = start({ storage });
  first.keymap.set('palette.toggle', 'ctrl+p');
  first.keymap.set('later', 'F4');
  first.keymap.set('keymap.show', null);

  const ctrlk = start({ storage });
  const unbind = ctrlk.keys.bind('F2', 'later', { scope: 'grid' });
  expect(['palette.toggle', 'later', 'keymap.show'].map((id) => keysOf(ctrlk, id))).toEqual([
    ['Ctrl+P global'],
    ['F4 grid'],
    [],
  ]);
  ctrlk.keymap.reset('later');
  expect(ctrlk.keymap.get('later')).toBe('F2');
  unbind();
  ctrlk.keymap.resetAll();
  expect([keysOf(ctrlk, 'palette.toggle'), ctrlk.keymap.get('later'), storage.contents]).toEqual([
    ['Ctrl+K global', 'Alt+K global'],
    null,
    {},
  ]);
  expect(codeOf(() => ctrlk.keymap.set('a', 'Ctrl+'))).toBe('invalid-shortcut');
});

test("in the app's store, a change applies at once and a failed write is taken back", async () => {
  const ctrlk = start();
  const errors = heard(ctrlk, 'error');
  const saved = { a: 'F1', junk: 'Ctrl+' };
  const setUserKeybinding = async (id, shortcut) =>
    shortcut === 'F3' ? Promise.reject(new Error('Offline')) : (saved[id] = shortcut);
  await ctrlk.keymap.setStorage({
    getUserKeybindings: async () => saved,
    setUserKeybinding,
    resetKeybinding() {},
    resetAllKeybindings() {},
  });
  expect(ctrlk.keymap.get('a')).toBe('F1');
  const writes = [ctrlk.keymap.set('a', 'F2'), ctrlk.keymap.set('a', 'F3')];
  expect(ctrlk.keymap.get('a')).toBe('F3');
  expect([await Promise.all(writes), ctrlk.keymap.get('a'), saved.a]).toEqual([
    [true, false],
    'F2',
    'F2',
  ]);
  expect(errors).toMatchObject([{ source: 'keymap', notice: expect.stringContaining('Offline') }]);
});

test("a renamed macro keeps the user's key and alias", () => {
  const { keymap, macros } = start();
  macros.save({ name: 'a', steps: [] });
  keymap.set('macro.a', 'F4');
  keymap.setAlias('macro.a', 'go');
  macros.save({ name: 'b', steps: [] }, 'a');
  expect([keymap.get('macro.b'), keymap.getAlias('macro.b'), keymap.get('macro.a')]).toEqual([
    'F4',
    'go',
    null,
  ]);
});

test('one switch turns off single-character keys, and no others', () => {
  const ctrlk = start();
  const fired = heard(ctrlk, 'shortcut:fired');
  ['X', '?', 'G H', 'F4', 'Alt+X'].forEach((shortcut) =>
    ctrlk.commands.register(command(shortcut, { shortcut })),
  );
  ctrlk.settings.set('ctrlk.singleKeys', false);
  for (const [key, altKey] of [['x'], ['?'], ['g'], ['h'], ['F4'], ['x', true]])
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, altKey, bubbles: true }));
  expect(fired.map(({ shortcut }) => shortcut)).toEqual(['F4', 'Alt+X']);
});

test.each([
  ['as text', TEXT],
  ['with a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['as UTF-8 bytes with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['in UTF-16', utf16(`\ufeff${TEXT}`)],
  ['in big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['in UTF-16 with no mark', utf16(TEXT)],
])('a file of version 1 reads whole %s', (_, file) => {
  const ctrlk = start();
  ctrlk.keymap.import(file);
  expect(JSON.parse(ctrlk.keymap.export())).toEqual(fileV1);
  expect([ctrlk.keymap.get('macro.Prüfen'), ctrlk.options.theme, ctrlk.views.has('東京')]).toEqual([
    'Alt+P',
    'dark',
    true,
  ]);
});

test.each([
  ['', 'empty'],
  [TEXT.slice(0, -20), 'not valid JSON'],
  ['{"name":"package"}', 'not a file that CtrlK exported'],
  [JSON.stringify({ ...fileV1, version: 2 }), 'newer version'],
  [JSON.stringify({ ...fileV1, macros: [] }), 'The part “macros”'],
  [JSON.stringify({ ...fileV1, settings: { 'ctrlk.theme': 'pink' } }), 'the entry “ctrlk.theme”'],
  [Buffer.from(TEXT, 'latin1'), 'not in UTF-8'],
  [utf16(TEXT).toString(), 'not in UTF-8'],
  [' '.repeat(5_000_001), 'larger than 5 MB'],
])('wrong file %# names its cause and changes nothing', (file, cause) => {
  const storage = storageWith();
  expect(() => start({ storage }).keymap.import(file)).toThrow(cause);
  expect(storage.contents).toEqual({});
});

test('a save after an import past the limit evicts one view, and a waiting key is no conflict', () => {
  const [source, ctrlk] = [start(), start({ maxViews: 1 })];
  ['a', 'b', 'c'].forEach((name) => source.views.save(name));
  source.keymap.set('of another page', 'Ctrl+K');
  ctrlk.keymap.import(source.keymap.export());
  ctrlk.views.save('d');
  expect([ctrlk.views.list().length, ctrlk.doctor().ok]).toEqual([3, true]);
});
