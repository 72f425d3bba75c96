import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import { expect, inject, onTestFinished, test } from 'vitest';
import { openSocket, tokenFor } from '../support/server-process.js';
import { startPostgres } from '../support/services.js';
import { useBackend } from './backend.js';

const backend = useBackend();
const services = inject('services');
const token = await tokenFor('ana', 'red');
const put = async (server, key) =>
  (await server.call(token, 'PUT', `/v1/storage/${key}`, { value: 'v' })).status;
const health = async (server) => (await server.call(undefined, 'GET', '/health')).status;
const keysIn = async (server) =>
  (await server.call(token, 'GET', '/v1/storage')).body.entries.map(({ key }) => key).sort();

test.skipIf(services)(
  'while another program holds the SQLite file, reads go on, writes wait or answer 503, and all that is acknowledged lasts',
  async () => {
    const server = await backend.start();
    await put(server, 'doomed');
    const other = new Sqlite(join(backend.folder, 'ctrlk.db'));
    other.exec('BEGIN IMMEDIATE');
    expect([await put(server, 'refused'), await health(server), await keysIn(server)]).toEqual([
      503,
      503,
      ['doomed'],
    ]);
    const newcomer = await tokenFor('new', 'red');
    const crowd = Array.from({ length: 50 }, () => put(server, 'waited'));
    const waiting = Promise.all(crowd).then((statuses) => Math.max(...statuses));
    // Had these to wait for the writes, the lock would outlast them.
    for (const path of ['/v1/views', '/v1/storage', '/v1/views', '/v1/storage'])
      expect((await server.call(newcomer, 'GET', path)).status).toBe(200);
    await sleep(300);
    other.exec('COMMIT');
    expect([await waiting, await health(server)]).toEqual([204, 200]);
    expect((await server.call(token, 'DELETE', '/v1/storage/doomed')).status).toBe(204);
    await server.stop('SIGKILL');
    expect(await keysIn(await backend.start())).toEqual(['waited']);
  },
);

test('several processes start at once on an empty database, and all their writes last', async () => {
  const data = ['--data', mkdtempSync(join(backend.folder, 'empty-'))];
  const servers = await Promise.all([1, 2, 3].map(() => backend.start(data)));
  expect(await Promise.all(servers.map((server, at) => put(server, at)))).toEqual([204, 204, 204]);
  expect(await keysIn(servers[0])).toEqual(['0', '1', '2']);
});

test.runIf(services)(
  'through restarts of PostgreSQL under load, it answers 204 or 503 and carries on',
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const server = await backend.start([], { CTRLK_DATABASE_URL: `${postgres.url}/postgres` });
    const statuses = new Map();
    let isLoaded = true;
    const load = [1, 2, 3, 4].map(async (writer) => {
      for (let n = 0; isLoaded; n++) {
        statuses.set(`${writer}-${n}`, await put(server, `${writer}-${n}`));
        await sleep(10);
      }
    });
    for (let restarts = 0; restarts < 3; restarts++) {
      await sleep(400);
      await postgres.stop();
      expect(await health(server)).toBe(503);
      await postgres.start();
    }
    isLoaded = false;
    await Promise.all(load);
    expect([new Set(statuses.values()), await health(server)]).toEqual([new Set([204, 503]), 200]);
    const acknowledged = [...statuses.keys()].filter((key) => statuses.get(key) === 204);
    expect(await keysIn(server)).toEqual(expect.arrayContaining(acknowledged));
  },
);

test.runIf(services)(
  "a follower hears only their own Redis database, and is told when the broadcaster's instance dies",
  async () => {
    const on = (database) =>
      backend.start([], { CTRLK_REDIS_URL: `${services.redis}/${database}` });
    const servers = await Promise.all([on(1), on(1), on(2)]);
    const [lead, ...followers] = await Promise.all(
      servers.map(({ url }) => openSocket(url, token)),
    );
    onTestFinished(() => followers.forEach((socket) => socket.close()));
    const heard = [[], []];
    for (const [at, socket] of followers.entries()) {
      socket.on('update', (_, news) => heard[at].push(news.seq ?? news));
      await socket.emitWithAck('follow', 'ana');
    }
    await lead.emitWithAck('broadcast', { startedAt: 1, seq: 1, screen: '/', state: {} });
    await expect.poll(() => heard[0]).toContain(1);
    await servers[0].stop('SIGKILL');
    await expect.poll(() => [heard[0].at(-1), heard[1]]).toEqual(['away', []]);
  },
);
