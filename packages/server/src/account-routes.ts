import type { FastifyInstance } from 'fastify';
import type { Accounts } from './accounts.js';
import type { User } from './auth.js';
import { checkText, MAX_HISTORY, MAX_KEY_LENGTH, Refusal, text } from './limits.js';
import type { AccountRecord, Records } from './records.js';

interface Change extends AccountRecord {
  /** The revision that the client takes to be stored, or null for none. */
  replaces: string | null;
}

type Outcome = { status: 'stored' | 'stale' } | { status: 'refused'; message: string };

const MOST_AT_ONCE = 100;
const REVISION = { type: 'string', pattern: '^[a-z0-9]{1,32}$' };
const bodyWith = (name: string, items: object): object => ({
  type: 'object',
  required: ['store', name],
  properties: {
    store: text(100),
    [name]: { type: 'array', minItems: 1, maxItems: MOST_AT_ONCE, items },
  },
});
// A key or value that cannot be stored is refused by itself, so that it holds up no other.
const CHANGE = {
  type: 'object',
  required: ['key', 'value', 'revision', 'history', 'editedAt', 'replaces'],
  properties: {
    key: { type: 'string', minLength: 1 },
    value: { type: 'string', nullable: true },
    revision: REVISION,
    history: { type: 'array', maxItems: MAX_HISTORY, items: REVISION },
    editedAt: { type: 'number', minimum: 0, maximum: 1e15 },
    replaces: { ...REVISION, nullable: true },
  },
};

/** The account with its revisions. Keys travel in bodies, since a proxy may decode a path. */
export function accountRoutes(
  app: FastifyInstance,
  accounts: Accounts,
  onChange: (user: User) => void,
): void {
  /** The token may have become another user's, or the database another, since the client listed the store. */
  const ensureStore = async (user: User, store: string): Promise<void> => {
    if (store !== (await accounts.open(user)))
      throw new Refusal(
        409,
        'other-store',
        'This is not the account that was listed. List it again.',
      );
  };

  app.get('/account', async ({ user }) => ({
    store: await accounts.open(user),
    userId: user.id,
    records: await accounts.read(user, (records) => records.revisions()),
  }));

  app.post<{ Body: { store: string; keys: string[] } }>(
    '/account/read',
    { schema: { body: bodyWith('keys', text(MAX_KEY_LENGTH * 2, 1)) } },
    async ({ user, body }) => {
      await ensureStore(user, body.store);
      return { records: await accounts.read(user, (records) => records.read(body.keys)) };
    },
  );

  app.post<{ Body: { store: string; changes: Change[] } }>(
    '/account/write',
    { schema: { body: bodyWith('changes', CHANGE) } },
    async ({ user, body }) => {
      await ensureStore(user, body.store);
      const outcomes = await accounts.change(user, async (records) => {
        const all: Outcome[] = [];
        for (const change of body.changes) all.push(await apply(change, records));
        return all;
      });
      if (outcomes.some(({ status }) => status === 'stored')) onChange(user);
      return { outcomes };
    },
  );
}

async function apply(change: Change, records: Records): Promise<Outcome> {
  try {
    checkText('name', change.key, MAX_KEY_LENGTH);
    const [before] = await records.read([change.key]);
    if ((before?.revision ?? null) !== change.replaces) return { status: 'stale' };
    await records.write(change, before);
    return { status: 'stored' };
  } catch (error) {
    if (error instanceof Refusal) return { status: 'refused', message: error.message };
    throw error;
  }
}
