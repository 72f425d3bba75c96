import type { SelectQueryBuilder } from 'kysely';
import {
  checkText,
  MAX_ENTRIES_PER_USER,
  MAX_HISTORY,
  MAX_KEY_LENGTH,
  MAX_STATE_LENGTH,
  Refusal,
} from './limits.js';
import type { Query, Tables } from './tables.js';

/** One revision of a record. The server does not read its value. */
export interface AccountRecord {
  key: string;
  /** Null for a deletion. */
  value: string | null;
  revision: string;
  /** The revisions that it replaced, latest first. */
  history: string[];
  editedAt: number;
}

/** PostgreSQL's index takes no longer entry. */
const MAX_INDEXED_BYTES = 2600;

type Counts = Pick<Tables['accounts'], 'entries' | 'deletions'>;

const kindOf = (value: string | null): keyof Counts => (value === null ? 'deletions' : 'entries');

/** One user's records, in one transaction. After any `write`, call `settle`. */
export class Records {
  private counts?: Counts;

  constructor(
    private readonly query: Query,
    private readonly owner: string,
  ) {}

  async revisions(): Promise<{ key: string; revision: string; isDeleted: boolean }[]> {
    const rows = await this.own()
      .select((is) => ['key', 'revision', is('value', 'is', null).as('isDeleted')])
      .execute();
    return rows.map((row) => ({ ...row, isDeleted: Boolean(row.isDeleted) }));
  }

  values(): Promise<{ key: string; value: string | null }[]> {
    return this.own().select(['key', 'value']).where('value', 'is not', null).execute();
  }

  async read(keys: string[]): Promise<AccountRecord[]> {
    const rows = await this.own().selectAll().where('key', 'in', keys).execute();
    return rows.map(({ key, value, revision, history, edited_at: editedAt }) => ({
      key,
      value,
      revision,
      history: history.split(' ').filter(Boolean),
      editedAt,
    }));
  }

  /** Throws a `Refusal`, with nothing written, for a record past a limit. */
  async write(
    { key, value, revision, history, editedAt }: AccountRecord,
    before?: AccountRecord,
  ): Promise<void> {
    checkText('name', key, MAX_KEY_LENGTH);
    checkText('content', value ?? '', MAX_STATE_LENGTH);
    if (Buffer.byteLength(this.owner + key) > MAX_INDEXED_BYTES)
      throw new Refusal(400, 'invalid', 'The name is too long.');
    const counts = (this.counts ??= await this.storedCounts());
    const isNewEntry = value !== null && typeof before?.value !== 'string';
    if (isNewEntry && counts.entries >= MAX_ENTRIES_PER_USER)
      throw new Refusal(
        409,
        'too-many-entries',
        `A user keeps at most ${MAX_ENTRIES_PER_USER} entries.`,
      );
    const row = {
      value,
      revision,
      history: history.slice(0, MAX_HISTORY).join(' '),
      edited_at: editedAt,
    };
    await this.query
      .insertInto('records')
      .values({ owner: this.owner, key, ...row })
      .onConflict((conflict) => conflict.columns(['owner', 'key']).doUpdateSet(row))
      .execute();
    if (before) counts[kindOf(before.value)]--;
    counts[kindOf(value)]++;
  }

  /** Counts records that did not come by `write`. */
  async recount(): Promise<void> {
    const { all, entries } = await this.own()
      .select((is) => [is.fn.countAll().as('all'), is.fn.count('value').as('entries')])
      .executeTakeFirstOrThrow();
    this.counts = { entries: Number(entries), deletions: Number(all) - Number(entries) };
  }

  /** Stores the counts, with no more deletions than an account remembers. */
  async settle(): Promise<void> {
    if (!this.counts) return;
    const { entries, deletions } = this.counts;
    const excess = Math.max(0, deletions - MAX_ENTRIES_PER_USER);
    if (excess) await this.forgetOldestDeletions(excess);
    await this.query
      .updateTable('accounts')
      .set({ entries, deletions: deletions - excess })
      .where('owner', '=', this.owner)
      .execute();
  }

  private own(): SelectQueryBuilder<Tables, 'records', object> {
    return this.query.selectFrom('records').where('owner', '=', this.owner);
  }

  private storedCounts(): Promise<Counts> {
    return this.query
      .selectFrom('accounts')
      .select(['entries', 'deletions'])
      .where('owner', '=', this.owner)
      .executeTakeFirstOrThrow();
  }

  /** A browser that was away for longer than these go back sends its copy again, so nothing is lost. */
  private async forgetOldestDeletions(count: number): Promise<void> {
    const oldest = await this.own()
      .select('key')
      .where('value', 'is', null)
      .orderBy('edited_at')
      .limit(count)
      .execute();
    for (const { key } of oldest)
      await this.query
        .deleteFrom('records')
        .where('owner', '=', this.owner)
        .where('key', '=', key)
        .execute();
  }
}
