import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../demo/static-server.js';
import { tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

const backend = useBackend();
const now = () => Math.floor(Date.now() / 1000);

/** An identity provider on loopback, and a server that trusts it. */
async function start(args = ['--jwt-audience', 'ctrlk']) {
  let keys;
  const provider = {
    isUp: true,
    asked: 0,
    rotate: async (kid, alg = 'RS256') => (keys = { kid, alg, ...(await generateKeyPair(alg)) }),
    token: (claims) =>
      new SignJWT({
        sub: 'ana',
        aud: ['account', 'ctrlk'],
        team: 'red',
        exp: now() + 600,
        ...claims,
      })
        .setProtectedHeader({ alg: keys.alg, kid: keys.kid })
        .sign(keys.privateKey),
  };
  await provider.rotate('first');
  const intercept = (_, response) => {
    provider.asked++;
    return exportJWK(keys.publicKey).then((key) =>
      response
        .writeHead(provider.isUp ? 200 : 503)
        .end(JSON.stringify({ keys: [{ ...key, kid: keys.kid }] })),
    );
  };
  const site = await serve({}, { intercept });
  onTestFinished(site.close);
  const server = await backend.start(['--jwks-url', site.url, ...args], { CTRLK_JWT_SECRET: '' });
  const call = async (claims, method = 'GET', path = '/views', body) =>
    server.call(await provider.token(claims), method, `/v1${path}`, body);
  return { provider, server, call, status: async (claims) => (await call(claims)).status };
}

test.each([
  ['Entra', 'tid', { tid: '9188040d-0000-4000-8000-000000000000' }],
  ['Auth0', 'https://app.example/team', { 'https://app.example/team': 'claims' }],
  ['Keycloak', 'realm_access.roles', { realm_access: { roles: ['claims', 'audit'] } }],
])('a token shaped as those of %s names its team in %s', async (_, claim, claims) => {
  const { status } = await start(['--team-claim', claim]);
  expect([await status(claims), await status({})]).toEqual([200, 401]);
});

test('with a list of teams, a user sees all and publishes to the first, or to the one they choose', async () => {
  const { call } = await start();
  const both = { team: ['first', 'second'] };
  await call(both, 'POST', '/views', { name: 'To the first', state: {} });
  await call(both, 'POST', '/views?team=second', { name: 'To the second', state: {} });
  const names = async (team) =>
    (await call({ team }, 'GET', '/views?sort=name')).body.views.map(({ name }) => name);
  expect([await names(['second', 'first']), await names('second')]).toEqual([
    ['To the first', 'To the second'],
    ['To the second'],
  ]);
  expect((await call(both, 'GET', '/views?team=third')).status).toBe(401);
});

test('clocks may differ a little, and the log says why a token was refused', async () => {
  const { server, status } = await start();
  const tries = [{ nbf: now() + 30 }, { nbf: now() + 300 }, { exp: now() - 30 }, { aud: 'other' }];
  expect(await Promise.all(tries.map(status))).toEqual([200, 401, 401, 401]);
  expect((await server.call(await tokenFor('a', 't'), 'GET', '/v1/views')).status).toBe(401);
  for (const claim of ['nbf', 'exp', 'aud', 'alg'])
    await expect.poll(server.log).toMatch(new RegExp(`"reason":"[^\\n]*${claim}`));
  expect(server.log()).not.toContain('No audience');
});

test('keys that cannot be fetched are a logged 503, and rotated keys work at once', async () => {
  const { provider, server, status } = await start([]);
  provider.isUp = false;
  expect(await status()).toBe(503);
  await expect.poll(server.log).toMatch(/"level":50.*could not be fetched/);
  expect(server.log()).toContain('No audience');
  provider.isUp = true;
  expect(await status()).toBe(200);
  await provider.rotate('second');
  expect(await status()).toBe(200);
});

test('the longest keys of each family are taken', async () => {
  const { provider, status } = await start();
  for (const alg of ['ES512', 'PS512']) {
    await provider.rotate(alg, alg);
    expect([alg, await status()]).toEqual([alg, 200]);
  }
});

test('a provider that refuses its keys is asked at most once a second', async () => {
  const { provider, status } = await start();
  provider.isUp = false;
  const startedAt = performance.now();
  const twice = async () => [await status(), await status()];
  expect((await Promise.all([twice(), twice(), twice()])).flat()).toEqual(Array(6).fill(503));
  // A slow computer only makes this easier.
  expect(provider.asked).toBeLessThanOrEqual(1 + (performance.now() - startedAt) / 1000);
});
