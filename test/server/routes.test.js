import { beforeAll, expect, test } from 'vitest';
import { tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

const backend = useBackend();
const ORIGIN = 'https://app.example';
let server;
beforeAll(
  async () =>
    void (server = await backend.start(['--max-views-per-team', '5', '--origins', ORIGIN])),
);

const as = (user, team) => async (method, path, body) =>
  server.call(await tokenFor(user, team), method, `/v1${path}`, body);
const view = (name, more) => ({ name, scope: 'team', state: { filter: 'needle' }, ...more });
const nested = (depth) => `{"name":"a","state":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}`;

test('every route but health needs a good token', async () => {
  const unsigned = `${btoa('{"alg":"none"}').replaceAll('=', '')}.${(await tokenFor('a', 't')).split('.')[1]}.`;
  const bad = [
    undefined,
    'junk',
    unsigned,
    tokenFor('a', 't', { secret: 'another' }),
    tokenFor('a', 't', { exp: 1 }),
    tokenFor('a', 't', { exp: null }),
    tokenFor('a'),
    tokenFor(undefined, 't'),
  ];
  for (const route of [
    'GET /views',
    'POST /views',
    'GET /views/x',
    'DELETE /views/x',
    'POST /views/x/uses',
    'GET /library',
    'POST /library',
    'GET /library/x',
    'DELETE /library/x',
    'GET /account',
    'POST /account/read',
    'POST /account/write',
    'GET /storage',
    'PUT /storage/k',
    'DELETE /storage/k',
  ]) {
    const [method, path] = route.split(' ');
    for (const token of bad)
      expect((await server.call(await token, method, `/v1${path}`)).status, route).toBe(401);
  }
  expect(await server.call(undefined, 'GET', '/health')).toEqual({
    status: 200,
    body: { ok: true },
  });
});

test('a view is seen by its audience alone, and removed by its owner alone', async () => {
  const [lead, colleague, stranger] = [
    as('lead', 'one'),
    as('colleague', 'one'),
    as('lead', 'two'),
  ];
  const [shared, own] = await Promise.all(
    [view("'; drop table views --"), view('Mine', { scope: 'private' })].map(
      async (each) => `/views/${(await lead('POST', '/views', each)).body.id}`,
    ),
  );
  expect((await colleague('GET', shared)).body).toMatchObject({
    name: "'; drop table views --",
    owner: 'lead',
    state: { filter: 'needle' },
    useCount: 0,
  });
  const tries = [
    colleague('GET', own),
    colleague('DELETE', own),
    stranger('GET', shared),
    stranger('DELETE', shared),
    colleague('DELETE', shared),
  ];
  expect((await Promise.all(tries)).map(({ status }) => status)).toEqual([404, 404, 404, 404, 403]);
  expect(
    await Promise.all(
      [lead, colleague, stranger].map(
        async (user) => (await user('GET', '/views')).body.views.length,
      ),
    ),
  ).toEqual([2, 1, 0]);
  expect([(await lead('DELETE', shared)).status, (await lead('GET', shared)).status]).toEqual([
    204, 404,
  ]);
});

test('the list is sorted and paged, and leaves out what has expired', async () => {
  const user = as('a', 'sorting');
  const ids = [];
  for (const name of ['b', 'C', 'a']) ids.push((await user('POST', '/views', view(name))).body.id);
  const brief = (await user('POST', '/views', view('gone', { expiresIn: 1 }))).body.id;
  await user('POST', `/views/${ids[1]}/uses`);
  await expect.poll(async () => (await user('GET', `/views/${brief}`)).status).toBe(404);
  const page = async (query) =>
    user('GET', `/views?${query}`).then(({ body }) => [
      body.views.map(({ name }) => name).join(''),
      body.nextOffset,
    ]);
  expect([
    await page('sort=name&limit=2'),
    await page('sort=name&limit=2&offset=2'),
    await page('sort=useCount&limit=1'),
  ]).toEqual([
    ['ab', 2],
    ['C', null],
    ['C', 1],
  ]);
});

test('each limit is refused by name just past it, and not at it', async () => {
  const user = as('a', 'limits');
  const outcome = async (body) =>
    user('POST', '/views', body).then(({ status, body: answer }) => answer.code ?? status);
  const ofLength = (length) => view('a', { state: { a: 'x'.repeat(length - 8) } });
  const bodies = [
    nested(30),
    nested(31),
    nested(50_000),
    ofLength(100_000),
    ofLength(100_001),
    ofLength(530_000),
    '{',
    view(''),
    view('a\0'),
    view('a', { state: [] }),
    '{"name":"a","state":{"__proto__":{}}}',
  ];
  const outcomes = [];
  for (const body of bodies) outcomes.push(await outcome(body));
  expect(outcomes).toEqual([
    201,
    'too-deep',
    'too-deep',
    201,
    'too-large',
    'too-large',
    ...Array(5).fill('invalid'),
  ]);
  const race = await Promise.all(Array.from({ length: 8 }, () => outcome(view('a'))));
  expect(race.sort()).toEqual([201, 201, 201, ...Array(5).fill('too-many-views')]);
});

test("storage is each user's own, in any team", async () => {
  const [key, user] = ['app:views:/a%0A東京', as('a', 'storage')];
  for (const value of ['one', 'two'])
    await user('PUT', `/storage/${encodeURIComponent(key)}`, { value });
  expect(
    await Promise.all(
      [user, as('b', 'storage'), as('a', 'other')].map(
        async (each) => (await each('GET', '/storage')).body.entries,
      ),
    ),
  ).toEqual([[{ key, value: 'two' }], [], [{ key, value: 'two' }]]);
  await user('DELETE', `/storage/${encodeURIComponent(key)}`);
  expect((await user('GET', '/storage')).body.entries).toEqual([]);
});

test('only listed origins are allowed, and logs are JSON with no token, name or state', async () => {
  const allowed = async (origin) =>
    (
      await fetch(`${server.url}/v1/views`, {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'GET' },
      })
    ).headers.get('access-control-allow-origin');
  expect([await allowed(ORIGIN), await allowed('https://other.example')]).toEqual([ORIGIN, null]);
  await as('a', 'logs')('POST', '/views', view('needle'));
  await as('a', 'logs')('PUT', '/storage/needle', { value: 'needle' });
  await expect.poll(server.log).toContain('/v1/storage/:key');
  expect(
    server
      .log()
      .trim()
      .split('\n')
      .every((line) => JSON.parse(line).level),
  ).toBe(true);
  expect(server.log()).not.toMatch(/needle|eyJ/);
  expect(server.log().match(/"origin":"[^"]*"/g)).toEqual(['"origin":"https://other.example"']);
});

test('each app sees its own views, and those that were published for no app', async () => {
  const user = as('a', 'apps');
  await user('POST', '/views', view('any'));
  const { id } = (await user('POST', '/views?app=claims', view('claims'))).body;
  const names = async (query) =>
    (await user('GET', `/views?sort=name&${query}`)).body.views.map(({ name }) => name);
  expect([await names('app=claims'), await names('app=payroll'), await names('')]).toEqual([
    ['any', 'claims'],
    ['any'],
    ['any', 'claims'],
  ]);
  expect((await user('GET', `/views/${id}?app=payroll`)).status).toBe(404);
});

test("one user cannot take a colleague's room", async () => {
  const publish = async (user) => (await as(user, 'quota')('POST', '/views', view('a'))).status;
  while ((await publish('greedy')) === 201);
  expect(await publish('colleague')).toBe(201);
});

test('a wrong name is refused in plain words', async () => {
  const refusal = async (name) =>
    (await as('a', 'words')('POST', '/views', view(name))).body.message;
  expect(await Promise.all(['', 'x'.repeat(201), 'Due \ud83d', 7, undefined].map(refusal))).toEqual(
    [
      'The name is empty.',
      'The name is longer than 200 characters.',
      'The name holds a character that cannot be stored, such as half of an emoji.',
      'The name must be a text.',
      'The name is missing.',
    ],
  );
});

test('a change is stored only over the revision that it names, and a bad one holds up no other', async () => {
  const user = as('writer', 'account');
  const { store } = (await user('GET', '/account')).body;
  const change = (key, revision, replaces = null, value = 'text') => ({
    key,
    value,
    revision,
    replaces,
    history: replaces ? [replaces] : [],
    editedAt: 1,
  });
  const write = async (...changes) =>
    (await user('POST', '/account/write', { store, changes })).body.outcomes.map(
      ({ status }) => status,
    );
  expect(await write(change('\ud83d', 'a'), change('k', 'a'), change('k', 'b'))).toEqual([
    'refused',
    'stored',
    'stale',
  ]);
  expect(await write(change('k', 'b', 'a', null))).toEqual(['stored']);
  expect((await user('POST', '/account/read', { store, keys: ['k'] })).body.records).toEqual([
    { key: 'k', value: null, revision: 'b', history: ['a'], editedAt: 1 },
  ]);
  expect(
    (await as('other', 'account')('POST', '/account/write', { store, changes: [change('k', 'a')] }))
      .body.code,
  ).toBe('other-store');
});
