import { randomUUID } from 'node:crypto';
import type { ServerConfig } from './config.js';
import { onPostgres } from './postgres.js';
import { isBusy, onSqlite } from './sqlite.js';
import type { Query, Task } from './tables.js';

export interface Database {
  read<T>(task: Task<T>): Promise<T>;
  /** For every write: a transaction that no other with this name overlaps, on any instance. */
  exclusively<T>(name: string, task: Task<T>): Promise<T>;
  /** Rejects unless a write could be made now. */
  checkHealth(): Promise<void>;
  close(): Promise<void>;
}

const WAIT_MS = 5000;
const HEALTH_WAIT_MS = 1000;
const START_WAIT_MS = 30_000;
const OUTAGE_CODES = [
  // The network's.
  /^E[A-Z_]+$/,
  // PostgreSQL's for connections, deadlocks, resources, shutdown, standby and waits that ran out.
  /^(08|40|53|57|58|25006|25P03|55P03)/,
  /^SQLITE_(FULL|IOERR|CANTOPEN|READONLY)/,
];
const OUTAGE_MESSAGE = /connection (terminated|error)|timeout|not queryable/i;

/** Whether an error means that the database is away for now, and not that the server is at fault. */
export function isOutage(error: Error & { code?: string }): boolean {
  return (
    isBusy(error) ||
    OUTAGE_CODES.some((codes) => codes.test(error.code ?? '')) ||
    OUTAGE_MESSAGE.test(error.message)
  );
}

export async function openDatabase(
  { databaseUrl, data }: ServerConfig,
  onError: (error: Error) => void,
): Promise<Database> {
  const engine = databaseUrl ? onPostgres(databaseUrl, onError) : onSqlite(data);
  await engine.migrate(START_WAIT_MS).catch(async (cause: Error) => {
    await engine.close();
    throw new Error(`The database could not be opened or brought up to date: ${cause.message}`, {
      cause,
    });
  });
  return {
    read: (task) => engine.read(WAIT_MS, task),
    exclusively: (name, task) => engine.write(WAIT_MS, name, task),
    checkHealth: () => engine.write(HEALTH_WAIT_MS, 'health', writeEverywhere),
    close: () => engine.close(),
  };
}

/** Only a real write shows a full disk, and each table may be locked by itself. No `sub` or id is empty. */
async function writeEverywhere(locked: Query): Promise<void> {
  const id = randomUUID();
  await locked.deleteFrom('views').where('id', '=', '').execute();
  await locked.deleteFrom('records').where('owner', '=', '').execute();
  await locked
    .insertInto('accounts')
    .values({ owner: '', id, entries: 0, deletions: 0 })
    .onConflict((conflict) => conflict.column('owner').doUpdateSet({ id }))
    .execute();
}
