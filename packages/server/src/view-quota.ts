import type { User } from './auth.js';
import type { ServerConfig } from './config.js';
import type { Query } from './tables.js';
import { Refusal } from './limits.js';

const LEAST_PER_USER = 100;

/** Throws a `Refusal` if the user, or their team, may keep no more views. */
export async function ensureRoomForView(
  locked: Query,
  user: User,
  { maxViewsPerTeam, maxViewsPerUser }: ServerConfig,
): Promise<void> {
  const owners = await locked
    .selectFrom('views')
    .select((is) => ['owner', is.fn.countAll().as('count')])
    .where('team', '=', user.team)
    .groupBy('owner')
    .execute();
  const half = Math.max(1, Math.floor(maxViewsPerTeam / 2));
  const own = Number(owners.find(({ owner }) => owner === user.id)?.count ?? 0);
  const mostOwn = maxViewsPerUser ?? Math.max(half, LEAST_PER_USER);
  if (own >= mostOwn)
    throw new Refusal(
      409,
      'too-many-views',
      `A user keeps at most ${mostOwn} published views. Remove one first.`,
    );
  // However many one colleague has, they leave room for the others.
  const others = owners
    .filter(({ owner }) => owner !== user.id)
    .map(({ count }) => Math.min(Number(count), half));
  if (others.reduce((sum, count) => sum + count, own) >= maxViewsPerTeam)
    throw new Refusal(
      409,
      'too-many-views',
      `A team keeps at most ${maxViewsPerTeam} views. Remove one first.`,
    );
}
