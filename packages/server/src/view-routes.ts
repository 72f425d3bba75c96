import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { sql, type ExpressionBuilder } from 'kysely';
import type { ServerConfig } from './config.js';
import type { Database } from './database.js';
import { checkedState, Refusal, text } from './limits.js';
import { BY_ID, type Asker } from './shared-items.js';
import type { Tables } from './tables.js';
import { ensureRoomForView } from './view-quota.js';

interface NewView {
  name: string;
  scope: 'team' | 'private';
  state: unknown;
  screen?: string;
  expiresIn?: number;
}

const NEW_VIEW = {
  type: 'object',
  required: ['name', 'state'],
  properties: {
    name: text(200, 1),
    scope: { enum: ['team', 'private'], default: 'team' },
    screen: text(2000),
    expiresIn: { type: 'number', exclusiveMinimum: 0, maximum: 1e13 },
  },
};
const PAGE = {
  type: 'object',
  properties: {
    sort: { enum: ['name', 'date', 'useCount'], default: 'date' },
    limit: { type: 'integer', minimum: 1, maximum: 200 },
    offset: { type: 'integer', minimum: 0, maximum: 1_000_000 },
  },
};
const SUMMARY = [
  'id',
  'name',
  'scope',
  'owner',
  'screen',
  'created_at as createdAt',
  'expires_at as expiresAt',
  'use_count as useCount',
] as const;

/** Of the user's teams and this app, not expired, and either shared or the user's. A view of no app is every app's. */
const visibleTo =
  ({ user, appId }: Asker) =>
  (is: ExpressionBuilder<Tables, 'views'>) =>
    is.and([
      is.or([
        is('team', 'in', user.teams),
        ...(user.nonTeams.length
          ? [is('team', 'in', user.nonTeams).and('owner', '=', user.id)]
          : []),
      ]),
      ...(appId === null ? [] : [is('app', '=', appId).or('app', 'is', null)]),
      is('scope', '=', 'team').or('owner', '=', user.id),
      is('expires_at', 'is', null).or('expires_at', '>', Date.now()),
    ]);

export function viewRoutes(
  app: FastifyInstance,
  { read, exclusively }: Database,
  config: ServerConfig,
): void {
  const find = async (asker: Asker, id: string) => {
    const view = await read((query) =>
      query
        .selectFrom('views')
        .select([...SUMMARY, 'state'])
        .where(visibleTo(asker))
        .where('id', '=', id)
        .executeTakeFirst(),
    );
    if (!view) throw new Refusal(404, 'not-found', 'There is no such view.');
    return view;
  };

  app.post<{ Body: NewView }>(
    '/views',
    { schema: { body: NEW_VIEW } },
    async ({ body, user, appId }, reply) => {
      const { name, scope, screen = null, expiresIn } = body;
      const [id, now, state] = [randomUUID(), Date.now(), checkedState(body.state)];
      await exclusively(`views ${user.team}`, async (locked) => {
        await locked
          .deleteFrom('views')
          .where('team', '=', user.team)
          .where('expires_at', '<=', now)
          .execute();
        await ensureRoomForView(locked, user, config);
        const times = { created_at: now, expires_at: expiresIn ? now + expiresIn : null };
        await locked
          .insertInto('views')
          .values({
            id,
            team: user.team,
            owner: user.id,
            name,
            scope,
            screen,
            state,
            ...times,
            use_count: 0,
            app: appId,
          })
          .execute();
      });
      return reply.code(201).send({ id });
    },
  );

  app.get<{ Querystring: { sort: string; limit: number; offset: number } }>(
    '/views',
    {
      schema: { querystring: PAGE },
      preValidation: async ({ query: given }) => {
        Object.assign(given, {
          limit: Number(given.limit ?? 50),
          offset: Number(given.offset ?? 0),
        });
      },
    },
    async (request) => {
      const { sort, limit, offset } = request.query;
      const views = await read((query) => {
        const visible = query.selectFrom('views').select(SUMMARY).where(visibleTo(request));
        const sorted =
          sort === 'name'
            ? visible.orderBy(sql`lower(name)`)
            : visible.orderBy(sort === 'date' ? 'created_at' : 'use_count', 'desc');
        return sorted
          .orderBy('id')
          .limit(limit + 1)
          .offset(offset)
          .execute();
      });
      return {
        views: views.slice(0, limit),
        nextOffset: views.length > limit ? offset + limit : null,
      };
    },
  );

  app.get<{ Params: { id: string } }>('/views/:id', BY_ID, async ({ user, appId, params }) => {
    const view = await find({ user, appId }, params.id);
    return { ...view, state: JSON.parse(view.state) as unknown };
  });

  app.post<{ Params: { id: string } }>(
    '/views/:id/uses',
    BY_ID,
    async ({ user, appId, params }, reply) => {
      const { id } = await find({ user, appId }, params.id);
      await exclusively(`view ${id}`, (locked) =>
        locked
          .updateTable('views')
          .set((is) => ({ use_count: is('use_count', '+', 1) }))
          .where('id', '=', id)
          .execute(),
      );
      return reply.code(204).send();
    },
  );

  app.delete<{ Params: { id: string } }>(
    '/views/:id',
    BY_ID,
    async ({ user, appId, params }, reply) => {
      const { id, owner } = await find({ user, appId }, params.id);
      if (owner !== user.id)
        throw new Refusal(403, 'not-owner', 'Only the owner of a view can remove it.');
      await exclusively(`view ${id}`, (locked) =>
        locked.deleteFrom('views').where('id', '=', id).execute(),
      );
      return reply.code(204).send();
    },
  );
}
