import { expect, onTestFinished, test, vi } from 'vitest';
import { density, palette } from '@ctrlk/core';
import { codeOf, command, heard, make } from '#support/instance.js';

const shortcuts = ({ keys }) => keys.list().map(({ shortcut }) => shortcut);

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map((call) => call[1]);
}

test('an instance has only the features passed to it', () => {
  const ctrlk = make({ features: [palette] }).init();
  expect([ctrlk.palette.isOpen(), ctrlk.density, shortcuts(ctrlk)]).toEqual([
    false,
    undefined,
    ['Ctrl+K', 'Alt+K'],
  ]);
});

test('init again reconfigures, and keeps commands and earlier options', () => {
  const ctrlk = make({ features: [palette, density] });
  const started = heard(ctrlk, 'ctrlk:initialized');
  ctrlk.commands.register(command('a', { shortcut: 'F2' }));
  ctrlk.init({ paletteShortcut: 'Ctrl+P' }).init({ density: false });
  expect(shortcuts(ctrlk)).toEqual(['F2', 'Ctrl+P', 'Alt+K']);
  expect(ctrlk.commands.has('density.cycle')).toBe(false);
  expect(started[1]).toMatchObject({
    version: ctrlk.version,
    options: { paletteShortcut: 'Ctrl+P', density: false },
  });
});

test('defaultShortcuts: false binds no default key', () => {
  expect(
    shortcuts(make({ features: [palette, density] }).init({ defaultShortcuts: false })),
  ).toEqual([]);
});

test('an unknown option warns and names the nearest, unless the log is quieter', () => {
  const warned = warnings();
  make().init({ palleteShortcut: 'F1', logLevel: 'warning' });
  make().init({ userID: 'x', logLevel: 'error' });
  expect(warned()).toEqual(['Unknown option "palleteShortcut". Did you mean "paletteShortcut"?']);
});

test('a wrong value throws and leaves the instance running as it was', () => {
  const ctrlk = make({ features: [palette] }).init();
  for (const wrong of [
    { theme: 'blue' },
    { maxViews: 0 },
    { paletteShortcut: 'Ctrl+' },
    { storage: {} },
    'dark',
  ]) {
    expect(codeOf(() => ctrlk.init(wrong))).toBe('invalid-option');
  }
  expect(shortcuts(ctrlk)).toContain('Ctrl+K');
});

test('a plugin gets its API, a switch and a restart at each init, and can be taken back', () => {
  const ctrlk = make();
  const log = [];
  const remove = ctrlk.use({
    name: 'clock',
    install: () => ({ now: 12 }),
    start(_context, lifetime, api) {
      log.push(`start ${api.now}`);
      lifetime.add(() => log.push('stop'));
    },
  });
  expect(ctrlk.clock.now).toBe(12);
  ctrlk.init().init({ clock: false }).init({ clock: true });
  remove();
  remove();
  expect([log, 'clock' in ctrlk]).toEqual([['start 12', 'stop', 'start 12', 'stop'], false]);
});

test('a plugin cannot take a name in use, and one that fails to start stops no other', () => {
  const ctrlk = make();
  const errors = heard(ctrlk, 'error');
  expect(codeOf(() => ctrlk.use({ name: 'bus', install() {} }))).toBe('invalid-plugin');
  ctrlk.use({ name: 'broken', start: () => JSON.parse('{') });
  ctrlk.use(palette);
  ctrlk.init();
  expect([errors[0].source, ctrlk.commands.has('palette.toggle')]).toEqual(['plugin:broken', true]);
});

test("destroy takes back the app's registrations, and init starts afresh", () => {
  const ctrlk = make({ features: [palette] }).init();
  ctrlk.use(({ commands }) => commands.register(command('a', { shortcut: 'F2' })));
  const opened = heard(ctrlk, 'palette:opened');
  ctrlk.destroy();
  expect(codeOf(() => ctrlk.palette.show())).toBe('not-started');
  ctrlk.init().palette.show();
  expect([ctrlk.palette.isOpen(), opened, ctrlk.commands.has('a')]).toEqual([true, [], false]);
});

test('the doctor names conflicts, reserved keys and keys of no command', () => {
  const ctrlk = make({ features: [density] }).init();
  expect(ctrlk.doctor()).toEqual({ ok: true, issues: [] });
  ctrlk.commands.register(command('a', { shortcut: 'Ctrl+D' }));
  ctrlk.keys.bind('Ctrl+W', 'nope');
  const { ok, issues } = ctrlk.doctor();
  expect([ok, issues.map(({ code }) => code)]).toEqual([
    false,
    ['shortcut-conflict', 'shortcut-reserved', 'shortcut-unbound'],
  ]);
});

test('a default key that the app unbound stays unbound, and a shadowed one is not shown', () => {
  const ctrlk = make({ features: [palette, density] }).init();
  ctrlk.keys.unbind('Ctrl+D');
  ctrlk.init({ theme: 'dark' }).commands.register(command('a', { shortcut: 'Ctrl+K' }));
  expect(Object.fromEntries(ctrlk.keys.shortcutsByCommand())).toEqual({
    a: 'Ctrl+K',
    'palette.toggle': 'Alt+K',
  });
});
