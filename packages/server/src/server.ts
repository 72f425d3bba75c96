import { Server as HttpServer } from 'node:http';
import { Server as SocketServer } from 'socket.io';
import { accountRoutes } from './account-routes.js';
import { Accounts } from './accounts.js';
import { authenticator, type User } from './auth.js';
import { Broadcasters } from './broadcasters.js';
import { resolveConfig, type ServerConfig } from './config.js';
import { openDatabase } from './database.js';
import { Entrance } from './entrance.js';
import { acceptsOrigin, createApp, requireToken } from './http-app.js';
import { libraryRoutes } from './library-routes.js';
import { MAX_BODY_BYTES } from './limits.js';
import { serveLiveRooms } from './live-rooms.js';
import { Presence } from './presence.js';
import { RedisLink } from './redis-link.js';
import { accountRoom } from './rooms.js';
import { storageRoutes } from './storage-routes.js';
import { viewRoutes } from './view-routes.js';

export interface CtrlKServer {
  /** Listens by itself, and resolves to its URL. */
  listen(): Promise<string>;
  /** Serves its own routes under `<basePath>/v1/` in a server of yours, and leaves you every other request. */
  mount(server: HttpServer, basePath?: string): void;
  /** Finishes the requests under way. A server that it is mounted in stays open. */
  close(): Promise<void>;
}

const SHORTEST_GOOD_SECRET = 32;

/** Opens and migrates the database. Then call `listen` or `mount`, once. */
export async function createServer(given: Partial<ServerConfig>): Promise<CtrlKServer> {
  const config = resolveConfig([{ values: given, sourceOf: (name) => `The option "${name}"` }]);
  const app = createApp(config);
  const onError = (error: Error): void =>
    app.log.error({ err: error }, 'A connection or a live message failed');
  if (config.jwtSecret && config.jwtSecret.length < SHORTEST_GOOD_SECRET)
    app.log.warn(`The JWT secret should have ${SHORTEST_GOOD_SECRET} characters or more`);
  if (config.jwksUrl && !config.jwtAudience)
    app.log.warn(
      'No audience is set, so a token that the provider issued for any other app is accepted. Set CTRLK_JWT_AUDIENCE',
    );
  if (!config.teams && /(roles|groups)$/i.test(config.teamClaim ?? ''))
    app.log.warn(
      'Every role or group in a token counts as a team, even one that everybody has. Set CTRLK_TEAMS',
    );
  const authenticate = authenticator(config, app.log);
  const database = await openDatabase(config, onError);
  const redis = config.redisUrl ? new RedisLink(config.redisUrl, app.log) : undefined;
  await redis?.connect().catch(async (error: unknown) => {
    await database.close();
    throw error;
  });

  // WebSocket alone needs no sticky sessions. CORS does not cover it, so its origin is checked here.
  // Its own HTTP server never listens: the entrance hands it what is meant for it.
  const io = new SocketServer(new HttpServer(), {
    transports: ['websocket'],
    serveClient: false,
    maxHttpBufferSize: MAX_BODY_BYTES,
    allowRequest: (request, answer) =>
      answer(null, acceptsOrigin(request, config.origins, app.log)),
    ...(redis && { adapter: redis.adapter() }),
  });
  const broadcasters = new Broadcasters(io, Boolean(redis));
  const presence = new Presence(broadcasters);
  if (redis) {
    presence.start();
    // Any browser may have missed the news of a change to its account.
    redis.onRecovery = () => io.emit('storage');
  }
  serveLiveRooms({
    io,
    broadcasters,
    presence,
    authenticate,
    maxPerSecond: config.maxMessagesPerSecond,
    onError,
  });

  for (const path of ['/health', '/v1/health']) {
    app.get(path, { logLevel: config.logLevel === 'silent' ? 'silent' : 'error' }, async () => {
      await database.checkHealth();
      return redis && !redis.isUp ? { ok: true, live: false } : { ok: true };
    });
  }
  await app.register(
    async (routes) => {
      requireToken(routes, authenticate);
      viewRoutes(routes, database, config);
      libraryRoutes(routes, database, config);
      const accounts = new Accounts(database);
      const tellBrowsers = (user: User): unknown => io.to(accountRoom(user)).emit('storage');
      accountRoutes(routes, accounts, tellBrowsers);
      storageRoutes(routes, accounts, tellBrowsers);
    },
    { prefix: '/v1' },
  );
  await app.ready();

  const entrance = new Entrance(app, io.engine);
  const close = async (): Promise<void> => {
    presence.stop();
    await entrance.close();
    await app.close();
    await Promise.all([database.close(), redis?.close()]);
  };
  let closing: Promise<void> | undefined;
  return {
    listen: () => entrance.listen(config.host, config.port),
    mount: (server, basePath = '') => entrance.mount(server, basePath),
    close: () => (closing ??= close()),
  };
}
