import type { FastifyRequest } from 'fastify';
import { text } from './limits.js';

/** Who asks for a view or a library item, and from which app. */
export type Asker = Pick<FastifyRequest, 'user' | 'appId'>;

/** The options of a route that names one by its id. */
export const BY_ID = { schema: { params: { type: 'object', properties: { id: text(100) } } } };
