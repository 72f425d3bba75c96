import { randomUUID } from 'node:crypto';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { openSocket, tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

const backend = useBackend();
let open;
let narrow;
beforeAll(async () => {
  [open, narrow] = await Promise.all([
    backend.start(),
    backend.start(['--teams', 'team-*, /a.b, Everyone, offline_access']),
  ]);
});

async function as(server, user, teams) {
  const token = await tokenFor(user, teams);
  return {
    token,
    publish: async (name, query = '') =>
      (await server.call(token, 'POST', `/v1/views${query}`, { name, state: {} })).status,
    sees: async () =>
      (await server.call(token, 'GET', '/v1/views')).body.views.map(({ name }) => name),
  };
}

test.each([
  ['Keycloak', ['default-roles-acme', 'offline_access', 'uma_authorization', 'view-profile']],
  ['Okta', ['Everyone']],
  ['Active Directory', ['ACME\\Domain Users', 'CN=Domain Users,CN=Users,DC=acme']],
])('what %s gives everybody is no team', async (provider, common) => {
  const member = (user, team) => as(open, user, [...common, `${provider} ${team}`]);
  const ana = await member('ana', 'payroll');
  expect([await ana.publish('Overtime'), await ana.publish('No', `?team=${common[0]}`)]).toEqual([
    201, 401,
  ]);
  expect(await (await member('ben', 'payroll')).sees()).toEqual(['Overtime']);
  expect(await (await member('cem', 'warehouse')).sees()).toEqual([]);
  expect(await (await as(open, 'dan', common)).publish('No')).toBe(401);
});

test('the operator says which values are teams, and never a built-in role', async () => {
  const values = ['team-a', '/a.b', 'Everyone', 'offline_access', 'my-team-a', '/axb', 'employee'];
  const statuses = [];
  for (const value of values) statuses.push(await (await as(narrow, 'eva', [value])).publish('A'));
  expect(statuses).toEqual([201, 201, 201, 401, 401, 401, 401]);
  expect(await (await as(open, 'eva', 'All Users')).publish('An app’s one team')).toBe(201);
});

test('a view published to what is no longer a team stays with its owner alone', async () => {
  const roles = ['staff', 'team-b'];
  await (await as(open, 'fay', roles)).publish('For all staff');
  expect(await (await as(narrow, 'fay', roles)).sees()).toEqual(['For all staff']);
  expect(await (await as(narrow, 'gus', roles)).sees()).toEqual([]);
});

test('a token of over 20 kB works to its last group, for views and live rooms', async () => {
  const groups = Array.from({ length: 450 }, () => randomUUID());
  const [many, one] = [await as(open, 'hal', groups), await as(open, 'ida', groups.at(-1))];
  await one.publish('In the last');
  expect([many.token.length > 20_000, await many.sees()]).toEqual([true, ['In the last']]);
  const sockets = await Promise.all([one, many].map(({ token }) => openSocket(open.url, token)));
  onTestFinished(() => sockets.forEach((socket) => socket.close()));
  await sockets[0].emitWithAck('broadcast', { startedAt: 1, seq: 7, screen: '/', state: {} });
  expect((await sockets[1].emitWithAck('follow', 'ida')).result.seq).toBe(7);
});
