import type { RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import { groupBy } from '../../kernel/values.js';
import { mayAct } from '../../page/links.js';
import { rowElements } from '../../services/use-grids.js';
import type { Batch } from './session-tracker.js';

const MOST_ROWS = 1000;

/** The first link of each row to another page of this app, if no other row has that link too. */
export function findRecordLinks(context: Context, ids: string[]): Batch['links'] {
  const linkOf = (id: string): [string, string][] => {
    const links = rowElements(context, id).flatMap((row) => [
      ...row.querySelectorAll<HTMLAnchorElement>('a[href]'),
    ]);
    const link = links.find(
      ({ origin, href, download }) =>
        origin === location.origin &&
        !download &&
        !mayAct(href.slice(origin.length)) &&
        href.replace(/#$/, '') !== location.href,
    );
    return link ? [[id, link.href]] : [];
  };
  const byAddress = groupBy(ids.slice(0, MOST_ROWS).flatMap(linkOf), ([, href]) => href);
  const own = [...byAddress.values()].flatMap((sharing) => (sharing.length === 1 ? sharing : []));
  return own.length ? own : undefined;
}

/** The record whose link leads to this page. An app may add to the query, or leave out what all the links share. */
export function recordByLink(batch: Batch | undefined): string | undefined {
  const links = (batch?.links ?? []).map(([id, href]) => ({
    id,
    url: new URL(href, location.href),
  }));
  const here = new URL(location.href);
  const atPath = links.filter(
    ({ url }) => url.pathname === here.pathname && routeOf(url) === routeOf(here),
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

const routeOf = ({ hash }: URL): string => (/^#[/!]/.test(hash) ? hash : '');

export function linkTo(batch: Batch | undefined, id: RowId): string | undefined {
  const href = batch?.links?.find(([other]) => other === String(id))?.[1];
  return href && new URL(href, location.href).origin === location.origin ? href : undefined;
}
