import { expect, test } from 'vitest';
import { density } from '@ctrlk/core';
import { codeOf, heard, make, storageWith } from '#support/instance.js';

const variables = () =>
  ['density', 'row-height', 'cell-padding', 'font-size'].map((name) =>
    document.documentElement.style.getPropertyValue(`--ctrlk-${name}`),
  );

test('cycling sets the variables and reports each change', () => {
  const ctrlk = make({ features: [density] }).init();
  const changes = heard(ctrlk, 'density:changed');
  expect(variables()).toEqual(['comfortable', '36px', '6px 12px', '14px']);
  ctrlk.density.cycle();
  expect(variables()).toEqual(['spacious', '48px', '10px 16px', '16px']);
  ctrlk.density.cycle();
  ctrlk.density.set('compact');
  expect(variables()).toEqual(['compact', '28px', '2px 8px', '12px']);
  expect(changes).toEqual([
    { level: 'spacious', previous: 'comfortable' },
    { level: 'compact', previous: 'spacious' },
  ]);
  expect(codeOf(() => ctrlk.density.set('constructor'))).toBe('invalid-argument');
});

test('each user has a level of their own, also one set before init', () => {
  const ctrlk = make({ features: [density], storage: storageWith() });
  ctrlk.density.set('compact');
  expect(['ana', 'ben', 'ana'].map((userId) => ctrlk.init({ userId }).density.get())).toEqual([
    'compact',
    'comfortable',
    'compact',
  ]);
});
