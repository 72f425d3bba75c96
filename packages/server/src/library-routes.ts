import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { ExpressionBuilder } from 'kysely';
import type { User } from './auth.js';
import type { ServerConfig } from './config.js';
import type { Database } from './database.js';
import { checkedJson, Refusal, text } from './limits.js';
import { BY_ID, type Asker } from './shared-items.js';
import type { Tables } from './tables.js';
import { matcher } from './teams.js';

const MAX_PER_TEAM = 500;
const MAX_PER_USER = 100;

interface NewItem {
  kind: 'profile' | 'macro' | 'text';
  name: string;
  content: unknown;
}

const NEW_ITEM = {
  type: 'object',
  required: ['kind', 'name', 'content'],
  properties: { kind: { enum: ['profile', 'macro', 'text'] }, name: text(200, 1) },
};
const SUMMARY = ['id', 'kind', 'name', 'owner', 'revision'] as const;

const visibleTo =
  ({ user, appId }: Asker) =>
  (is: ExpressionBuilder<Tables, 'library'>) =>
    is('team', 'in', user.teams).and('app', '=', appId ?? '');

function mayPublishProfiles(
  { id, teams, nonTeams }: User,
  { profilePublishers }: ServerConfig,
): boolean {
  return !profilePublishers || [id, ...teams, ...nonTeams].some(matcher(profilePublishers));
}

/** The profiles, macros and texts of a team. The server does not read them: each page checks what it takes. */
export function libraryRoutes(
  app: FastifyInstance,
  { read, exclusively }: Database,
  config: ServerConfig,
): void {
  const find = async (asker: Asker, id: string) => {
    const item = await read((query) =>
      query
        .selectFrom('library')
        .select([...SUMMARY, 'content'])
        .where(visibleTo(asker))
        .where('id', '=', id)
        .executeTakeFirst(),
    );
    if (!item) throw new Refusal(404, 'not-found', 'The library has no such item.');
    return item;
  };

  app.post<{ Body: NewItem }>(
    '/library',
    { schema: { body: NEW_ITEM } },
    async ({ body: { kind, name, ...body }, user, appId }, reply) => {
      if (kind === 'profile' && !mayPublishProfiles(user, config))
        throw new Refusal(
          403,
          'not-publisher',
          'Only those whom the operator has named can publish a profile.',
        );
      const change = { content: checkedJson('content', body.content), revision: randomUUID() };
      const id = await exclusively(`library ${user.team}`, async (locked) => {
        const all = await locked
          .selectFrom('library')
          .select([...SUMMARY, 'app'])
          .where('team', '=', user.team)
          .execute();
        const alike = all.filter(
          (each) => each.app === (appId ?? '') && each.kind === kind && each.name === name,
        );
        const own = alike.find(({ owner }) => owner === user.id);
        if (own) {
          await locked.updateTable('library').set(change).where('id', '=', own.id).execute();
          return own.id;
        }
        // An app or a policy can name a profile, so the name must stay its publisher's.
        if (kind === 'profile' && alike.length)
          throw new Refusal(
            409,
            'name-taken',
            'Somebody else has published a profile of this name.',
          );
        if (
          all.length >= MAX_PER_TEAM ||
          all.filter(({ owner }) => owner === user.id).length >= MAX_PER_USER
        )
          throw new Refusal(
            409,
            'too-many-items',
            `A team's library keeps at most ${MAX_PER_TEAM} items, and ${MAX_PER_USER} of each user. Remove one first.`,
          );
        const row = {
          id: randomUUID(),
          team: user.team,
          app: appId ?? '',
          owner: user.id,
          kind,
          name,
          ...change,
        };
        await locked.insertInto('library').values(row).execute();
        return row.id;
      });
      return reply.code(201).send({ id });
    },
  );

  app.get('/library', async (request) => {
    const items = await read((query) =>
      query.selectFrom('library').select(SUMMARY).where(visibleTo(request)).orderBy('id').execute(),
    );
    return { items: items.map((item) => ({ ...item, mayRemove: item.owner === request.user.id })) };
  });

  app.get<{ Params: { id: string } }>('/library/:id', BY_ID, async (request) => {
    const item = await find(request, request.params.id);
    return { ...item, content: JSON.parse(item.content) as unknown };
  });

  app.delete<{ Params: { id: string } }>('/library/:id', BY_ID, async (request, reply) => {
    const { id, owner } = await find(request, request.params.id);
    if (owner !== request.user.id)
      throw new Refusal(403, 'not-owner', 'Only the owner of an item can remove it.');
    await exclusively(`library item ${id}`, (locked) =>
      locked.deleteFrom('library').where('id', '=', id).execute(),
    );
    return reply.code(204).send();
  });
}
