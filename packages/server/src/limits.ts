export const MAX_BODY_BYTES = 512 * 1024;
/** The same as for a link, so that a page takes whatever the server took. */
export const MAX_STATE_LENGTH = 100_000;
export const MAX_DEPTH = 30;
export const MAX_ENTRIES_PER_USER = 2000;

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
  if (isTooDeep(state))
    throw new Refusal(400, 'too-deep', `The state is nested more than ${MAX_DEPTH} deep.`);
  const text = JSON.stringify(state);
  if (text.length > MAX_STATE_LENGTH)
    throw new Refusal(413, 'too-large', `The state is longer than ${MAX_STATE_LENGTH} characters.`);
  return text;
}

/** The schema of a text. PostgreSQL cannot store a NUL, and no database half of a surrogate pair. */
export const text = (maxLength: number, minLength = 0): object => ({
  type: 'string',
  minLength,
  maxLength,
  pattern: '^[^\\u0000\\p{Cs}]*$',
});
