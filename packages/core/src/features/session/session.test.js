import { expect, test } from 'vitest';
import { session } from '@ctrlk/core';
import { heard, make, storageWith } from '#support/instance.js';

const start = (storage) => make({ features: [session], storage }).init();

test('progress counts the batch, and the next record goes round', () => {
  const ctrlk = start();
  const reviewed = heard(ctrlk, 'session:reviewed');
  const { session } = ctrlk;
  session.setBatch([1, 2, 3, 3]);
  session.markReviewed('1');
  session.markReviewed('outsider');
  session.markDirty(2);
  expect(session.getProgress()).toEqual({
    visited: 1,
    reviewed: 1,
    dirty: 1,
    total: 3,
    percent: 33,
  });
  expect(reviewed[0]).toMatchObject({ id: '1', progress: { reviewed: 1 } });
  expect([1, 2, 3].map(() => session.nextUnreviewed())).toEqual([2, 3, 2]);
  [2, 3].forEach((id) => session.markReviewed(id));
  expect(session.nextUnreviewed()).toBeNull();
  session.reset();
  expect(session.getProgress()).toEqual({
    visited: 0,
    reviewed: 0,
    dirty: 0,
    total: 0,
    percent: 0,
  });
});

test('tabs share a batch, which keeps its progress when set again and loses it for another', () => {
  const storage = storageWith();
  const [first, second] = [start(storage).session, start(storage).session];
  first.setBatch(['a', 'b', 'c'], 'Monday');
  first.markReviewed('a');
  second.setBatch(['c', 'b', 'a'], 'Monday');
  second.markReviewed('b');
  expect(first.getProgress().reviewed).toBe(2);
  first.setBatch(['a', 'b'], 'Monday');
  expect(second.isReviewed('a')).toBe(false);
});
