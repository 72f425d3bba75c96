import { says } from '../../signs/table.js';
import { placeOf, readAddress } from '../screens/address.js';

/** A path segment or a parameter's value. */
const TOKEN = /(?<=[/#]|[?&]([^=&#]*)=)[^/?&#=]+(?=[/?&#]|$)/g;

function decoded(token: string): string {
  try {
    return decodeURIComponent(token);
  } catch {
    return token;
  }
}

/** The one of these records that this page's address names, and the address of any other. */
export function recordInAddress<Id extends string | number>(
  ids: readonly Id[],
  isListed: (id: string) => unknown,
): { id: Id; urlOf(other: Id): string } | undefined {
  const rest = location.pathname + location.search + location.hash;
  for (const { 0: token, 1: parameter = '', index } of [...rest.matchAll(TOKEN)].reverse()) {
    const text = decoded(token);
    const id = says('pagingParam', parameter)
      ? undefined
      : ids.find((each) => String(each) === text);
    // On the list itself, a small number in the address is more likely a filter's.
    if (id === undefined || (/^\d+$/.test(text) && isListed(text))) continue;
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

/** The record whose link leads to this page. An app may add to the query, or leave out what all the links share. */
export function recordByLink(
  given: readonly [id: string, href: string][] = [],
): string | undefined {
  const links = given.map(([id, href]) => ({
    id,
    url: new URL(href, location.href),
  }));
  const here = new URL(location.href);
  const atPath = links.filter(
    ({ url }) =>
      placeOf(url.href) === placeOf() &&
      readAddress(url.href).routeQuery === readAddress().routeQuery,
  );
  const isShared = (name: string, value: string): boolean =>
    links.length > 1 && links.every(({ url }) => url.searchParams.get(name) === value);
  const [found, another] = atPath.filter(({ url }) =>
    [...url.searchParams].every(
      ([name, value]) => here.searchParams.get(name) === value || isShared(name, value),
    ),
  );
  return another ? undefined : found?.id;
}

/** The number at the end of a record's address, or before the name of its form. */
export function numberInAddress(address: string): string | undefined {
  return /(?:\/|id=)(\d+)(?:\/(?:edit|change))?\/?(?:$|[?&#])/.exec(address)?.[1];
}
