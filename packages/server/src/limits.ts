import type { FastifySchemaValidationError } from 'fastify';

export const METHODS = ['GET', 'POST', 'PUT', 'DELETE'];
/** How long a request may take to arrive, and how long closing waits for one. */
export const REQUEST_MS = 30_000;
/** Node's own 16 KiB is less than a token that lists a few hundred groups. */
export const MAX_HEADER_BYTES = 64 * 1024;
export const MAX_BODY_BYTES = 512 * 1024;
/** The same as for a link, so that a page takes whatever the server took. */
export const MAX_STATE_LENGTH = 100_000;
export const MAX_DEPTH = 30;
export const MAX_ENTRIES_PER_USER = 2000;
export const MAX_KEY_LENGTH = 600;
export const MAX_APP_LENGTH = 200;
/** How many earlier revisions a record remembers. */
export const MAX_HISTORY = 64;

/** An answer that says what was wrong with a request. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

function isTooDeep(value: unknown, depth = 1): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1)))
  );
}

/** A view's state as JSON. Throws a `Refusal` past a limit. */
export function checkedState(state: unknown): string {
  if (typeof state !== 'object' || state === null || Array.isArray(state))
    throw new Refusal(400, 'invalid', 'The state must be an object.');
  return checkedJson('state', state);
}

export function checkedJson(what: string, data: unknown): string {
  if (isTooDeep(data))
    throw new Refusal(400, 'too-deep', `The ${what} is nested more than ${MAX_DEPTH} deep.`);
  const text = JSON.stringify(data);
  if (text.length > MAX_STATE_LENGTH)
    throw new Refusal(
      413,
      'too-large',
      `The ${what} is longer than ${MAX_STATE_LENGTH} characters.`,
    );
  return text;
}

/** PostgreSQL cannot store a NUL, and no database half of a surrogate pair. */
const STORABLE = /^[^\0\p{Cs}]*$/u;
const NOT_STORABLE = 'holds a character that cannot be stored, such as half of an emoji';

/** The schema of a text. */
export const text = (maxLength: number, minLength = 0): object => ({
  type: 'string',
  minLength,
  maxLength,
  pattern: STORABLE.source,
});

export function checkText(what: string, value: string, maxLength: number): void {
  if (!STORABLE.test(value)) throw new Refusal(400, 'invalid', `The ${what} ${NOT_STORABLE}.`);
  if (value.length > maxLength && [...value].length > maxLength)
    throw new Refusal(400, 'invalid', `The ${what} is longer than ${maxLength} characters.`);
}

export function checkedApp(appId: unknown): string | null {
  if (appId === undefined) return null;
  if (typeof appId !== 'string') throw new Refusal(400, 'invalid', 'The app must be one text.');
  checkText('app', appId, MAX_APP_LENGTH);
  return appId;
}

/** A schema's complaint in plain words. */
export function describeInvalid([problem]: FastifySchemaValidationError[], part: string): Error {
  const { keyword = '', instancePath = '', params = {}, message } = problem ?? {};
  const what =
    params.missingProperty ?? (instancePath.split('/').findLast((name) => /\D/.test(name)) || part);
  const complaints: Record<string, string | undefined> = {
    required: 'is missing',
    minLength: 'is empty',
    maxLength: `is longer than ${params.limit} characters`,
    pattern: params.pattern === STORABLE.source ? NOT_STORABLE : 'is not in the right form',
    type: params.type === 'string' ? 'must be a text' : undefined,
    enum: `must be one of ${params.allowedValues}`,
  };
  return new Error(`The ${what} ${complaints[keyword] ?? message}.`);
}
