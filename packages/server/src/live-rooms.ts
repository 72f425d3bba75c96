import type { Server, Socket } from 'socket.io';
import type { Authenticate, User } from './auth.js';
import { checkedState, Refusal } from './limits.js';

interface SocketData {
  user: User;
  /** Kept on the broadcaster's socket, where every instance can ask for it. */
  update?: object;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The team is part of every name, and always comes from the token. */
export const roomOf = (
  kind: 'account' | 'followers' | 'broadcaster' | 'broadcasters',
  { team }: User,
  userId = '',
): string => JSON.stringify([kind, team, userId]);

export function serveLiveRooms(
  io: Server,
  authenticate: Authenticate,
  maxPerSecond: number,
  onError: (error: Error) => void,
): void {
  io.use((socket, next) => {
    void authenticate(socket.handshake.auth.token).then((user) => {
      socket.data = { user };
      next(user ? undefined : new Error('unauthorized'));
    });
  });
  io.on('connection', (socket) => serveSocket(io, socket, maxPerSecond, onError));
}

function serveSocket(
  io: Server,
  socket: Socket,
  maxPerSecond: number,
  onError: (error: Error) => void,
): void {
  const data = socket.data as SocketData;
  const { user } = data;
  const ownRooms = [roomOf('broadcaster', user, user.id), roomOf('broadcasters', user)];
  const tellFollowers = (news: unknown): unknown =>
    io.to(roomOf('followers', user, user.id)).emit('update', user.id, news);
  const withinRate = rateLimiter(maxPerSecond);
  let following: string | undefined;

  /** Each message is `(payload, acknowledge)`, and is answered with `{ result }` or `{ error }`. */
  const on = (event: string, handle: (payload: unknown) => unknown): void => {
    socket.on(event, async (payload: unknown, acknowledge: unknown) => {
      const answer = (reply: object): unknown =>
        typeof acknowledge === 'function' && acknowledge(reply);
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
  const broadcastersIn = async (room: string): Promise<SocketData[]> =>
    (await io.in(room).fetchSockets()).map((each) => each.data as SocketData);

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
    data.update = { startedAt, seq, screen, state };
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
    if (following) void socket.leave(following);
    following = userId === null ? undefined : roomOf('followers', user, userId);
    if (!following) return null;
    await socket.join(following);
    return (
      (await broadcastersIn(roomOf('broadcaster', user, userId as string)))[0]?.update ?? 'away'
    );
  });
  on('broadcasters', async () => {
    const users = new Map(
      (await broadcastersIn(roomOf('broadcasters', user))).map((each) => [
        each.user.id,
        each.user.name,
      ]),
    );
    return Array.from(users, ([userId, name]) => ({ userId, name }));
  });

  void socket.join(roomOf('account', user, user.id));
  const expiry = setTimeout(
    () => socket.disconnect(true),
    Math.min(user.expiresAt - Date.now(), LONGEST_TIMER_MS),
  );
  socket.on('disconnect', () => {
    clearTimeout(expiry);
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
