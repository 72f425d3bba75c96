import type { Socket } from 'node:net';
import { Kysely, Migrator, PostgresDialect, sql, type Migration } from 'kysely';
import pg from 'pg';
import { MIGRATIONS } from './migrations.js';
import type { Engine, Query, Tables, Task } from './tables.js';

const CONNECT_MS = 5000;
const STATEMENT_MS = 5000;
/** PostgreSQL ends a slow statement by itself, so a host that says nothing for this long is gone. */
const SILENCE_MS = STATEMENT_MS + 1000;
/** PostgreSQL frees the locks of an instance that has vanished after this long. */
const ABANDONED_MS = 10_000;
/** Building an index is silent work. */
const MIGRATION_MS = 600_000;

export function onPostgres(url: string, onError: (error: Error) => void): Engine {
  const query = connect(url, SILENCE_MS, onError);

  // The limits are each transaction's own, since PgBouncer refuses them for a connection.
  const limited = <T>(waitMs: number, task: Task<T>): Promise<T> => {
    const deadline = performance.now() + waitMs;
    return query.transaction().execute(async (transaction) => {
      const leftMs = Math.max(1, Math.round(deadline - performance.now()));
      await setForTransaction(transaction, {
        lock_timeout: leftMs,
        statement_timeout: STATEMENT_MS,
        idle_in_transaction_session_timeout: ABANDONED_MS,
      });
      return task(transaction);
    });
  };

  return {
    async migrate(waitMs) {
      const schema = await ownSchema(query);
      const known = await migrator(query, schema, waitMs).getMigrations();
      const isCurrent = known.every(({ executedAt }) => executedAt);
      const patient = connect(url, isCurrent ? waitMs : MIGRATION_MS, onError);
      const { error } = await migrator(patient, schema, waitMs).migrateToLatest();
      await patient.destroy();
      if (error) throw error;
    },
    read: limited,
    write: (waitMs, name, task) =>
      limited(waitMs, async (locked) => {
        // Locks are common to a database. The table's number keeps those of two schemas apart.
        await sql`select pg_advisory_xact_lock('accounts'::regclass::oid::int, hashtext(${name}))`.execute(
          locked,
        );
        return task(locked);
      }),
    close: () => query.destroy(),
  };
}

/** A connection in use is dropped once its host has been silent for `silenceMs`. */
function connect(url: string, silenceMs: number, onError: (error: Error) => void): Query {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    // A silent host never answers a goodbye.
    allowExitOnIdle: true,
  });
  const socketOf = (client: pg.PoolClient): Socket =>
    (client as unknown as pg.Client).connection.stream as Socket;
  pool
    // The pool listens only to idle clients, and an error that nobody hears ends the process.
    .on('error', () => {})
    .on('connect', (client) => {
      client.on('error', onError);
      const socket = socketOf(client);
      socket.on('timeout', () =>
        socket.destroy(
          Object.assign(new Error('PostgreSQL did not answer in time.'), { code: 'ETIMEDOUT' }),
        ),
      );
    })
    .on('acquire', (client) => socketOf(client).setTimeout(silenceMs))
    .on('release', (_error, client) => socketOf(client).setTimeout(0));
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}

async function setForTransaction(query: Query, settings: Record<string, number>): Promise<void> {
  const calls = Object.entries(settings).map(
    ([name, value]) => sql`set_config(${name}, ${String(value)}, true)`,
  );
  await sql`select ${sql.join(calls)}`.execute(query);
}

/** Where the search path finds our tables, or else where it would make them. */
async function ownSchema(query: Query): Promise<string> {
  const { rows } = await sql<{ name: string | null }>`
    select coalesce(
      (select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
        where pg_class.oid = to_regclass('kysely_migration')),
      current_schema()
    ) as name`.execute(query);
  if (!rows[0]?.name)
    throw new Error('No schema of the search_path exists and is open to this user. Create it.');
  return rows[0].name;
}

/** Unless it is told the schema, Kysely takes another schema's list of migrations for its own. */
function migrator(db: Query, schema: string, waitMs: number): Migrator {
  const limited = Object.entries(MIGRATIONS).map(([name, { up }]): [string, Migration] => [
    name,
    { up: (locked) => setForTransaction(locked, { lock_timeout: waitMs }).then(() => up(locked)) },
  ]);
  return new Migrator({
    db,
    migrationTableSchema: schema,
    provider: { getMigrations: async () => Object.fromEntries(limited) },
  });
}
