import { expect, test } from 'vitest';
import { settings, views } from '@ctrlk/core';
import { codeOf, heard, make, storageWith } from '#support/instance.js';

const PAGE_SIZE = { type: 'number', default: 50, min: 10, title: 'Page size' };
const start = (options) => make({ features: [settings, views], ...options }).init();

test('a setting has a default, is checked, reports changes and is stored', () => {
  const storage = storageWith();
  const ctrlk = start({ storage });
  const changes = heard(ctrlk, 'setting:changed');
  ctrlk.settings.define('size', PAGE_SIZE);
  ctrlk.settings.set('size', 20);
  ctrlk.settings.set('size', 20);
  expect([5, '30', NaN].map((wrong) => codeOf(() => ctrlk.settings.set('size', wrong)))).toEqual(
    Array(3).fill('invalid-setting'),
  );
  expect(codeOf(() => ctrlk.settings.get('nope'))).toBe('setting-not-found');

  const later = start({ storage }).settings;
  later.define('size', PAGE_SIZE);
  expect(later.get('size')).toBe(20);
  later.define('size', { ...PAGE_SIZE, min: 25 });
  expect(later.get('size')).toBe(50);
  ctrlk.settings.reset('size');
  expect(changes).toEqual([
    { key: 'size', value: 20, previous: 50 },
    { key: 'size', value: 50, previous: 20 },
  ]);
});

test.each([
  { type: 'date', default: 1 },
  { type: 'choice', default: 'c', choices: ['a'] },
  { type: 'boolean' },
  { ...PAGE_SIZE, storage: 'disk' },
])('the definition %j is refused', (definition) =>
  expect(codeOf(() => start().settings.define('a', definition))).toBe('invalid-setting'),
);

test('a setting can choose its storage', () => {
  const [shared, own] = [storageWith(), storageWith()];
  const { settings } = start({ storage: shared, userId: 'ana' });
  settings.define('size', { ...PAGE_SIZE, storage: own });
  settings.set('size', 20);
  expect([shared.contents, Object.keys(own.contents)]).toEqual([
    {},
    ['ctrlk:default:ana:settings:size'],
  ]);
});

test("the user's settings win over init, for that user, until reset", () => {
  const ctrlk = start({ storage: storageWith(), userId: 'ana' });
  ctrlk.settings.set('ctrlk.theme', 'dark');
  ctrlk.settings.set('ctrlk.maxViews', 8);
  expect([ctrlk.init({ theme: 'light' }).options.theme, ctrlk.views.getMaxViews()]).toEqual([
    'dark',
    8,
  ]);
  expect(ctrlk.init({ userId: 'ben' }).options.theme).toBe('light');
  ctrlk.init({ userId: 'ana' }).settings.reset('ctrlk.theme');
  expect([ctrlk.options.theme, ctrlk.settings.get('ctrlk.theme')]).toEqual(['light', 'light']);
});
