import {
  ViewShare,
  type Broadcaster,
  type Context,
  type Dispose,
  type Lifetime,
  type LiveNews,
  type LiveTransport,
  type LiveUpdate,
} from '@ctrlk/core';
import { io, type Socket } from 'socket.io-client';
import { endpoint, type ConnectOptions } from './request.js';

const RETRY_MS = 2000;
const TIMEOUT_MS = 10_000;

export function openSocket(
  { url, getToken, team }: ConnectOptions,
  { options }: Context,
  lifetime: Lifetime,
): Socket {
  const { origin, pathname } = endpoint(url, '/live');
  const auth = (send: (data: object) => void): void => {
    Promise.resolve()
      .then(getToken)
      .then(
        (token) => send({ token, team, app: options.appId }),
        () => send({}),
      );
  };
  const socket = io(origin, { path: pathname, transports: ['websocket'], forceNew: true, auth });
  // Socket.IO retries after a lost connection, but not after a refused or expired token.
  const retrySoon = lifetime.throttle(RETRY_MS, () => {
    if (!socket.active) socket.connect();
  });
  socket.on('connect_error', retrySoon).on('disconnect', retrySoon);
  lifetime.add(() => socket.off().disconnect());
  return socket;
}

/**
 * Connects anew when the app or the user changes, and ends what the one before was broadcasting or
 * following. Returns what to call with the user of a newer token.
 */
export function followUser(
  socket: Socket,
  { bus, share, storage }: Context & { share?: ViewShare },
  lifetime: Lifetime,
): (userId: string) => void {
  let owner = storage.prefix();
  let socketUser: string | undefined;
  const changeOver = (): void => {
    share?.stopBroadcast();
    share?.stopFollow();
  };
  const reconnect = (): void => {
    socketUser = undefined;
    socket.disconnect().connect();
  };
  socket.on('user', (userId: string) => {
    if (socketUser !== undefined && socketUser !== userId) changeOver();
    socketUser = userId;
  });
  lifetime.add(
    bus.watch('ctrlk:initialized', () => {
      if (owner === storage.prefix()) return;
      owner = storage.prefix();
      changeOver();
      reconnect();
    }),
  );
  return (userId) => {
    if (socketUser === undefined || socketUser === userId) return;
    changeOver();
    reconnect();
  };
}

/** It remembers what it was doing, and takes it up again at each connection. */
export function socketTransport(
  socket: Socket,
  { bus, i18n, ui }: Context,
  lifetime: Lifetime,
): LiveTransport {
  let latest: LiveUpdate | null = null;
  let followed: { userId: string; hear(news: LiveNews): void } | undefined;

  let isCut = false;
  let hideNotice: Dispose | undefined;

  const ask = async <T>(event: string, payload: unknown): Promise<T> => {
    const { result, error } = await socket.timeout(TIMEOUT_MS).emitWithAck(event, payload);
    if (error) throw Object.assign(new Error(error.message), { code: error.code });
    return result;
  };
  /** Too fast, or no answer: the latest is sent again. Anything else would be refused again. */
  const retryOr = (again: () => void) => (error: Error & { code?: string }) => {
    if (!error.code || error.code === 'too-fast' || error.code === 'internal') again();
    else bus.emit('error', { error, source: 'live', notice: error.message });
  };
  /** While the user broadcasts or follows, a notice stays for as long as the server is gone. */
  const showConnection = (): void => {
    const isMissed = isCut && (latest ?? followed);
    if (isMissed) hideNotice ??= ui.notify(i18n.t('live.offline'), { kind: 'error', stays: true });
    else {
      hideNotice?.();
      hideNotice = undefined;
    }
  };
  const send = (): void => {
    showConnection();
    if (socket.connected) ask(latest ? 'broadcast' : 'stop', latest).catch(retryOr(sendLater));
  };
  const join = (): void => {
    const asked = followed;
    showConnection();
    if (socket.connected)
      ask<LiveNews>('follow', asked?.userId ?? null).then((news) => {
        if (asked === followed) asked?.hear(news);
      }, retryOr(joinLater));
  };
  const [sendLater, joinLater] = [
    lifetime.throttle(RETRY_MS, send),
    lifetime.throttle(RETRY_MS, join),
  ];

  for (const event of ['connect', 'connect_error']) {
    socket.on(event, () => {
      isCut = !socket.connected;
      showConnection();
    });
  }
  socket.on('connect', () => {
    if (latest) send();
    if (followed) join();
  });
  socket.on('disconnect', () => followed?.hear('away'));
  socket.on('update', (userId: string, news: LiveNews) => {
    if (userId === followed?.userId) followed.hear(news);
  });
  // A page that comes back from the browser's cache must not send what it had before it was left.
  if (typeof window !== 'undefined') lifetime.listen(window, 'pagehide', () => (latest = null));
  return {
    broadcast(update) {
      latest = update;
      send();
    },
    follow(userId, hear) {
      const own = (followed = { userId, hear });
      join();
      return () => {
        if (followed !== own) return;
        followed = undefined;
        join();
      };
    },
    listBroadcasters: () => ask<Broadcaster[]>('broadcasters', null),
  };
}
