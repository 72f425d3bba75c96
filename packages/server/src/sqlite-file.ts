import {
  SqliteDialect,
  SqliteDriver,
  type Driver,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';
import Sqlite from 'libsql';

/**
 * The one connection. A statement that fails stays open in libsql, and no later write on that
 * connection is committed, so the connection is replaced after any failure.
 */
export class SqliteFile implements SqliteDatabase {
  private connection?: Sqlite.Database;
  private hasFailed = false;

  constructor(private readonly path: string) {}

  exec(sql: string): void {
    this.guard(() => this.open().exec(sql));
  }

  prepare(sql: string): SqliteStatement {
    const statement = this.guard(() => this.open().prepare(sql)) as unknown as SqliteStatement;
    return {
      reader: statement.reader,
      all: (parameters) => this.guard(() => statement.all(parameters)),
      run: (parameters) => this.guard(() => statement.run(parameters)),
      iterate: (parameters) => statement.iterate(parameters),
    };
  }

  rollBack(): void {
    if (this.connection?.inTransaction) this.exec('ROLLBACK');
  }

  recover(): void {
    if (this.hasFailed && !this.connection?.inTransaction) this.close();
  }

  close(): void {
    this.connection?.close();
    this.connection = undefined;
    this.hasFailed = false;
  }

  private open(): Sqlite.Database {
    if (this.connection) return this.connection;
    this.connection = new Sqlite(this.path);
    // SQLite's own wait would block the process. A write is on disk before it is acknowledged.
    this.connection.exec(
      'PRAGMA busy_timeout = 0; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL',
    );
    return this.connection;
  }

  private guard<T>(task: () => T): T {
    try {
      return task();
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }
}

/** Its transactions take the write lock at their start, so that none fails half way for want of it. */
export class LockingSqliteDialect extends SqliteDialect {
  constructor(private readonly file: SqliteFile) {
    super({ database: file });
  }

  override createDriver(): Driver {
    const { file } = this;
    return new (class extends SqliteDriver {
      override async beginTransaction(): Promise<void> {
        file.exec('BEGIN IMMEDIATE');
      }
      override async commitTransaction(): Promise<void> {
        file.exec('COMMIT');
      }
      override async rollbackTransaction(): Promise<void> {
        file.rollBack();
      }
      override async releaseConnection(): Promise<void> {
        file.recover();
        await super.releaseConnection();
      }
    })({ database: file });
  }
}
