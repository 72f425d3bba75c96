import type { Server, Socket } from 'socket.io';
import type { Authenticate } from './auth.js';
import type { Broadcasters } from './broadcasters.js';
import { checkedApp, checkedState, Refusal } from './limits.js';
import { Presence } from './presence.js';
import {
  accountRoom,
  audienceOf,
  broadcasterRooms,
  followerRooms,
  type SocketData,
  type Update,
} from './rooms.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** For a token that was taken although our clock says that it has just expired. */
const SHORTEST_STAY_MS = 1000;

interface Services {
  io: Server;
  broadcasters: Broadcasters;
  presence: Presence;
  authenticate: Authenticate;
  maxPerSecond: number;
  onError(error: Error): void;
}

export function serveLiveRooms(services: Services): void {
  const admit = async (socket: Socket): Promise<void> => {
    const { token, app, team } = socket.handshake.auth as Record<string, unknown>;
    // The adapter sends a handshake to any instance that asks. No token or cookie may go with it.
    Object.assign(socket.handshake, { auth: {}, headers: {}, query: {}, url: '' });
    socket.data = { user: await services.authenticate(token, team), appId: checkedApp(app) };
  };
  services.io.use((socket, next) => {
    admit(socket).then(
      () => next(),
      ({ code }: Refusal) => next(new Error(code)),
    );
  });
  services.io.on('connection', (socket) => serveSocket(socket, services));
}

function serveSocket(
  socket: Socket,
  { io, broadcasters, presence, maxPerSecond, onError }: Services,
): void {
  const data = socket.data as SocketData;
  const { user } = data;
  const ownRooms = broadcasterRooms(data);
  const tellFollowers = (news: unknown): unknown =>
    io.to(audienceOf(data)).emit('update', user.id, news);
  const withinRate = rateLimiter(maxPerSecond);
  let following: string[] = [];

  /** Each message is `(payload, acknowledge)`, and is answered with `{ result }` or `{ error }`. */
  const on = (event: string, handle: (payload: unknown) => unknown): void => {
    socket.on(event, async (payload: unknown, acknowledge: unknown) => {
      const answer = (reply: object): void => {
        if (typeof acknowledge === 'function') acknowledge(reply);
      };
      try {
        if (!withinRate())
          throw new Refusal(
            429,
            'too-fast',
            `A connection may send at most ${maxPerSecond} messages a second.`,
          );
        answer({ result: (await handle(payload)) ?? null });
      } catch (error) {
        if (!(error instanceof Refusal)) onError(error as Error);
        answer({
          error:
            error instanceof Refusal
              ? { code: error.code, message: error.message }
              : { code: 'internal', message: 'The server failed.' },
        });
      }
    });
  };

  on('broadcast', (payload) => {
    const { startedAt, seq, screen, state } = (payload ?? {}) as Record<string, unknown>;
    if (
      !Number.isFinite(startedAt) ||
      !Number.isFinite(seq) ||
      typeof screen !== 'string' ||
      screen.length > 2000
    ) {
      throw new Refusal(400, 'invalid', 'An update is { startedAt, seq, screen, state }.');
    }
    checkedState(state);
    if (!data.update) void socket.join(ownRooms);
    data.update = { startedAt, seq, screen, state } as Update;
    tellFollowers(data.update);
  });
  on('stop', () => {
    for (const room of ownRooms) void socket.leave(room);
    if (data.update) tellFollowers('ended');
    data.update = undefined;
  });
  on('follow', async (userId) => {
    if (userId !== null && (typeof userId !== 'string' || userId.length > 200))
      throw new Refusal(400, 'invalid', 'Follow a user id, or null for nobody.');
    for (const room of following) void socket.leave(room);
    following = userId === null ? [] : followerRooms(data, userId);
    presence.follow(socket, userId);
    if (userId === null) return null;
    await socket.join(following);
    const news = (await broadcasters.find(data, userId))[0]?.update ?? 'away';
    presence.told(socket, news);
    return news;
  });
  on('broadcasters', async () => {
    const all = await broadcasters.find(data);
    const users = new Map(all.map((each) => [each.userId, each.name]));
    return Array.from(users, ([userId, name]) => ({ userId, name }));
  });
  socket.onAnyOutgoing((event, _userId, news) => {
    if (event === 'update') presence.told(socket, news);
  });

  void socket.join(accountRoom(user));
  socket.emit('user', user.id);
  const stayMs = Math.max(SHORTEST_STAY_MS, user.expiresAt - Date.now());
  const expiry = setTimeout(() => socket.disconnect(true), Math.min(stayMs, LONGEST_TIMER_MS));
  socket.on('disconnect', () => {
    clearTimeout(expiry);
    presence.follow(socket, null);
    if (data.update) tellFollowers('away');
  });
}

/** A bucket that holds one second's worth. */
function rateLimiter(perSecond: number): () => boolean {
  let [left, at] = [perSecond, Date.now()];
  return () => {
    const now = Date.now();
    left = Math.min(perSecond, left + ((now - at) / 1000) * perSecond);
    at = now;
    if (left < 1) return false;
    left--;
    return true;
  };
}
