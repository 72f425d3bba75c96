import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Kysely, Migrator } from 'kysely';
import { MIGRATIONS } from './migrations.js';
import { LockingSqliteDialect, SqliteFile } from './sqlite-file.js';
import type { Engine, Tables } from './tables.js';

const RETRY_MS = 25;

export function isBusy(error: unknown): boolean {
  const { code, message } = (error ?? {}) as { code?: unknown; message?: unknown };
  return /SQLITE_(BUSY|LOCKED)|database is locked/.test(`${code} ${message}`);
}

export function onSqlite(folder: string): Engine {
  mkdirSync(folder, { recursive: true });
  const file = new SqliteFile(join(folder, 'ctrlk.db'));
  const query = new Kysely<Tables>({ dialect: new LockingSqliteDialect(file) });
  const [readers, writers] = [new LockQueue(), new LockQueue()];

  // The migrator takes no lock on SQLite, and another process may be starting too.
  const migrateAlone = async (): Promise<void> => {
    try {
      file.exec('BEGIN IMMEDIATE');
      const provider = { getMigrations: async () => MIGRATIONS };
      const { error } = await new Migrator({ db: query, provider }).migrateToLatest();
      if (error) throw error;
      file.exec('COMMIT');
    } finally {
      file.rollBack();
      file.recover();
    }
  };
  return {
    migrate: (waitMs) => writers.run(waitMs, migrateAlone),
    read: (waitMs, task) => readers.run(waitMs, () => task(query)),
    // SQLite has one write lock for everything.
    write: (waitMs, _name, task) => writers.run(waitMs, () => query.transaction().execute(task)),
    close: () => query.destroy(),
  };
}

/** Tasks that wait for another program's lock. Only the first keeps trying, so that many cost no more than one. */
class LockQueue {
  /** What wakes each task, in the order of their arrival. */
  private readonly waiting = new Set<() => void>();

  /** The task is tried at least once. */
  async run<T>(waitMs: number, task: () => Promise<T>): Promise<T> {
    const deadline = performance.now() + waitMs;
    let wake = (): void => {};
    const turn = new Promise<void>((resolve) => (wake = resolve));
    const timer = setTimeout(wake, waitMs);
    this.waiting.add(wake);
    try {
      // A long queue lets other requests in between its tasks.
      if (this.waiting.size > 1) await turn.then(() => nextTurn());
      for (;;) {
        try {
          return await task();
        } catch (error) {
          if (!isBusy(error) || performance.now() + RETRY_MS > deadline) throw error;
          await sleep(RETRY_MS);
        }
      }
    } finally {
      clearTimeout(timer);
      this.waiting.delete(wake);
      const [wakeFirst] = this.waiting;
      wakeFirst?.();
    }
  }
}
