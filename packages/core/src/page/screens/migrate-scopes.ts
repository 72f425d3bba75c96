/** A scope, or a stored id that starts with one, as it is for the whole path. Nothing if it names no list. */
export function withoutListName(id: string): string | undefined {
  const bare = id.replace(/^(\/[^\n ]*) \?[^\n]*/, '$1');
  return bare === id ? undefined : bare;
}

/** The same, as it was while only a hash that starts with `#/` was a route. Nothing if it has no other. */
export function withoutPlainRoute(id: string): string | undefined {
  const bare = id.replace(/^(\/[^\n #]*)#(?!!?\/)[^\n ]*/, '$1');
  return bare === id ? undefined : bare;
}

/** For a collection whose ids start with a scope. */
export const SCOPED = { inheritsFrom: withoutListName, formerId: withoutPlainRoute };
