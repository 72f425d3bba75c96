import { checksum } from '../../kernel/checksum.js';
import { says } from '../../signs/table.js';
import { addressParams } from './address.js';
import { namedScopes, withoutListName, withoutPlainRoute } from './migrate-scopes.js';

/** `?page=2` is a page of a list, and `?page=orders` a list. */
const PAGE_NAME = /^(page|p|r)$/i;
const LIST_MARK = ' ?';
const ALIKE = 0.75;

export function namesList(name: string, value: string): boolean {
  return value !== '' && (says('listParam', name) || (PAGE_NAME.test(name) && /\D/.test(value)));
}

/** The scope of one of several lists at a path. */
export function listScope(path: string, params: [string, string][]): string {
  const query = new URLSearchParams(params);
  query.sort();
  return params.length ? path + LIST_MARK + query.toString() : path;
}

/** Whether a scope from another browser, which may know other names of lists, is the one shown here. */
export function isSameScreen(theirs: string, ours: string): boolean {
  const [path, own] = [withoutListName(theirs) ?? theirs, withoutListName(ours) ?? ours];
  if (path !== own && path !== withoutPlainRoute(own)) return false;
  const named = [...new URLSearchParams(theirs.slice(path.length + LIST_MARK.length))];
  return (
    theirs === namedScopes.get(ours) ||
    named.every(([name, value]) => addressParams().get(name) === value)
  );
}

/** Whether two sets of columns can be one list's, which may gain or lose a few. */
export function areAlike(a: readonly string[], b: readonly string[]): boolean {
  const inA = new Set(a);
  const shared = b.filter((column) => inA.has(column)).length;
  return shared === Math.min(a.length, b.length) || shared >= ALIKE * Math.max(a.length, b.length);
}

/** A checksum of the parameters that may filter the list, or nothing if there is none. */
export function filterOfPage(): string {
  const params = [...addressParams()].filter(
    ([name, value]) => value && !says('arrangingParam', name),
  );
  return params.length ? checksum(params.map(String).sort().join()) : '';
}
