import {
  IS_COMPLETE,
  classSays,
  drawnWithin,
  headerText,
  says,
  sign,
  type SortState,
} from '@ctrlk/core';
import type { TableColumn } from './columns.js';

const SORT_ARROWS = { ascending: '↑▲▴⬆🔼', descending: '↓▼▾⬇🔽' };

const WAYS = ['ascendingClass', 'descendingClass'] as const;

const signsOf = (element: Element): string =>
  ['class', 'direction', 'data-sort-direction', 'data-order']
    .map((name) => element.getAttribute(name) ?? '')
    .join(' ');

export const partsIn = (header: HTMLElement): HTMLElement[] => [
  header,
  ...drawnWithin(header, '*'),
];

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
  // An icon's name may say which way it points, and so the opposite of the class beside it.
  const plain = ['.asc', '.desc'].map((way) => parts.some((each) => each.matches(way)));
  const inForce = parts.filter((each) => says('sortedClass', signsOf(each)));
  return [waysIn([header]), waysIn(inForce), waysIn(parts), plain, arrows].find(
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

/** A title that is a link does nothing but sort, unless it leads to another page. */
function isTitleLink(header: HTMLElement): boolean {
  const link = header.querySelector<HTMLAnchorElement>('a[href]');
  return (
    link !== null &&
    Boolean(link.textContent?.trim()) &&
    headerText(header).startsWith(headerText(link))
  );
}

export function canSort(header: HTMLElement): boolean {
  if (header.matches(sign('sortLink')) || header.querySelector(sign('sortLink'))) return true;
  if (classSays('unsortableClass', header)) return false;
  const isSortable = (part: HTMLElement): boolean =>
    says('sortableClass', `${part.localName} ${part.getAttribute('class')} ${part.ariaLabel}`);
  return (
    Boolean(declaredWay(header)) ||
    partsIn(header).some(isSortable) ||
    (IS_COMPLETE && isTitleLink(header)) ||
    getComputedStyle(header).cursor === 'pointer'
  );
}
