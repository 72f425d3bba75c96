import { expect, onTestFinished, test, vi } from 'vitest';
import { share, views } from '@ctrlk/core';
import { heard, make, memoryGrid, storageWith } from '#support/instance.js';

function start(state, options) {
  const ctrlk = make({ features: [views, share], ...options }).init();
  const grid = memoryGrid(state);
  ctrlk.views.setGridAdapter(grid);
  ctrlk.share.setProvider(ctrlk.share.createLocalProvider());
  return { ...ctrlk, grid, errors: heard(ctrlk, 'error') };
}

function withFakeTime() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

test('local shared views sort, count uses, keep to their audience and expire', async () => {
  withFakeTime();
  const storage = storageWith();
  const [lead, colleague] = [
    start('overdue', { storage, userId: 'lead' }),
    start('mine', { storage, userId: 'colleague' }),
  ];
  const brief = await lead.share.publish('b', { expiresIn: 1000 });
  await lead.share.publish('a');
  const secret = await lead.share.publish('secret', { scope: 'private' });
  expect([
    await colleague.share.load(secret.id),
    await colleague.share.load(brief.id),
    colleague.grid.state,
  ]).toEqual([false, true, 'overdue']);
  const names = async (sort) =>
    (await colleague.share.list({ sort })).map(({ name }) => name).join('');
  expect([await names('name'), await names('date'), await names('useCount')]).toEqual([
    'ab',
    'ab',
    'ba',
  ]);
  vi.advanceTimersByTime(1000);
  expect([await names(), await colleague.share.load(brief.id)]).toEqual(['a', false]);
});

test('a local shared view of version 1 opens, and an unsafe one changes nothing', async () => {
  const record = (id, state) =>
    `{"v":1,"data":{"id":"${id}","name":"Old","scope":"team","owner":"lead","screen":null,"createdAt":1797850000000,"expiresAt":null,"useCount":2,"state":${state}}}`;
  const contents = {
    'ctrlk:default::shared-default:a': record('a', '{"grid:default":"old"}'),
    'ctrlk:default::shared-default:b': record('b', '{"grid:default":{"__proto__":1}}'),
  };
  const { share, grid } = start('mine', { storage: storageWith(contents) });
  await share.load('a');
  await expect(share.load('b')).rejects.toMatchObject({ code: 'invalid-view' });
  expect(grid.state).toBe('old');
});

test('updates are coalesced, and a follower drops those that are late, unsafe or for another screen', () => {
  withFakeTime();
  const sent = [];
  let hear;
  const transport = {
    broadcast: (update) => sent.push(update),
    follow: (_, listener) => ((hear = listener), () => {}),
    listBroadcasters: async () => [],
  };
  const [lead, follower] = [start(0), start('mine')];
  [lead, follower].forEach(({ share }) => share.setTransport(transport));
  lead.share.startBroadcast();
  for (let n = 1; n <= 50; n++) lead.grid.state = n;
  vi.advanceTimersByTime(1000);
  expect(sent.map(({ state }) => state['grid:default'])).toEqual([0, 50]);

  follower.share.follow('lead');
  [
    sent[1],
    sent[0],
    { ...sent[0], seq: 3, state: JSON.parse('{"__proto__":{}}') },
    { ...sent[0], seq: 4, screen: '/other' },
  ].forEach(hear);
  expect([follower.grid.state, follower.errors.map(({ error }) => error.code)]).toEqual([
    50,
    ['invalid-view'],
  ]);
});
