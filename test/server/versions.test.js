import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tokenFor } from '../support/server-process.js';
import { useBackend } from './backend.js';

/** Each fixture holds one entry. This leaves room for one more. */
const NEARLY_FULL = {
  1: `select 'claims', 'lead', 'k' || n, 'v' from numbers`,
  2: `select 'lead', 'k' || n, 'v', 'a', '', n from numbers`,
};

describe.each([1, 2, 3, 4])('a database of version %i', (version) => {
  const backend = useBackend();

  test('opens, and its entries count towards the limit', async () => {
    await backend.runSql(
      readFileSync(new URL(`../fixtures/database-v${version}.sql`, import.meta.url), 'utf8'),
    );
    await backend.runSql(
      version in NEARLY_FULL
        ? `with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 1998)
           insert into ${version === 1 ? 'storage' : 'records'} ${NEARLY_FULL[version]}`
        : 'update accounts set entries = 1999',
    );
    const [server, token] = [await backend.start(), await tokenFor('lead', 'claims')];
    const call = (method, path, body) => server.call(token, method, `/v1${path}`, body);
    expect((await call('GET', `/views/v${version}?app=claims`)).body.name).toBe('Overdue claims');
    const put = async (key) => (await call('PUT', `/storage/${key}`, { value: 'v' })).status;
    expect([await put('last'), await put('too-many')]).toEqual([204, 409]);
    const { items } = (await call('GET', '/library?app=claims')).body;
    expect(items.map(({ name }) => name)).toEqual(version < 4 ? [] : ['Greeting']);
    if (version === 1) return;
    const read = { store: 'store-1', keys: ['claims:keys:density.cycle', 'claims:macros:Old'] };
    expect((await call('POST', '/account/read', read)).body.records).toMatchObject([
      { value: expect.stringContaining('F4'), revision: 'b', history: ['a'] },
      { value: null, revision: 'd' },
    ]);
  });
});
