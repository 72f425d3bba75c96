import type { IncomingMessage } from 'node:http';
import type { Authenticate, User } from './auth.js';
import type { ServerConfig } from './config.js';
import { isOutage } from './database.js';
import {
  checkedApp,
  describeInvalid,
  MAX_BODY_BYTES,
  MAX_HEADER_BYTES,
  METHODS,
  Refusal,
  REQUEST_MS,
} from './limits.js';
import cors from '@fastify/cors';
import Fastify, { type FastifyBaseLogger, type FastifyError, type FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyRequest {
    user: User;
    /** The app that asks, if the client names one. */
    appId: string | null;
  }
}

/** A browser tells a refused page nothing, so the log does. */
export function acceptsOrigin(
  { headers: { origin, host } }: IncomingMessage,
  origins: string[],
  log: FastifyBaseLogger,
): boolean {
  if (!origin || origins.includes(origin)) return true;
  if (URL.canParse(origin) && new URL(origin).host === host) return true;
  log.warn({ origin: origin.slice(0, 200) }, 'A page was refused: its origin is not in "origins"');
  return false;
}

/** An app with logging, CORS and one shape for errors, and no route yet. */
export function createApp({ logLevel, origins }: ServerConfig): FastifyInstance {
  const app = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_MS,
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    // It is closed only once the requests under way are answered.
    forceCloseConnections: true,
    // Or a null would be stored as an empty text.
    ajv: { customOptions: { coerceTypes: false } },
    schemaErrorFormatter: describeInvalid,
    // A key that is too long still finds its route, which says so.
    routerOptions: { maxParamLength: MAX_HEADER_BYTES },
    logger: {
      level: logLevel,
      stream: process.stderr,
      // A URL can hold a view's name, and a database's message the values of a query.
      serializers: {
        req: (request) => ({ method: request.method, url: request.routeOptions?.url }),
        err: ({ name, code, stack = '' }) => ({
          type: name,
          code,
          message: '',
          stack: stack
            .split('\n')
            .filter((line) => /^\s+at /.test(line))
            .join('\n'),
        }),
      },
    },
  });
  app.addHook('onRequest', async ({ method, raw, log }) => {
    if (method === 'OPTIONS') acceptsOrigin(raw, origins, log);
  });
  void app.register(cors, {
    origin: origins,
    methods: METHODS,
    maxAge: 600,
  });
  // Any page may ask this, so that one whose origin is refused can tell that from a server that is down.
  app.get('/v1/origin', async ({ raw, log }, reply) => {
    void reply.header('access-control-allow-origin', '*').header('cache-control', 'no-store');
    return { isAllowed: acceptsOrigin(raw, origins, log) };
  });
  app.setNotFoundHandler((_request, reply) =>
    reply.code(404).send({ code: 'not-found', message: 'There is no such route.' }),
  );
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status >= 500 && !(error instanceof Refusal)) {
      request.log.error({ err: error }, 'A request failed');
      if (isOutage(error))
        return reply
          .code(503)
          .header('retry-after', '2')
          .send({ code: 'unavailable', message: 'The database cannot be reached. Try again.' });
      return reply.code(500).send({ code: 'internal', message: 'The server failed.' });
    }
    if (error instanceof Refusal || status !== 413)
      return reply
        .code(status)
        .send({ code: error instanceof Refusal ? error.code : 'invalid', message: error.message });
    return reply
      .code(413)
      .send({ code: 'too-large', message: `The body is larger than ${MAX_BODY_BYTES} bytes.` });
  });
  return app;
}

/** Every route of `app` then needs a good token, which is checked before any body is read. */
export function requireToken(app: FastifyInstance, authenticate: Authenticate): void {
  app.addHook('onRequest', async (request, reply) => {
    const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const { app: appId, team } = request.query as Record<string, unknown>;
    void reply.header('cache-control', 'no-store');
    request.user = await authenticate(token, team).catch((error: Refusal) => {
      if (error.statusCode === 401) void reply.header('www-authenticate', 'Bearer');
      throw error;
    });
    request.appId = checkedApp(appId);
  });
}
