import { sign } from '../../signs/table.js';

/** An address in its parts. Each query is as it was written, without its `?`. */
export interface Address {
  path: string;
  query: string;
  /** A hash router's route, from its `#`. Empty where the hash is only an anchor. */
  route: string;
  /** What stands between the route and its query. */
  joint: string;
  routeQuery: string;
}

/** The code of a shared view, which is no part of the app's address. */
const OUR_CODE = /(?:[&?]|(?<=^#\/?))ctrlk=.*/;

export function readAddress(href = location.href): Address {
  const { pathname, search, hash } = new URL(href, location.href);
  return { path: pathname, query: search.slice(1), ...readHash(hash.replace(OUR_CODE, '')) };
}

function readHash(hash: string): Pick<Address, 'route' | 'joint' | 'routeQuery'> {
  // `#model=order&id=7` is all parameters.
  if (/^#\w+=/.test(hash)) return { route: '#', joint: '', routeQuery: hash.slice(1) };
  const [, route = '', joint = '', routeQuery = ''] =
    (/^#[/!]/.test(hash) ? /^([^?]*)(.?)(.*)/ : /^([^?;]*)(.?)(.*)/).exec(hash) ?? [];
  return isRoute(route)
    ? { route, joint: joint || '?', routeQuery }
    : { route: '', joint: '?', routeQuery: '' };
}

/** `#orders/7` is a route. `#orders` is one if the navigation links to it, and no element has that name. */
function isRoute(hash: string): boolean {
  if (/^#!|\//.test(hash)) return true;
  const name = hash.slice(1);
  if (
    !name ||
    name === 'top' ||
    document.getElementById(name) ||
    document.getElementsByName(name).length
  )
    return false;
  const links = document.querySelectorAll(`a[href="${CSS.escape(hash)}"]`);
  return [...links].some(
    (link) => link.closest(sign('navigation')) && !link.matches(sign('clickable')),
  );
}

export function writeAddress({ path, query, route, joint, routeQuery }: Address): string {
  const hash = route && routeQuery ? route + joint + routeQuery : route.replace(/^#$/, '');
  return path + (query && `?${query}`) + hash;
}

/** A character for each byte. Mail tools encode some addresses twice. */
export function percentDecoded(text: string): string {
  return text.replace(/%(?:25)?([\dA-F]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** The place that an address names, whatever its parameters. */
export function placeOf(href?: string): string {
  const { path, route } = readAddress(href);
  return /^(#!?\/?)?$/.test(route) ? path : path + route;
}

/** With a hash router, the route is part of the page's path. */
export function pathOfPage(): string {
  return placeOf();
}

/** The same for every record of a kind: `/order/45` and `/order/46` are one kind of screen. */
export function kindOfScreen(href?: string): string {
  return placeOf(href).replace(/[^/#]*\d[^/#]*/g, '*');
}

/** The parameters of the query, and of the hash's own. */
export function addressParams(): Map<string, string> {
  const { route, routeQuery } = readAddress();
  const inHash = route ? routeQuery : (/\?(.*)/.exec(location.hash)?.[1] ?? '');
  return new Map([...new URLSearchParams(location.search), ...new URLSearchParams(inHash)]);
}
