import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  Kysely,
  Migrator,
  PostgresDialect,
  sql,
  SqliteDialect,
  type Dialect,
  type SqliteDatabase,
} from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import type { ServerConfig } from './config.js';
import { MIGRATIONS } from './migrations.js';

export interface Tables {
  views: {
    id: string;
    team: string;
    owner: string;
    name: string;
    scope: 'team' | 'private';
    screen: string | null;
    state: string;
    created_at: number;
    expires_at: number | null;
    use_count: number;
  };
  storage: { team: string; owner: string; key: string; value: string };
}

export interface Database {
  query: Kysely<Tables>;
  /** A transaction that no other with this name overlaps, on any instance, so that a count still holds at the write. */
  exclusively<T>(name: string, task: (query: Kysely<Tables>) => Promise<T>): Promise<T>;
}

function dialectFor({ databaseUrl, data }: ServerConfig, onError: (error: Error) => void): Dialect {
  if (databaseUrl)
    return new PostgresDialect({
      pool: new pg.Pool({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 }).on(
        'error',
        onError,
      ),
    });
  mkdirSync(data, { recursive: true });
  const database = new Sqlite(join(data, 'ctrlk.db'));
  // A write is on disk before it is acknowledged.
  database.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  return new SqliteDialect({ database: database as unknown as SqliteDatabase });
}

export async function openDatabase(
  config: ServerConfig,
  onError: (error: Error) => void,
): Promise<Database> {
  const query = new Kysely<Tables>({ dialect: dialectFor(config, onError) });
  const { error } = await new Migrator({
    db: query,
    provider: { getMigrations: async () => MIGRATIONS },
  }).migrateToLatest();
  if (error) {
    await query.destroy();
    throw new Error(
      `The database could not be opened or brought up to date: ${(error as Error).message}`,
      { cause: error },
    );
  }
  return {
    query,
    // SQLite has one connection, so its transactions never overlap.
    exclusively: (name, task) =>
      query.transaction().execute(async (transaction) => {
        if (config.databaseUrl)
          await sql`select pg_advisory_xact_lock(hashtext(${name}))`.execute(transaction);
        return task(transaction);
      }),
  };
}
