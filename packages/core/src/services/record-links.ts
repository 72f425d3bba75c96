import type { RowId } from '../grid/adapter.js';
import type { Context } from '../instance/context.js';
import { groupBy } from '../kernel/values.js';
import { mayAct } from '../page/screens/links.js';
import { rowElements } from './use-grids.js';

/** Each record's id with its address. */
export type RecordLinks = [string, string][];

const MOST_ROWS = 1000;

/** The first link of each row to another page of this app, if no other row has that link too. */
export function findRecordLinks(context: Context, ids: string[]): RecordLinks | undefined {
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

export function linkTo(batch: { links?: RecordLinks } | undefined, id: RowId): string | undefined {
  const href = batch?.links?.find(([other]) => other === String(id))?.[1];
  return href && new URL(href, location.href).origin === location.origin ? href : undefined;
}
