import { expect, test, vi } from 'vitest';
import { codeOf, command, heard, make } from '#support/instance.js';

const ids = (commands) => commands.map(({ id }) => id);

test('execute passes arguments, returns the result and emits it', async () => {
  const ctrlk = make();
  const executed = heard(ctrlk, 'command:executed');
  ctrlk.commands.register(command('add', { execute: (a, b) => a + b }));
  ctrlk.commands.register(command('slow', { execute: async () => 'done' }));
  expect(ctrlk.commands.execute('add', 1, 2)).toBe(3);
  expect(await ctrlk.commands.execute('slow')).toBe('done');
  expect(executed).toMatchObject([
    { id: 'add', result: 3 },
    { id: 'slow', result: 'done' },
  ]);
});

test('registering an id again replaces it, its key too, and the old disposer does nothing', () => {
  const { commands, keys } = make();
  const removeFirst = commands.register(command('a', { shortcut: 'F2' }));
  const removeSecond = commands.register(command('a', { title: 'Second', shortcut: 'F3' }));
  removeFirst();
  expect(commands.get('a').title).toBe('Second');
  expect(keys.list()).toMatchObject([{ shortcut: 'F3', commandId: 'a' }]);
  removeSecond();
  expect([commands.unregister('a'), keys.list()]).toEqual([false, []]);
});

test('a command whose when is false or throws is neither offered nor run', () => {
  const { commands } = make();
  const execute = vi.fn();
  commands.register(command('off', { when: () => false, execute }));
  commands.register(command('offal', { when: () => JSON.parse('{'), execute }));
  commands.execute('off');
  commands.execute('offal');
  expect([commands.list(), commands.search('off'), execute.mock.calls]).toEqual([[], [], []]);
  expect(commands.has('off')).toBe(true);
});

test('list filters by category and search takes a limit', () => {
  const { commands } = make();
  ['a1', 'a2', 'a3'].forEach((id) =>
    commands.register(command(id, { category: id === 'a2' ? 'x' : 'y' })),
  );
  expect(ids(commands.list('y'))).toEqual(['a1', 'a3']);
  expect(ids(commands.search('a', { limit: 2 }))).toEqual(['a1', 'a2']);
});

test("a programmer's mistake throws a coded error and changes nothing", () => {
  const { commands } = make();
  commands.register(command('a'));
  expect(codeOf(() => commands.execute('nope'))).toBe('command-not-found');
  for (const wrong of [
    undefined,
    { id: 'a' },
    { id: 'a', title: 'A' },
    command('a', { params: [{ name: 'x', type: 'choice' }] }),
  ]) {
    expect(codeOf(() => commands.register(wrong))).toBe('invalid-command');
  }
  expect(codeOf(() => commands.register(command('a', { title: 'B', shortcut: 'Ctrl+' })))).toBe(
    'invalid-shortcut',
  );
  expect(commands.get('a').title).toBe('a');
});

test("a failure reaches the app's call, or the user as a notice", () => {
  const ctrlk = make();
  const errors = heard(ctrlk, 'error');
  ctrlk.commands.register(
    command('Save', {
      execute: () => {
        throw new Error('Offline');
      },
    }),
  );
  expect(() => ctrlk.commands.execute('Save')).toThrow('Offline');
  ctrlk.commands.run('Save', 'shortcut');
  expect(errors.map(({ notice }) => notice)).toEqual([undefined, '“Save” failed: Offline']);
});

test('hooks run lowest priority first, and go on past one that throws', () => {
  const { hooks } = make();
  hooks.add('x', (value) => `${value}c`, { priority: 5 });
  hooks.add('x', () => JSON.parse('{'));
  hooks.add('x', (value, context) => value + context, { priority: -1 });
  expect(hooks.run('x', 'a', 'b')).toBe('abc');
});

test.each([
  ['says no', () => false],
  ['throws', () => JSON.parse('{')],
  ['is async', async () => true],
])('a command:allow hook that %s refuses', (_, hook) => {
  const { commands, hooks } = make();
  commands.register(command('a'));
  const remove = hooks.add('command:allow', hook);
  expect(commands.execute('a')).toBeUndefined();
  remove();
  expect(commands.execute('a')).toBe('a');
});

test('use breaks ties and orders the empty query, but never beats a better match', () => {
  const { commands } = make();
  ['Export', 'Export all orders', 'Re-export'].forEach((id) => commands.register(command(id)));
  ['Re-export', 'Re-export', 'Export all orders'].forEach((id) => commands.usage.record(id));
  expect(ids(commands.search(''))).toEqual(['Re-export', 'Export all orders', 'Export']);
  expect(ids(commands.search('exp'))).toEqual(['Export all orders', 'Export', 'Re-export']);
  expect(commands.search('export')[0].id).toBe('Export');
});
