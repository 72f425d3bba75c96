import { createHash } from 'node:crypto';
import type { User } from './auth.js';
import type { Query } from './tables.js';

interface Entry {
  key: string;
  value: string;
}

export async function hasVersion1(query: Query, user: User): Promise<boolean> {
  const first = query.selectFrom('storage').select('key').where('owner', '=', user.id).limit(1);
  return Boolean(await first.executeTakeFirst());
}

/**
 * Version 1 kept a user's entries apart for each team. They become one account at the user's first
 * request, since only a token says which team's they see now. Those win, and the others are kept beside them.
 */
export async function adoptVersion1(locked: Query, user: User): Promise<void> {
  const rows = await locked
    .selectFrom('storage')
    .selectAll()
    .where('owner', '=', user.id)
    .orderBy('team')
    .execute();
  const adopted = new Map<string, string>();
  for (const row of rows.sort(
    (a, b) => Number(b.team === user.team) - Number(a.team === user.team),
  )) {
    let entry: Entry = row;
    for (let count = 1; (adopted.get(entry.key) ?? entry.value) !== entry.value; count++)
      entry = renamed(row, ` (${count + 1})`) ?? { key: `${row.key}#${count}`, value: row.value };
    adopted.set(entry.key, entry.value);
  }
  for (const [key, value] of adopted) {
    // The same entry gets the same revision again if a backup of version 1 is restored.
    const revision = createHash('sha256').update(`${key}\n${value}`).digest('hex').slice(0, 12);
    await locked
      .insertInto('records')
      .values({ owner: user.id, key, value, revision, history: '', edited_at: 0 })
      .execute();
  }
  await locked.deleteFrom('storage').where('owner', '=', user.id).execute();
}

/** A view or a macro, whose key ends in its name. Nothing for any other entry. */
function renamed({ key, value }: Entry, suffix: string): Entry | undefined {
  if (!/^[^:]*:(views|macros):/.test(key)) return undefined;
  try {
    const record = JSON.parse(value) as { data: { name: string } };
    record.data.name += suffix;
    return { key: key + suffix, value: JSON.stringify(record) };
  } catch {
    return undefined;
  }
}
