import { isRecord } from '../kernel/values.js';
import { says } from '../signs/table.js';

/** The query of the page, and that of its hash route, each without its `?`. */
export interface ListAddress {
  query: string;
  routeQuery: string;
}

/** `state=open` is a filter, and `state=x8Fq…` comes from signing in. */
const FILTER_TOO = /^(state|code|ticket|key)$/i;
const SHORT_WORD = /^[\p{L}\d _-]{1,16}$/u;

const isKept = ([name, value]: [string, string]): boolean =>
  !(says('credentialParam', name) || says('oneTimeParam', name) || says('actionParam', name)) ||
  (FILTER_TOO.test(name) && SHORT_WORD.test(value));
const kept = (query: string): string =>
  new URLSearchParams([...new URLSearchParams(query)].filter(isKept)).toString();
const routeParts = (): string[] => (/^#[/!]/.test(location.hash) ? location.hash.split('?') : []);

export function addressNow(): ListAddress {
  return { query: kept(location.search), routeQuery: kept(routeParts()[1] ?? '') };
}

export function isListAddress(data: unknown): data is ListAddress {
  return isRecord(data) && typeof data.query === 'string' && typeof data.routeQuery === 'string';
}

/** Where to go for a view, always at this path. Nothing if the page is there already. */
export function urlFor(address: ListAddress): string | undefined {
  const wanted = { query: kept(address.query), routeQuery: kept(address.routeQuery) };
  const now = addressNow();
  const sorted = (query: string): string => query.split('&').sort().join('&');
  const differs =
    sorted(wanted.query) !== sorted(now.query) && (wanted.query !== '' || isSetByPage(now.query));
  if (!differs && sorted(wanted.routeQuery) === sorted(now.routeQuery)) return undefined;
  const url = new URL(location.href);
  const [route] = routeParts();
  if (differs) url.search = wanted.query;
  if (route) url.hash = [route, wanted.routeQuery].filter(Boolean).join('?');
  return url.href;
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

/** A long run of letters and digits. A UUID or a database's 24 hex digits name a record. */
const OPAQUE = /(?=[a-z_]*\d)(?=[\d_]*[a-z])\w{25,}|eyJ[\w-]{10,}/i;

/** An address of this site as it may be stored and gone back to. Nothing if it acts, or holds a token that it needs. */
export function lastingAddress(href: string): string | undefined {
  const url = new URL(href, location.href);
  const [route = '', routeQuery = ''] = /^#[/!]/.test(url.hash)
    ? url.hash.replace(/[#&?/]?ctrlk=.*/, '').split('?')
    : [];
  const params = [...url.searchParams, ...new URLSearchParams(routeQuery)];
  const acts = params.some(
    ([name, value]) => says('actionParam', name) && !says('showingAction', value),
  );
  if (url.origin !== location.origin || acts || /;/.test(url.pathname)) return undefined;
  const query = (text: string): string => {
    const pairs = [...new URLSearchParams(text)].filter(
      (pair) => isKept(pair) || says('actionParam', pair[0]),
    );
    return pairs.length ? `?${new URLSearchParams(pairs).toString()}` : '';
  };
  const address = url.pathname + query(url.search) + route + query(routeQuery);
  // `//host` would be another site's.
  return OPAQUE.test(address) || address.startsWith('//') ? undefined : address;
}

/** An address that can be given to someone else. All but the credentials stays as it was written. */
export function withoutCredentials(url: string): string {
  return url.replace(/\?([^#]*)/g, (_, query: string) => {
    const pairs = query
      .split('&')
      .filter((pair) => !says('credentialParam', pair.split('=')[0] ?? ''));
    return pairs.length ? `?${pairs.join('&')}` : '';
  });
}
