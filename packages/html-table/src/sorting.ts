import {
  closestAcross,
  drawnWithin,
  IS_COMPLETE,
  isWithin,
  Lifetime,
  press,
  pressToSort,
  says,
  sign,
  textOf,
  type SortState,
} from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import { DrawnList } from './drawn-list.js';
import type { SortReader } from './sort-reader.js';
import { canSort, partsIn } from './sort-state.js';
import { sweep } from './table-viewport.js';

/** Ascending, descending and none, in some order. */
const SORT_STATES = 3;

/** A link that sorts by loading another page. */
export function sortLinkIn({ header, name }: TableColumn): HTMLElement | undefined {
  const links = header
    ? drawnWithin(
        header,
        'a[href]:not([href^="#"], [href=""], [href^="javascript:void"], [href="javascript:;"])',
      )
    : [];
  const isOfPage = (link: HTMLAnchorElement): boolean =>
    link.protocol === 'javascript:' ||
    link.pathname === location.pathname ||
    says('sortableClass', link.href) ||
    link.matches(sign('sortLink'));
  const own = links.filter((link) => isOfPage(link as HTMLAnchorElement));
  const title =
    own.find((link) => link.matches(sign('sortLink'))) ??
    own.find((link) => textOf(link).includes(name));
  return header && canSort(header) ? (title ?? own[0]) : undefined;
}

/** The title, which most grids sort by, and then a button that says that it sorts. Never a link or a menu. */
function sortControls({ header, name }: TableColumn): HTMLElement[] {
  if (!header || !canSort(header)) return [];
  const taught = header.querySelector<HTMLElement>(sign('sortLink'));
  if (taught) return [taught];
  const title =
    partsIn(header).findLast((part) => part.localName !== 'slot' && textOf(part).includes(name)) ??
    header;
  const button = drawnWithin(header, 'button, [role=button]').find((each) =>
    says('sortableClass', `${each.className} ${each.ariaLabel}`),
  );
  const leadsElsewhere = (control: HTMLElement): unknown => {
    const other = closestAcross(
      control,
      '[aria-haspopup]:not([aria-haspopup=false]), a[href]:not([href^="#"], [href^="javascript:"]), form button:not([type=button])',
    );
    return other && other !== header && isWithin(header, other);
  };
  return [title, button ?? []].flat().filter((control) => !leadsElsewhere(control));
}

export function isSameSort(a: SortState[], b: SortState[]): boolean {
  const textOfSort = (sort: SortState[]): string =>
    String(sort.map(({ id, desc }) => `${id} ${desc}`).sort());
  return textOfSort(a) === textOfSort(b);
}

export function canPressToSort(column: TableColumn): boolean {
  return !sortLinkIn(column) && sortControls(column).length > 0;
}

/** Presses the list's own headers until they show this sort. Returns whether they do. */
export async function sortList(
  list: DrawnList,
  reader: SortReader,
  wanted: SortState[],
  lifetime: Lifetime,
): Promise<boolean> {
  const now = (): SortState[] => reader.read();
  const pressHeader = async (id: string, [goal]: SortState[]): Promise<boolean> => {
    if (list.column(id) && !list.column(id)?.header)
      await sweep(list, () => list.column(id)?.header);
    const column = list.column(id);
    for (const control of column && canPressToSort(column) ? sortControls(column) : []) {
      const sort = (): unknown =>
        IS_COMPLETE ? pressToSort(control, goal?.desc, lifetime) : press(control);
      if (await reader.follow(id, sort, lifetime)) return list.element.isConnected;
    }
    return false;
  };
  const pressUntil = async (id: string, goal: SortState[]): Promise<boolean> => {
    for (let presses = 0; presses < SORT_STATES && !isSameSort(now(), goal); presses++)
      if (!(await pressHeader(id, goal))) break;
    return isSameSort(now(), goal);
  };
  const [first, second] = wanted;
  const before = now();
  if (second) return isSameSort(before, wanted);
  const { id } = first ?? before[0] ?? {};
  if (id === undefined || (await pressUntil(id, wanted))) return true;
  // Some grids can only turn a sort round, and never take it off.
  if (before[0] && !isSameSort(now(), before)) await pressUntil(before[0].id, before);
  return false;
}
