import { expect, onTestFinished, test, vi } from 'vitest';
import { density } from '@ctrlk/core';
import storageV1 from '../../../../test/fixtures/storage-v1.json';
import { command, heard, make, storageWith } from '#support/instance.js';

const NOTES = {
  name: 'notes',
  version: 2,
  isValid: (data) => typeof data === 'string',
  migrate: (data) => data.text,
};
const KEY = 'ctrlk:default::notes:a';
const notesOf = (options) => make(options).storage.collection(NOTES);

test('apps and users do not see each other, whatever their names hold', () => {
  const storage = storageWith();
  notesOf({ storage, appId: 'a:b', userId: 'c' }).set('x#1:%3A', 'mine');
  expect(notesOf({ storage, appId: 'a', userId: 'b:c' }).entries().size).toBe(0);
  expect([...notesOf({ storage, appId: 'a:b', userId: 'c' }).entries()]).toEqual([
    ['x#1:%3A', 'mine'],
  ]);
});

test("two tabs that have not yet seen each other's write keep both records", () => {
  const [first, second] = [storageWith(), storageWith()];
  notesOf({ storage: first }).set('a', 'one');
  notesOf({ storage: second }).set('b', 'two');
  const merged = storageWith({ ...first.contents, ...second.contents });
  expect(Object.fromEntries(notesOf({ storage: merged }).entries())).toEqual({
    a: 'one',
    b: 'two',
  });
});

test.each(['{"v":2,"da', '{"v":3,"data":"newer"}', '{"v":2,"data":7}', 'null', ''])(
  'the record %j is set aside and never overwritten',
  (text) => {
    const storage = storageWith({ [KEY]: text });
    const notes = notesOf({ storage });
    expect(notes.get('a')).toBeUndefined();
    notes.set('a', 'fresh');
    expect([...notesOf({ storage }).entries()]).toEqual([['a', 'fresh']]);
    notes.delete('a');
    expect(storage.contents).toEqual({ [KEY]: text });
  },
);

test('an older record is migrated', () => {
  expect(
    notesOf({ storage: storageWith({ [KEY]: '{"v":1,"data":{"text":"old"}}' }) }).get('a'),
  ).toBe('old');
});

test('a failed save is reported, and the record lasts in memory', () => {
  const ctrlk = make({ storage: { ...storageWith(), setItem: () => JSON.parse('{') } });
  const errors = heard(ctrlk, 'error');
  const notes = ctrlk.storage.collection(NOTES);
  expect([notes.set('a', 'kept'), notes.get('a')]).toEqual([false, 'kept']);
  expect(errors).toMatchObject([
    { source: 'storage', error: { code: 'storage-write-failed' }, notice: expect.any(String) },
  ]);
});

test('blocked storage falls back to memory, and the doctor says so', () => {
  const blocked = vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => JSON.parse('{'));
  onTestFinished(() => blocked.mockRestore());
  const ctrlk = make({ storage: 'local' });
  const notes = ctrlk.storage.collection(NOTES);
  notes.set('a', 'kept');
  expect([...notes.entries()]).toEqual([['a', 'kept']]);
  expect(ctrlk.doctor().issues).toMatchObject([{ code: 'storage-unavailable' }]);
});

test('a storage that cannot list its keys works', () => {
  const storage = { ...storageWith(), key: undefined };
  notesOf({ storage }).set('a', 'one');
  expect([...notesOf({ storage }).entries()]).toEqual([['a', 'one']]);
});

test('only the 100 best-used commands are remembered, the latest among them', () => {
  const storage = storageWith();
  const { usage } = make({ storage }).commands;
  for (let n = 0; n < 120; n++) usage.record(`c${n}`);
  expect(Object.keys(storage.contents)).toHaveLength(100);
  expect(storage.contents).toHaveProperty(['ctrlk:default::usage:c119']);
});

test('what version 1 stored opens', () => {
  const ctrlk = make({ features: [density], storage: storageWith({ ...storageV1 }) });
  ctrlk.commands.register(command('orders:export'));
  ctrlk.init({ appId: 'claims', userId: 'ana:1' });
  expect([ctrlk.density.get(), ctrlk.commands.search('')[0].id]).toEqual([
    'compact',
    'orders:export',
  ]);
});
