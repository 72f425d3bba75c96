import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCtrlK, selection } from '@ctrlk/core';
import { codeOf, heard, make, storageWith } from '#support/instance.js';
import { check } from '#support/properties.js';

const start = (options) => make({ features: [selection], ...options }).init();

test('changes are reported once, and a number is the same row as its text', () => {
  const ctrlk = start();
  const [changed, cleared] = [heard(ctrlk, 'selection:changed'), heard(ctrlk, 'selection:cleared')];
  ctrlk.selection.select([1, 'ab']);
  ctrlk.selection.select('1');
  ctrlk.selection.toggle('ab');
  ctrlk.selection.getSelected().add('not mine');
  ctrlk.selection.clear();
  expect(changed).toEqual([
    { selected: [1, 'ab'], count: 2 },
    { selected: [1], count: 1 },
    { selected: [], count: 0 },
  ]);
  expect(cleared).toHaveLength(1);
});

test('where reads the source, and replaces unless additive', () => {
  const model = start().selection;
  expect(codeOf(() => model.where(() => true))).toBe('no-rows');
  model.setSource({
    rows: () => [
      { key: 'a', due: 1 },
      { key: 'b', due: 2 },
      { key: 'c', due: 3 },
    ],
    id: 'key',
  });
  model.select('c');
  model.where(({ due }) => due === 1);
  model.where(({ due }) => due === 2, { additive: true });
  expect(model.getSelected()).toEqual(new Set(['a', 'b']));
});

test('wrong ids and unknown sets are refused, and the selection stays', () => {
  const model = start().selection;
  model.select('a');
  expect([codeOf(() => model.select(['b', null])), codeOf(() => model.intersect('nope'))]).toEqual([
    'invalid-argument',
    'set-not-found',
  ]);
  expect(model.getSelected()).toEqual(new Set(['a']));
});

test("it outlasts the instance, and is not another user's", () => {
  const storage = storageWith();
  const first = start({ storage, userId: 'ana' });
  first.selection.select(['a', 7]);
  expect(first.init({ userId: 'ben' }).selection.count()).toBe(0);
  expect(start({ storage, userId: 'ana' }).selection.getSelected()).toEqual(new Set(['a', 7]));
});

test('the set operations agree with their definitions', () => {
  const ids = fc.array(fc.integer({ min: 0, max: 9 }));
  const keeps = {
    loadSet: (_, named) => named,
    union: (a, b) => a || b,
    intersect: (a, b) => a && b,
    subtract: (a, b) => a && !b,
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(keeps)), ids));
  const property = fc.property(ids, steps, (first, operations) => {
    const model = createCtrlK({ features: [selection], storage: 'memory' }).selection;
    operations.forEach(([, named], at) => (model.replace(named), model.saveAs(`set ${at}`)));
    model.replace(first);
    let expected = first;
    operations.forEach(([operation, named], at) => {
      expected = [...Array(10).keys()].filter((id) =>
        keeps[operation](expected.includes(id), named.includes(id)),
      );
      expect(model[operation](`set ${at}`)).toEqual(new Set(expected));
    });
  });
  check(property, 150);
});
