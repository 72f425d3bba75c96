import { expect, test, vi } from 'vitest';
import {
  columns,
  density,
  EventBus,
  filters,
  gridCommands,
  selection,
  views,
  ViewStateManager,
} from '@ctrlk/core';
import { codeOf, heard, make, memoryGrid, storageWith } from '#support/instance.js';

const slots = (manager) => manager.getSlots().map(({ slot, name }) => `${slot} ${name}`);
const start = (options) => make({ features: [views, density], ...options }).init();

test('by itself, it keeps slots for life and evicts the least recently used', () => {
  const bus = new EventBus();
  const manager = new ViewStateManager(bus, { maxViews: 3 });
  const [saved, evicted] = [heard({ bus }, 'view:saved'), heard({ bus }, 'view:evicted')];
  ['a', 'b', 'c'].forEach((name) => manager.save(name));
  manager.load('a');
  manager.save('d');
  expect(slots(manager)).toEqual(['1 a', '2 d', '3 c']);
  expect(saved.at(-1)).toEqual({
    name: 'd',
    slot: 2,
    shortcut: 'Ctrl+2',
    totalSaved: 3,
    maxViews: 3,
    remaining: 0,
    evicted: 'b',
  });
  expect(evicted).toMatchObject([{ name: 'b', reason: 'limit', maxViews: 3 }]);
  manager.delete('a');
  manager.save('c');
  manager.rename('d', 'e');
  expect([slots(manager), manager.load('a'), manager.delete('a')]).toEqual([
    ['2 e', '3 c'],
    false,
    false,
  ]);
  expect(codeOf(() => manager.save('c', { overwrite: false }))).toBe('view-exists');
  manager.setMaxViews(1);
  expect(slots(manager)).toEqual(['3 c']);
});

test('a view past slot 9 has no key', () => {
  const manager = new ViewStateManager(new EventBus(), { maxViews: 10 });
  for (let n = 1; n <= 10; n++) manager.save(`v${n}`);
  expect(
    manager
      .getSlots()
      .slice(8)
      .map(({ shortcut }) => shortcut),
  ).toEqual(['Ctrl+9', null]);
});

test('the limit and the slots count for each scope', () => {
  let screen = 'orders';
  const { views } = start({ maxViews: 1, viewScope: () => screen });
  views.save('a');
  views.save('b', { scope: 'claims' });
  expect(slots(views)).toEqual(['1 a']);
  screen = 'claims';
  expect(slots(views)).toEqual(['1 b']);
});

test('two tabs that take the same slot at once keep both views', () => {
  const tabs = [storageWith(), storageWith()];
  tabs.forEach((storage, at) => start({ storage }).views.save(`tab ${at}`));
  expect(
    slots(start({ storage: storageWith({ ...tabs[0].contents, ...tabs[1].contents }) }).views),
  ).toEqual(['1 tab 0', '2 tab 1']);
});

test('no view is evicted for one that could not be stored', () => {
  const storage = storageWith();
  const { views } = start({ storage, maxViews: 1 });
  views.save('kept');
  storage.setItem = () => JSON.parse('{');
  views.save('unsaved');
  expect(Object.keys(storage.contents)).toEqual(['ctrlk:default::views:%0Akept']);
});

test('a view holds a copy of density, grids and providers, and one that fails stops no other', () => {
  const ctrlk = start();
  const errors = heard(ctrlk, 'error');
  const grid = memoryGrid({ page: 2 });
  ctrlk.views.setGridAdapter(grid);
  ctrlk.views.registerProvider('broken', { capture: () => 1, restore: () => JSON.parse('{') });
  ctrlk.density.set('compact');
  ctrlk.views.save('a');
  grid.state.page = 9;
  ctrlk.density.set('spacious');
  ctrlk.views.load('a');
  expect([grid.state, ctrlk.density.get(), errors[0].source]).toEqual([
    { page: 2 },
    'compact',
    'view:app:broken',
  ]);
});

test('a view waits for its grid, and an auto-save keeps what is waiting or still being applied', async () => {
  const storage = storageWith();
  const first = start({ storage });
  first.views.setGridAdapter(memoryGrid({ page: 2 }));
  first.views.autoSave();

  const { views } = start({ storage });
  expect(views.autoRestore()).toBe(true);
  views.autoSave();
  let finish;
  const grid = {
    captureState: () => ({ page: 0 }),
    restoreState: vi.fn(() => new Promise((resolve) => (finish = resolve))),
  };
  views.setGridAdapter(grid);
  expect([grid.restoreState.mock.calls, views.capture()['grid:default']]).toEqual([
    [[{ page: 2 }]],
    { page: 2 },
  ]);
  finish();
  await expect.poll(() => views.capture()['grid:default']).toEqual({ page: 0 });
});

test('what waits on one screen is not applied on another', () => {
  let screen = 'orders';
  const { views } = start({ viewScope: () => screen });
  const remove = views.setGridAdapter(memoryGrid('orders'));
  views.save('a');
  remove();
  views.load('a');
  screen = 'claims';
  const grid = memoryGrid('claims');
  views.setGridAdapter(grid);
  expect(grid.state).toBe('claims');
});

test('the hooks can add to a view and read it back', () => {
  const { views, hooks } = start();
  const restored = vi.fn();
  hooks.add('view:capture', (state) => ({ ...state, mine: 1 }));
  hooks.add('view:restore', restored);
  views.load(views.save('a').name);
  expect(restored).toHaveBeenCalledWith({ density: null, mine: 1 }, { source: 'view' });
});

test('an adapter with only the two required methods is offered nothing that it cannot serve', () => {
  const ctrlk = make({ features: [views, columns, selection, filters, gridCommands] }).init();
  ctrlk.views.setGridAdapter(memoryGrid({}));
  expect(ctrlk.commands.list().map(({ id }) => id)).toEqual(['views.save', 'views.reopenOn']);
  expect([ctrlk.columns.search('a'), ctrlk.columns.jumpTo('a'), ctrlk.filters.getActive()]).toEqual(
    [[], false, []],
  );
});
