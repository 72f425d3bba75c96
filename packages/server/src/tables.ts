import type { Kysely } from 'kysely';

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
    /** Null for a view from a client that names no app. */
    app: string | null;
  };
  library: {
    id: string;
    team: string;
    /** Empty for a client that names no app. */
    app: string;
    owner: string;
    kind: string;
    name: string;
    content: string;
    revision: string;
  };
  /** Version 1's entries, until their owner's first request moves them to `records`. */
  storage: { team: string; owner: string; key: string; value: string };
  /** It counts its records, so that no write has to. */
  accounts: { owner: string; id: string; entries: number; deletions: number };
  records: {
    owner: string;
    key: string;
    /** Null for a deletion. */
    value: string | null;
    revision: string;
    /** The revisions that it replaced, latest first, joined by spaces. */
    history: string;
    edited_at: number;
  };
}

export type Query = Kysely<Tables>;

export type Task<T> = (query: Query) => Promise<T>;

/** What differs between SQLite and PostgreSQL. Each call rejects once it has waited `waitMs` for a lock. */
export interface Engine {
  migrate(waitMs: number): Promise<void>;
  read<T>(waitMs: number, task: Task<T>): Promise<T>;
  /** A transaction that no other with this name overlaps, on any instance. */
  write<T>(waitMs: number, name: string, task: Task<T>): Promise<T>;
  close(): Promise<void>;
}
