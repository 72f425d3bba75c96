import type { RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import { activeAdapter } from '../../services/use-grids.js';
import { says } from '../../signs/table.js';

/** A path segment or a parameter's value. */
const TOKEN = /(?<=[/#]|[?&]([^=&#]*)=)[^/?&#=]+(?=[/?&#]|$)/g;

function decoded(token: string): string {
  try {
    return decodeURIComponent(token);
  } catch {
    return token;
  }
}

/** The record of the batch that this page's address names, and the address of any other. */
export function recordInUrl(
  context: Context,
  ids: readonly RowId[],
): { id: RowId; urlOf(other: RowId): string } | undefined {
  const rest = location.pathname + location.search + location.hash;
  for (const { 0: token, 1: parameter = '', index } of [...rest.matchAll(TOKEN)].reverse()) {
    const text = decoded(token);
    const id = says('pagingParam', parameter)
      ? undefined
      : ids.find((each) => String(each) === text);
    // On the list itself, a small number in the address is more likely a filter's.
    const isListed = /^\d+$/.test(text) && activeAdapter(context, 'hasRow')?.hasRow(text);
    if (id === undefined || isListed) continue;
    return {
      id,
      urlOf: (other) =>
        location.origin +
        rest.slice(0, index) +
        encodeURIComponent(other) +
        rest.slice(index + token.length),
    };
  }
  return undefined;
}
