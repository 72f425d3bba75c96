import { join } from 'node:path';
import { CompiledQuery } from 'kysely';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { Accounts } from '../../packages/server/dist/accounts.js';
import { openDatabase } from '../../packages/server/dist/database.js';
import { useBackend } from './backend.js';

const backend = useBackend();
const user = { id: 'ana', team: 'red' };
const record = (key, value) => ({ key, value, revision: 'a', history: [], editedAt: 9999 });
const rowsOf = async (query, text, parameters) =>
  (await query.executeQuery(CompiledQuery.raw(text, parameters))).rows;

test('a write to a full account finds its few rows by an index, and keeps the counts true', async () => {
  const { databaseUrl, folder } = backend;
  const database = await openDatabase({ databaseUrl, data: folder }, () => {});
  onTestFinished(database.close);
  await backend.runSql(`
    with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 3999)
    insert into records select 'ana', 'k' || n, case when n > 2000 then 'v' end, 'a', '', n from numbers;
    ${databaseUrl ? 'analyze records' : ''}`);
  await new Accounts(database).open(user);

  const statements = [];
  const exclusively = (name, task) =>
    database.exclusively(name, (locked) =>
      task(
        locked.withPlugin({
          transformQuery: ({ node }) => (
            statements.push(locked.getExecutor().compileQuery(node)),
            node
          ),
          transformResult: async ({ result }) => result,
        }),
      ),
    );
  async function planOf({ sql, parameters }) {
    const rows = databaseUrl
      ? await database.read((query) => rowsOf(query, `explain (costs off) ${sql}`, parameters))
      : new Sqlite(join(folder, 'ctrlk.db')).prepare(`explain query plan ${sql}`).all(parameters);
    return rows.map((row) => row.detail ?? row['QUERY PLAN']).join(' ');
  }
  const write = (key, value) =>
    new Accounts({ exclusively }).change(user, async (records) =>
      records.write(record(key, value), (await records.read([key]))[0]),
    );
  await write('last', 'v');
  await expect(write('one more', 'v')).rejects.toThrow('at most 2000 entries');
  await write('k3000', 'changed');
  await write('k3000', null);
  await write('k3001', null);
  await write('k1000', 'back');

  const searches = statements.filter(({ sql }) => sql.includes('from "records"'));
  const plans = new Set(await Promise.all(searches.map(planOf)));
  const BY_KEY = /\(owner=\? AND key=\?\)$|Index Cond: \(\(owner = .*\) AND \(key = /;
  const OLDEST =
    /USING INDEX deletions_by_age \(owner=\?\)$|^Limit +-> +Index Scan using deletions_by/;
  expect([...plans].filter((plan) => !BY_KEY.test(plan))).toEqual([expect.stringMatching(OLDEST)]);
  const all = await new Accounts(database).read(user, (records) => records.revisions());
  const deleted = all.filter(({ isDeleted }) => isDeleted).map(({ key }) => key);
  expect([all.length, deleted.length, deleted.includes('k2'), deleted.includes('k3')]).toEqual([
    3998,
    1999,
    false,
    true,
  ]);
  expect(
    await database.read((query) => rowsOf(query, 'select entries, deletions from accounts')),
  ).toEqual([{ entries: 1999, deletions: 1999 }]);
});
