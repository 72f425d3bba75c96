import { isRecord } from '../../kernel/values.js';
import { percentDecoded, placeOf, readAddress, writeAddress } from './address.js';
import { wholeQuery } from './filter-form.js';
import { lastingAddress, lastingQuery } from './lasting-address.js';

/** The query of the page, and that of its hash route, each without its `?`. */
export interface ListAddress {
  query: string;
  routeQuery: string;
}

export function addressNow(): ListAddress {
  return { query: lastingQuery(wholeQuery()), routeQuery: lastingQuery(readAddress().routeQuery) };
}

/** The page's address, with the filter that only its form shows. */
export function wholeHref(): string {
  const query = lastingQuery(wholeQuery());
  const { origin, pathname, hash, href, search } = location;
  return query === lastingQuery(search.slice(1)) ? href : `${origin}${pathname}?${query}${hash}`;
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
  const differs =
    [now.query, lastingQuery(here.query)].every((query) => !isSameQuery(query, wanted.query)) &&
    (wanted.query !== '' || isSetByPage(now.query));
  if (!differs && isSameQuery(wanted.routeQuery, now.routeQuery)) return undefined;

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

/** The same for a whole address, which may be another screen's. Nothing too if it is not safe to go to. */
export function urlOf(href: string): string | undefined {
  return placeOf(href) === placeOf() ? urlFor(readAddress(href)) : lastingAddress(href);
}

/** The names of the parameters of `query` that the page has not kept. */
export function paramsLost(query: string): string[] {
  const kept = pairsIn(wholeQuery());
  const lost = pairsIn(query).filter((pair) => !pair.endsWith('=') && !kept.includes(pair));
  return [...new Set(lost.map((pair) => pair.replace(/=.*/s, '')))];
}

function isSameQuery(a: string, b: string): boolean {
  return String(pairsIn(a)) === String(pairsIn(b));
}

/** Decoded byte by byte: as UTF-8, two letters of an old encoding would be the same bad character. */
function pairsIn(query: string): string[] {
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => percentDecoded(pair.replace(/\+/g, ' ')))
    .sort();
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
