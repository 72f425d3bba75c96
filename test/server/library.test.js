import { beforeAll, expect, test } from 'vitest';
import { tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

const backend = useBackend();
let server;
beforeAll(async () => void (server = await backend.start(['--profile-publishers', 'admin-*'])));

const as =
  (user, team, app = 'yard') =>
  async (method, path = '', body = undefined) =>
    server.call(await tokenFor(user, team), method, `/v1/library${path}?app=${app}`, body);
const item = (kind, content = { a: 1 }) => ({ kind, name: "'; drop table library --", content });

test('an item is seen by its team in its app, replaced by publishing again, and removed by its owner alone', async () => {
  const [lead, colleague] = [as('lead', 'one'), as('colleague', 'one')];
  const { id } = (await lead('POST', '', item('macro'))).body;
  const [{ revision }] = (await colleague('GET')).body.items;
  expect((await lead('POST', '', item('macro', ['new']))).body.id).toBe(id);
  const { body } = await colleague('GET', `/${id}`);
  expect([body, body.revision === revision]).toMatchObject([
    { ...item('macro', ['new']), owner: 'lead' },
    false,
  ]);

  for (const stranger of [as('lead', 'two'), as('lead', 'one', 'shop')])
    expect([
      (await stranger('GET')).body.items,
      (await stranger('GET', `/${id}`)).status,
      (await stranger('DELETE', `/${id}`)).status,
    ]).toEqual([[], 404, 404]);
  expect([
    (await colleague('DELETE', `/${id}`)).status,
    (await lead('DELETE', `/${id}`)).status,
    (await lead('GET')).body.items,
  ]).toEqual([403, 204, []]);
});

test('only those whom the operator names publish a profile, each under a name of their own', async () => {
  const statuses = [];
  for (const user of ['clerk', 'admin-ann', 'admin-bo'])
    statuses.push((await as(user, 'three')('POST', '', item('profile'))).status);
  expect(statuses).toEqual([403, 201, 409]);
});

test.each([
  ['an unknown kind', item('script'), 400],
  ['no content', { kind: 'text', name: 'a' }, 400],
  ['too much', item('text', 'x'.repeat(100_001)), 413],
])('%s is refused', async (_, body, status) =>
  expect((await as('lead', 'four')('POST', '', body)).status).toBe(status),
);

test('a user keeps 100 items and a team 500, and one that is there can still be replaced', async () => {
  const publish = (user, name) => as(user, 'full')('POST', '', { ...item('text', 'x'), name });
  const fill = async (user) => {
    for (let at = 0; at < 100; at++) await publish(user, `Text ${at}`);
  };
  const refusal = async (user) => (await publish(user, 'One more')).status;
  await fill('a');
  expect([await refusal('a'), (await publish('a', 'Text 0')).status < 300]).toEqual([409, true]);
  for (const user of 'bcde') await fill(user);
  expect([await refusal('f'), (await as('f', 'full')('GET')).body.items.length]).toEqual([
    409, 500,
  ]);
}, 60_000);
