// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { features } from '../../packages/runtime/src/features.js';
import { codeOf, command, make } from '../support/instance.js';

const steps = (count, commandId = 'step') =>
  Array(count).fill({ commandId, title: 'Step', args: [] });
const fileOf = (more) => JSON.stringify({ format: 'ctrlk', version: 1, ...more });

test.each([
  ['a shortcut', 200, 'invalid-shortcut', ({ keys }, size) => keys.bind('k'.padEnd(size), 'a')],
  [
    'an alias',
    60,
    'invalid-argument',
    ({ keymap }, size) => keymap.setAlias('a', 'x'.repeat(size)),
  ],
  ["a view's name", 200, 'invalid-argument', ({ views }, size) => views.save('x'.repeat(size))],
  [
    'a macro',
    500,
    'invalid-argument',
    ({ macros }, size) => macros.save({ name: 'a', steps: steps(size) }),
  ],
  ['a file', 5_000_000, 'invalid-file', ({ keymap }, size) => keymap.import(fileOf().padEnd(size))],
  [
    'a macro in a file',
    500,
    'invalid-file',
    ({ keymap }, size) => keymap.import(fileOf({ macros: { a: steps(size) } })),
  ],
  [
    'a text setting',
    10_000,
    'invalid-setting',
    ({ settings }, size) =>
      settings.define(`s${size}`, { type: 'text', default: 'x'.repeat(size) }),
  ],
])('%s may have the size %i and no more', (_, limit, code, give) => {
  const ctrlk = make({ features }).init();
  expect([limit, limit + 1].map((size) => codeOf(() => give(ctrlk, size)))).toEqual([
    'no error',
    code,
  ]);
});

test('a playback has at most 10,000 steps, and calls of other macros count', async () => {
  const { commands, macros } = make({ features }).init();
  let ran = 0;
  commands.register(command('step', { execute: () => void ran++ }));
  const save = (name, ...parts) => macros.save({ name, steps: parts.flat() });
  save('none');
  save('calls', steps(498, 'macro.none'), steps(1));
  save('at', steps(20, 'macro.calls'));
  save('past', steps(20, 'macro.calls'), steps(1));
  save('more', steps(500, 'macro.past'));
  for (const name of ['past', 'more'])
    await expect(async () => macros.play(name)).rejects.toMatchObject({ code: 'macro-refused' });
  await macros.play('at');
  expect(ran).toBe(20);
});
