import { randomUUID } from 'node:crypto';
import { adoptVersion1, hasVersion1 } from './adopt-version-1.js';
import type { User } from './auth.js';
import type { Database } from './database.js';
import { Records } from './records.js';
import type { Query } from './tables.js';

/** Each user's records, which belong to their `sub` in whichever team. */
export class Accounts {
  constructor(private readonly database: Database) {}

  /** Returns the identity of the user's store, which is made at their first request. */
  async open(user: User): Promise<string> {
    const find = async (query: Query): Promise<string | undefined> =>
      (
        await query
          .selectFrom('accounts')
          .select('id')
          .where('owner', '=', user.id)
          .executeTakeFirst()
      )?.id;
    const create = async (locked: Query): Promise<string> => {
      const id = randomUUID();
      await locked
        .insertInto('accounts')
        .values({ owner: user.id, id, entries: 0, deletions: 0 })
        .execute();
      await adoptVersion1(locked, user);
      await withRecords(locked, user, (records) => records.recount());
      return id;
    };
    return (
      (await this.database.read(find)) ??
      this.database.exclusively(
        lockOf(user),
        async (locked) => (await find(locked)) ?? create(locked),
      )
    );
  }

  /** Opens the store only if version 1 left entries for it, so that reading waits for no lock. */
  async adopt(user: User): Promise<void> {
    if (await this.database.read((query) => hasVersion1(query, user))) await this.open(user);
  }

  read<T>(user: User, task: (records: Records) => Promise<T>): Promise<T> {
    return this.database.read((query) => task(new Records(query, user.id)));
  }

  /** The store must be open. */
  change<T>(user: User, task: (records: Records) => Promise<T>): Promise<T> {
    return this.database.exclusively(lockOf(user), (locked) => withRecords(locked, user, task));
  }
}

async function withRecords<T>(
  locked: Query,
  user: User,
  task: (records: Records) => Promise<T>,
): Promise<T> {
  const records = new Records(locked, user.id);
  const result = await task(records);
  await records.settle();
  return result;
}

const lockOf = (user: User): string => `account ${user.id}`;
