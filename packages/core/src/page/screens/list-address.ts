import { isRecord } from '../../kernel/values.js';
import { readAddress, writeAddress } from './address.js';
import { lastingQuery } from './lasting-address.js';

/** The query of the page, and that of its hash route, each without its `?`. */
export interface ListAddress {
  query: string;
  routeQuery: string;
}

export function addressNow(): ListAddress {
  const { query, routeQuery } = readAddress();
  return { query: lastingQuery(query), routeQuery: lastingQuery(routeQuery) };
}

export function isListAddress(data: unknown): data is ListAddress {
  return isRecord(data) && typeof data.query === 'string' && typeof data.routeQuery === 'string';
}

/** Where to go for a view, always at this path. Nothing if the page is there already. */
export function urlFor(address: ListAddress): string | undefined {
  const [here, now] = [readAddress(), addressNow()];
  // Parameters after anything but a `?` say which screen it is, and a view that has none must not take them away.
  const routeQuery = lastingQuery(address.routeQuery) || (here.joint === '?' ? '' : now.routeQuery);
  const wanted = { query: lastingQuery(address.query), routeQuery };
  const sorted = (query: string): string =>
    [...new URLSearchParams(query)].map(String).sort().join('&');
  const differs =
    sorted(wanted.query) !== sorted(now.query) && (wanted.query !== '' || isSetByPage(now.query));
  if (!differs && sorted(wanted.routeQuery) === sorted(now.routeQuery)) return undefined;

  const anchor = here.route ? '' : location.hash;
  return (
    location.origin +
    writeAddress({
      ...here,
      query: differs ? wanted.query : here.query,
      routeQuery: wanted.routeQuery,
    }) +
    anchor
  );
}

/** Whether the page's own links or forms set one of these parameters, which then filters or sorts it. */
function isSetByPage(query: string): boolean {
  const links = [...document.querySelectorAll<HTMLAnchorElement>('a[href*="?"]')].filter(
    ({ pathname }) => pathname === location.pathname,
  );
  return [...new URLSearchParams(query).keys()].some(
    (name) =>
      document.getElementsByName(name).length ||
      links.some(({ search }) => new URLSearchParams(search).has(name)),
  );
}
