import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'libsql';
import pg from 'pg';
import { afterAll, beforeAll, inject } from 'vitest';
import { spawnServer } from '../support/server-process.js';

async function onPostgres(connectionString, statements) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(statements).finally(() => client.end());
}

/** An empty database for a test file: SQLite, or PostgreSQL and Redis under `npm run test:services`. */
export function useBackend() {
  const services = inject('services');
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-server-'));
  const name = `test_${randomUUID().slice(0, 8)}`;
  const urls = services && {
    CTRLK_DATABASE_URL: `${services.postgres}/${name}`,
    CTRLK_REDIS_URL: services.redis,
  };
  const started = [];
  beforeAll(
    () => services && onPostgres(`${services.postgres}/postgres`, `create database ${name}`),
  );
  afterAll(async () => {
    await Promise.all(started.map((server) => server.stop()));
    rmSync(folder, { recursive: true });
  });
  return {
    folder,
    databaseUrl: urls?.CTRLK_DATABASE_URL,
    /** Whether live rooms reach across instances. */
    isShared: Boolean(services),
    runSql: (statements) =>
      services
        ? onPostgres(urls.CTRLK_DATABASE_URL, statements)
        : new Sqlite(join(folder, 'ctrlk.db')).exec(statements),
    async start(args = [], env) {
      const server = await spawnServer(['--port', '0', '--data', folder, ...args], {
        cwd: folder,
        env: { ...urls, ...env },
      });
      started.push(server);
      return server;
    },
  };
}
