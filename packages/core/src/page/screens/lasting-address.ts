import { CREDENTIAL } from '../../signs/credentials.js';
import { says } from '../../signs/table.js';
import { readAddress, writeAddress } from './address.js';

/** `state=open` is a filter, and `state=x8Fq…` comes from signing in. */
const FILTER_TOO = /^(state|code|ticket|key)$/i;
const SHORT_WORD = /^[\p{L}\d _-]{1,16}$/u;
/** A long run of letters and digits. A UUID or a database's 24 hex digits name a record. */
const OPAQUE = /(?=[a-z_]*\d)(?=[\d_]*[a-z])\w{25,}|eyJ[\w-]{10,}/i;
/** 128 bits in base64url. */
const MAY_BE_RANDOM = /[\w-]{22,}/g;

/** Random letters keep changing their case, and make few words. A title or a class name does neither. */
function looksRandom(run: string): boolean {
  const share = (pattern: RegExp): number =>
    (run.match(pattern)?.join('').length ?? 0) / run.length;
  const changes = share(/[a-z](?=[A-Z\d])|\d(?=[A-Za-z])|[A-Z](?=\d)/g);
  const hasBothCases = share(/[a-z]/g) > 0.1 && share(/[A-Z]/g) > 0.1;
  return (
    hasBothCases && (changes > 0.25 || (share(/[A-Z]?[a-z]{3,}/g) < 0.6 && share(/[-_]/g) < 0.13))
  );
}

export function holdsToken(address: string): boolean {
  return OPAQUE.test(address) || (address.match(MAY_BE_RANDOM) ?? []).some(looksRandom);
}

type Param = [name: string, value: string];

function isSecret([name, value]: Param): boolean {
  const isFilter = FILTER_TOO.test(name) && SHORT_WORD.test(value);
  return !isFilter && (CREDENTIAL.test(name) || says('oneTimeParam', name));
}

/** What stays is as it was written, since an app may not read another encoding of it. */
function keep(query: string, isKept: (param: Param) => boolean): string {
  return query
    .split('&')
    .filter((pair) => pair && [...new URLSearchParams(pair)].every(isKept))
    .join('&');
}

/** Without one-time tokens, credentials, and what makes an address do something. */
export function lastingQuery(query: string): string {
  // `action=list` names the screen, while `confirm=1` does not.
  return keep(
    query,
    (param) =>
      !isSecret(param) &&
      (!says('actionParam', param[0]) || (says('showingAction', param[1]) && /\D/.test(param[1]))),
  );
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
  return holdsToken(address) || address.startsWith('//') ? undefined : address;
}
