import pg from 'pg';
import { describe, inject, test } from 'vitest';
import { tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';
import { lineTo } from './line.js';

const backend = useBackend();
const services = inject('services');
const token = await tokenFor('ana', 'red');
const status = async (server, ...call) => (await server.call(token, ...call)).status;
const put = (server, key = 'a') => status(server, 'PUT', `/v1/storage/${key}`, { value: 'v' });
const tryAll = (server) =>
  Promise.all([
    put(server),
    status(server, 'GET', '/v1/storage'),
    status(server, 'GET', '/health'),
  ]);

const startIn = (schema, url = backend.databaseUrl) =>
  backend.start([], { CTRLK_DATABASE_URL: `${url}?options=-c%20search_path%3D${schema}` });
const startInNew = (schema, url) =>
  backend.runSql(`create schema ${schema}`).then(() => startIn(schema, url));

describe.runIf(services).concurrent('on PostgreSQL', () => {
  test('a locked table is a 503 that leaves nothing waiting, and another schema goes on', async ({
    expect,
    onTestFinished,
  }) => {
    const staging = await startInNew('staging');
    await put(staging, 'staged');
    const production = await startInNew('production');
    const other = new pg.Client(backend.databaseUrl);
    await other.connect();
    onTestFinished(() => other.end());
    await other.query('begin; lock table staging.records');
    expect(await Promise.all([tryAll(staging), tryAll(production)])).toEqual([
      [503, 503, 503],
      [204, 200, 200],
    ]);
    const waiting = `select 1 from pg_locks where not granted and relation = 'staging.records'::regclass`;
    expect((await other.query(waiting)).rows).toEqual([]);
    await other.query('commit');
    expect(await tryAll(staging)).toEqual([204, 200, 200]);
    expect((await production.call(token, 'GET', '/v1/storage')).body.entries).toHaveLength(1);
  });

  test('a silent host is a 503, and the server carries on when it is back', async ({
    expect,
    onTestFinished,
  }) => {
    const line = await lineTo(backend.databaseUrl);
    onTestFinished(line.close);
    const server = await startInNew('distant', line.url);
    await put(server);
    line.isSilent = true;
    expect(await tryAll(server)).toEqual([503, 503, 503]);
    line.isSilent = false;
    expect(await tryAll(server)).toEqual([204, 200, 200]);
    line.isSilent = true;
    expect(await server.stop()).toBe(0);
  });

  test("a Unix socket's address is taken, and a missing schema is named", async ({ expect }) => {
    const { port, pathname } = new URL(backend.databaseUrl);
    const server = await backend.start([], {
      CTRLK_DATABASE_URL: `postgres://ctrlk@${pathname}?host=${services.postgresSocketFolder}&port=${port}`,
    });
    expect(await put(server)).toBe(204);
    await expect(startIn('missing')).rejects.toThrow('No schema of the search_path exists');
  });
});
