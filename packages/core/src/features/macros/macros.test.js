import { expect, test } from 'vitest';
import { history, macros, selection } from '@ctrlk/core';
import { codeOf, command, heard, make, storageWith } from '#support/instance.js';

const step = (commandId, ...args) => ({ commandId, title: commandId, args });

function start(options) {
  const ctrlk = make({
    features: [macros, history, selection],
    macroTimeout: 100,
    ...options,
  }).init();
  const log = [];
  ctrlk.commands.register(
    command('log', { execute: async (value) => log.push(await value), undo: () => log.pop() }),
  );
  ctrlk.commands.register(command('mail'));
  return { ...ctrlk, log };
}

test('recorded commands play back, with parameters at any depth, and are stored', async () => {
  const storage = storageWith();
  const first = start({ storage });
  first.macros.startRecording('Greet');
  await first.commands.execute('log', { to: ['$who', '$$who', '$5'] });
  first.commands.execute('mail');
  expect([first.macros.isRecording(), first.macros.stopRecording().steps.length]).toEqual([
    true,
    2,
  ]);

  const ctrlk = start({ storage });
  const played = heard(ctrlk, 'macro:played');
  await ctrlk.macros.play('Greet', { who: 7 });
  expect([ctrlk.log, played]).toEqual([
    [{ to: [7, '$who', '$5'] }],
    [{ name: 'Greet', steps: 2, lasting: ['mail'] }],
  ]);
  expect(ctrlk.commands.search('greet')[0]).toMatchObject({
    id: 'macro.Greet',
    params: [{ name: 'who' }],
  });
  await expect(ctrlk.macros.play('Greet')).rejects.toMatchObject({ code: 'macro-refused' });
});

test('a command that fails, or carries a secret, is not recorded', () => {
  const { macros, commands } = start();
  commands.register(command('broken', { execute: () => JSON.parse('{') }));
  macros.startRecording('a');
  commands.run('broken', 'palette');
  commands.execute('mail', { newPassword: 'hunter2' });
  commands.execute('mail', ['card 4111 1111 1111 1111']);
  commands.execute('mail', document.body);
  expect([macros.stopRecording(), macros.list()]).toEqual([null, []]);
});

test('playback stops at the first failure and names it, and what ran is one undo step', async () => {
  const ctrlk = start();
  const undone = heard(ctrlk, 'history:undo');
  ctrlk.macros.save({
    name: 'a',
    steps: [step('log', 1), step('mail'), step('log', 2), step('missing'), step('log', 3)],
  });
  await expect(ctrlk.macros.play('a')).rejects.toMatchObject({
    code: 'macro-failed',
    message: expect.stringContaining('step 4, missing'),
  });
  expect(ctrlk.log).toEqual([1, 2]);
  await ctrlk.history.undo();
  expect([ctrlk.log, ctrlk.history.canUndo(), undone]).toMatchObject([
    [],
    false,
    [{ commandId: 'macro.a', lasting: ['mail'] }],
  ]);
});

test('a macro that calls itself is refused before any step runs, also through a command', async () => {
  const { macros, commands, log } = start();
  macros.save({ name: 'a', steps: [step('log', 1), step('macro.b')] });
  macros.save({ name: 'b', steps: [step('macro.a')] });
  await expect(macros.play('a')).rejects.toThrow('“a” would call itself.');
  commands.register(command('again', { execute: () => macros.play('c') }));
  macros.save({ name: 'c', steps: [step('again')] });
  await expect(macros.play('c')).rejects.toThrow('“c” would call itself.');
  expect(log).toEqual([]);
});

test('a rename follows into the macros that call it', async () => {
  const { macros, log } = start();
  macros.save({ name: 'inner', steps: [step('log', 1)] });
  macros.save({ name: 'outer', steps: [step('macro.inner')] });
  macros.save({ ...macros.get('inner'), name: 'renamed' }, 'inner');
  await macros.play('outer');
  expect([log, macros.list().map(({ name }) => name)]).toEqual([[1], ['outer', 'renamed']]);
});

test('cancelling ends a step that never finishes', async () => {
  const { macros, commands, log } = start();
  commands.register(command('hang', { execute: () => new Promise(() => macros.cancel()) }));
  macros.save({ name: 'a', steps: [step('hang'), step('log', 1)] });
  expect([await macros.play('a'), log, macros.isPlaying()]).toEqual([
    { name: 'a', steps: 1, cancelled: true },
    [],
    false,
  ]);
});

test('for each row, that row is the selection and $row, and the selection comes back', async () => {
  const { macros, commands, selection, log } = start();
  commands.register(
    command('note', { execute: (row) => log.push([row, ...selection.getSelected()]) }),
  );
  macros.save({ name: 'a', steps: [step('note', '$row')] });
  selection.select(['x', 'y']);
  await macros.play('a', {}, { rows: selection.getSelected() });
  expect([log, selection.count()]).toEqual([
    [
      ['x', 'x'],
      ['y', 'y'],
    ],
    2,
  ]);
});

test("an app's own page.next plays like any command, for each row too", async () => {
  const { macros, commands, log } = start();
  commands.register(command('page.next', { execute: (count) => log.push(count) }));
  macros.save({ name: 'a', steps: [step('page.next', 2)] });
  await macros.play('a');
  await macros.play('a', {}, { rows: ['x'] });
  expect(log).toEqual([2, 2]);
});

test.each([undefined, null, { target: 5 }])('a step on the page needs a target: %j', (first) => {
  const { macros } = start();
  const save = () => macros.save({ name: 'a', steps: [step('page.edit', first)] });
  expect(codeOf(save)).toBe('invalid-argument');
});
