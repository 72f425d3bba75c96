import { randomBytes } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { Accounts } from './accounts.js';
import type { User } from './auth.js';
import { MAX_KEY_LENGTH, MAX_STATE_LENGTH, text } from './limits.js';

const params = { type: 'object', properties: { key: text(MAX_KEY_LENGTH, 1) } };
const body = { type: 'object', required: ['value'], properties: { value: text(MAX_STATE_LENGTH) } };

/** The account as plain texts by key, for clients that know no revisions. The last write wins. */
export function storageRoutes(
  app: FastifyInstance,
  accounts: Accounts,
  onChange: (user: User) => void,
): void {
  const overwrite = async (user: User, key: string, value: string | null): Promise<void> => {
    await accounts.open(user);
    await accounts.change(user, async (records) => {
      const [before] = await records.read([key]);
      if ((before?.value ?? null) === value) return;
      const history = before ? [before.revision, ...before.history] : [];
      const revision = randomBytes(6).toString('hex');
      await records.write({ key, value, revision, history, editedAt: Date.now() }, before);
    });
    onChange(user);
  };

  app.get('/storage', async ({ user }) => {
    await accounts.adopt(user);
    return { entries: await accounts.read(user, (records) => records.values()) };
  });

  app.put<{ Params: { key: string }; Body: { value: string } }>(
    '/storage/:key',
    { schema: { params, body } },
    async (request, reply) => {
      await overwrite(request.user, request.params.key, request.body.value);
      return reply.code(204).send();
    },
  );

  app.delete<{ Params: { key: string } }>(
    '/storage/:key',
    { schema: { params } },
    async (request, reply) => {
      await overwrite(request.user, request.params.key, null);
      return reply.code(204).send();
    },
  );
}
