import {
  classSays,
  closestAcross,
  drawnWithin,
  isWithin,
  Lifetime,
  press,
  says,
  textOf,
  waitFor,
  type SortState,
} from '@ctrlk/core';
import { SORT_ARROWS, type TableColumn } from './columns.js';
import { DrawnList } from './drawn-list.js';
import { sweep } from './table-viewport.js';

const REACT_MS = 2500;
/** Ascending, descending and none, in some order. */
const SORT_STATES = 3;
const WAYS = ['ascendingClass', 'descendingClass'] as const;

const signsOf = (element: Element): string =>
  ['class', 'direction', 'data-sort-direction', 'data-order']
    .map((name) => element.getAttribute(name) ?? '')
    .join(' ');
const partsIn = (header: HTMLElement): HTMLElement[] => [header, ...drawnWithin(header, '*')];

function declaredWay(header: HTMLElement): string | null | undefined {
  return (
    header.hasAttribute('aria-sort') ? header : drawnWithin(header, '[aria-sort]')[0]
  )?.getAttribute('aria-sort');
}

/** Whether descending, by a class or an arrow. A header that draws both ways says nothing by that. */
function drawnWay(header: HTMLElement): boolean | undefined {
  const text = header.textContent ?? '';
  const arrows = Object.values(SORT_ARROWS).map((signs) =>
    [...signs].some((sign) => text.includes(sign)),
  );
  const parts = partsIn(header);
  const waysIn = (elements: HTMLElement[]): boolean[] =>
    WAYS.map((way) =>
      elements.some((each) => says(way, signsOf(each).replace(/(?<=[a-z])(?=(Asc|Desc)\b)/g, '-'))),
    );
  const inForce = parts.filter((each) => says('sortedClass', signsOf(each)));
  return [waysIn([header]), waysIn(inForce), waysIn(parts), arrows].find(
    ([up, down]) => up !== down,
  )?.[1];
}

/** In the order of the columns, since no page says which of several comes first. */
export function sortsShown(columns: TableColumn[]): SortState[] {
  const drawn = columns.filter(
    (column): column is Required<TableColumn> => column.header !== undefined,
  );
  const declared = drawn.flatMap(({ id, header }) => {
    const way = declaredWay(header);
    return way === 'ascending' || way === 'descending' ? { id, desc: way === 'descending' } : [];
  });
  const signed = drawn.filter(({ header }) => drawnWay(header) !== undefined);
  const marked = signed.filter(({ header }) =>
    partsIn(header).some((each) => says('sortedClass', signsOf(each))),
  );
  // Many libraries keep an idle arrow in each header that can sort.
  const areIdle =
    signed.length > 1 && signed.length >= drawn.filter(({ header }) => canSort(header)).length;
  const shown = (marked.length || areIdle ? marked : signed).map(({ id, header }) => ({
    id,
    desc: Boolean(drawnWay(header)),
  }));
  const isByAria = drawn.some(({ header }) => declaredWay(header));
  // `aria-sort` is meant for one header at a time.
  const further =
    declared.length === 1 && shown.length > 1 && shown.some(({ id }) => id === declared[0]?.id);
  return isByAria && !further ? declared : shown;
}

export function canSort(header: HTMLElement): boolean {
  if (classSays('unsortableClass', header)) return false;
  const isSortable = (part: HTMLElement): boolean =>
    says('sortableClass', `${part.localName} ${part.getAttribute('class')} ${part.ariaLabel}`);
  return (
    Boolean(declaredWay(header)) ||
    partsIn(header).some(isSortable) ||
    getComputedStyle(header).cursor === 'pointer'
  );
}

/** A link that sorts by loading another page. */
export function sortLinkIn({ header, name }: TableColumn): HTMLElement | undefined {
  const links = header
    ? drawnWithin(
        header,
        'a[href]:not([href^="#"], [href=""], [href^="javascript:void"], [href="javascript:;"])',
      )
    : [];
  const isOfPage = (link: HTMLAnchorElement): boolean =>
    link.protocol === 'javascript:' || link.pathname === location.pathname;
  const own = links.filter((link) => isOfPage(link as HTMLAnchorElement));
  return own.find((link) => textOf(link).includes(name)) ?? own[0];
}

/** The title, which most grids sort by, and then a button that says that it sorts. Never a link or a menu. */
function sortControls({ header, name }: TableColumn): HTMLElement[] {
  if (!header || !canSort(header)) return [];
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
  wanted: SortState[],
  lifetime: Lifetime,
): Promise<boolean> {
  const now = (): SortState[] => sortsShown(list.columns());
  const pressHeader = async (id: string): Promise<boolean> => {
    if (list.column(id) && !list.column(id)?.header)
      await sweep(list, () => list.column(id)?.header);
    const column = list.column(id);
    const before = now();
    for (const control of column && canPressToSort(column) ? sortControls(column) : []) {
      press(control);
      const hasReacted = await waitFor(
        lifetime,
        REACT_MS,
        () => !isSameSort(now(), before) || !list.element.isConnected,
      );
      if (hasReacted) return list.element.isConnected;
    }
    return false;
  };
  const pressUntil = async (id: string, goal: SortState[]): Promise<boolean> => {
    for (let presses = 0; presses < SORT_STATES && !isSameSort(now(), goal); presses++)
      if (!(await pressHeader(id))) break;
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
