import { says } from '../../signs/table.js';
import { readAddress, writeAddress } from './address.js';

/** `state=open` is a filter, and `state=x8Fq…` comes from signing in. */
const FILTER_TOO = /^(state|code|ticket|key)$/i;
const SHORT_WORD = /^[\p{L}\d _-]{1,16}$/u;
/** A long run of letters and digits. A UUID or a database's 24 hex digits name a record. */
const OPAQUE = /(?=[a-z_]*\d)(?=[\d_]*[a-z])\w{25,}|eyJ[\w-]{10,}/i;

type Param = [name: string, value: string];

function isSecret([name, value]: Param): boolean {
  const isFilter = FILTER_TOO.test(name) && SHORT_WORD.test(value);
  return !isFilter && (says('credentialParam', name) || says('oneTimeParam', name));
}

function keep(query: string, isKept: (param: Param) => boolean): string {
  return new URLSearchParams([...new URLSearchParams(query)].filter(isKept)).toString();
}

/** Without one-time tokens, credentials, and what makes an address do something. */
export function lastingQuery(query: string): string {
  return keep(query, (param) => !isSecret(param) && !says('actionParam', param[0]));
}

/** An address of this site as it may be stored and gone back to. Nothing if it acts, or holds a token that it needs. */
export function lastingAddress(href: string): string | undefined {
  const given = readAddress(href);
  const acts = [...new URLSearchParams(`${given.query}&${given.routeQuery}`)].some(
    ([name, value]) => says('actionParam', name) && !says('showingAction', value),
  );
  if (new URL(href, location.href).origin !== location.origin || acts || given.path.includes(';'))
    return undefined;
  const [query = '', routeQuery = ''] = [given.query, given.routeQuery].map((each) =>
    keep(each, (param) => !isSecret(param)),
  );
  const address = writeAddress({ ...given, query, routeQuery });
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
