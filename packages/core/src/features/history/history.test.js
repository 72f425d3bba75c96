import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCtrlK, density, history, views } from '@ctrlk/core';
import { command, heard, make, memoryGrid } from '#support/instance.js';
import { check } from '#support/properties.js';

const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** A document that is a list, with a command that appends to it. */
function withList(ctrlk = make({ features: [history] }).init(), wait) {
  const list = [];
  const later = (ms, task) => (wait ? tick(ms).then(task) : task());
  ctrlk.commands.register(
    command('add', {
      execute: (item, ms) => later(ms, () => list.push(item)),
      undo: (_, item, ms) => later(ms, () => expect(list.pop()).toBe(item)),
    }),
  );
  return { ...ctrlk, list, add: (...args) => ctrlk.commands.execute('add', ...args) };
}

test('any sequence of commands, undos, redos and jumps agrees with a simple model', async () => {
  const action = fc.oneof(fc.constantFrom('add', 'add', 'undo', 'redo'), fc.nat());
  const property = fc.asyncProperty(fc.array(action, { maxLength: 40 }), async (actions) => {
    const {
      history: manager,
      list,
      add,
    } = withList(createCtrlK({ features: [history], storage: 'memory' }));
    // The model: each entry is the whole list at that point, and knows the child last visited.
    const start = { list: [] };
    const entries = [];
    let at = start;
    const goTo = (entry) => {
      for (let each = entry; each.parent; each = each.parent) each.parent.next = each;
      at = entry;
    };
    for (const next of actions) {
      if (next === 'add') {
        add(entries.length);
        entries.push({ parent: at, list: [...at.list, entries.length] });
        goTo(entries.at(-1));
      } else if (next === 'undo' || next === 'redo') {
        const target = next === 'undo' ? at.parent : at.next;
        expect(await manager[next]()).toBe(Boolean(target));
        goTo(target ?? at);
      } else if (entries.length) {
        await manager.jumpTo((next % entries.length) + 1);
        goTo(entries[next % entries.length]);
      }
      expect([list, manager.canUndo(), manager.canRedo(), manager.getHistory().length]).toEqual([
        at.list,
        at !== start,
        Boolean(at.next),
        entries.length,
      ]);
    }
  });
  await check(property, 150);
});

test('200 entries are kept: old branches go first, then the oldest steps', async () => {
  const { history, list, add } = withList();
  add('branch');
  history.undo();
  for (let n = 0; n < 200; n++) add(n);
  expect(history.getHistory().every(({ isApplied }) => isApplied)).toBe(true);
  add(200);
  expect(history.getHistory()).toHaveLength(200);
  await history.jumpTo(null);
  expect(list).toEqual([0]);
});

test('async commands and undos run in order, however quickly they are asked for', async () => {
  const { history, commands, list } = withList(undefined, true);
  commands.run('add', 'shortcut', 'slow', 20);
  commands.run('add', 'shortcut', 'quick', 0);
  commands.run('history.undo', 'shortcut');
  commands.run('history.undo', 'shortcut');
  commands.run('history.undo', 'shortcut');
  expect([await history.redo(), list]).toEqual([true, ['slow']]);
});

test('a failed undo is reported, and its entry stays', async () => {
  const ctrlk = make({ features: [history] });
  const errors = heard(ctrlk, 'error');
  let isOnline = false;
  ctrlk.commands.register(
    command('Post', { undo: async () => isOnline || Promise.reject(new Error('Offline')) }),
  );
  ctrlk.commands.execute('Post');
  expect([await ctrlk.history.undo(), ctrlk.history.canUndo(), errors[0].notice]).toEqual([
    false,
    true,
    'Could not undo “Post”: Offline',
  ]);
  isOnline = true;
  expect(await ctrlk.history.undo()).toBe(true);
});

test('a failed command, and what an undoable command or an undo runs itself, make no entry', async () => {
  const { history, commands, add } = withList();
  commands.register(command('both', { execute: () => [add(1), add(2)], undo: () => add(3) }));
  commands.register(
    command('broken', { execute: () => Promise.reject(new Error('No')), undo() {} }),
  );
  await expect(commands.execute('broken')).rejects.toThrow('No');
  commands.execute('both');
  await history.undo();
  expect(history.getHistory().map(({ commandId }) => commandId)).toEqual(['both']);
});

test("CtrlK's own changes are undone and redone", async () => {
  const ctrlk = make({ features: [history, density, views] }).init();
  const events = ['pushed', 'undo', 'redo'].map((name) => heard(ctrlk, `history:${name}`));
  const grid = memoryGrid('saved');
  ctrlk.views.setGridAdapter(grid);
  ctrlk.views.save('a');
  grid.state = 'mine';
  ctrlk.commands.execute('density.cycle');
  ctrlk.commands.execute('views.slot1');
  const seen = [];
  for (const move of ['undo', 'undo', 'redo', 'redo'])
    seen.push([await ctrlk.history[move](), ctrlk.density.get(), grid.state].join(' '));
  expect(seen).toEqual([
    'true spacious mine',
    'true comfortable mine',
    'true spacious mine',
    'true comfortable saved',
  ]);
  expect(events.map(([first]) => first.commandId)).toEqual([
    'density.cycle',
    'views.slot1',
    'density.cycle',
  ]);
});
