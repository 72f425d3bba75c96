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

/** By a plain list's scope: the one that it had once its filter form had named it in the address. */
export const namedScopes = new Map<string, string>();

function withListName(id: string): string | undefined {
  const [scope = ''] = id.split('\n');
  return namedScopes.get(scope)?.concat(id.slice(scope.length));
}

/** For a collection whose ids start with a scope. */
export const SCOPED = {
  inheritsFrom: withoutListName,
  formerId: (id: string): string | undefined => withoutPlainRoute(id) ?? withListName(id),
};
