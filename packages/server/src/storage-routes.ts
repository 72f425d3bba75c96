import type { FastifyInstance } from 'fastify';
import type { ExpressionBuilder } from 'kysely';
import type { User } from './auth.js';
import type { Database, Tables } from './database.js';
import { MAX_ENTRIES_PER_USER, MAX_STATE_LENGTH, Refusal, text } from './limits.js';

export const MAX_KEY_LENGTH = 600;
const params = { type: 'object', properties: { key: text(MAX_KEY_LENGTH, 1) } };
const body = { type: 'object', required: ['value'], properties: { value: text(MAX_STATE_LENGTH) } };

const ownedBy = (user: User) => (is: ExpressionBuilder<Tables, 'storage'>) =>
  is.and({ team: user.team, owner: user.id });

/** Texts by key for each user. The server does not read them. */
export function storageRoutes(
  app: FastifyInstance,
  { query, exclusively }: Database,
  onChange: (user: User) => void,
): void {
  app.get('/storage', async ({ user }) => ({
    entries: await query
      .selectFrom('storage')
      .select(['key', 'value'])
      .where(ownedBy(user))
      .execute(),
  }));

  app.put<{ Params: { key: string }; Body: { value: string } }>(
    '/storage/:key',
    { schema: { params, body } },
    async (request, reply) => {
      const { user } = request;
      const [{ key }, { value }] = [request.params, request.body];
      await exclusively(`storage ${user.team} ${user.id}`, async (locked) => {
        const others = await locked
          .selectFrom('storage')
          .select(locked.fn.countAll().as('count'))
          .where(ownedBy(user))
          .where('key', '!=', key)
          .executeTakeFirstOrThrow();
        if (Number(others.count) >= MAX_ENTRIES_PER_USER)
          throw new Refusal(
            409,
            'too-many-entries',
            `A user keeps at most ${MAX_ENTRIES_PER_USER} entries.`,
          );
        await locked
          .insertInto('storage')
          .values({ team: user.team, owner: user.id, key, value })
          .onConflict((conflict) =>
            conflict.columns(['team', 'owner', 'key']).doUpdateSet({ value }),
          )
          .execute();
      });
      onChange(user);
      return reply.code(204).send();
    },
  );

  app.delete<{ Params: { key: string } }>(
    '/storage/:key',
    { schema: { params } },
    async (request, reply) => {
      await query
        .deleteFrom('storage')
        .where(ownedBy(request.user))
        .where('key', '=', request.params.key)
        .execute();
      onChange(request.user);
      return reply.code(204).send();
    },
  );
}
