import type { GridState } from '@ctrlk/core';
import type { AgApi, AgRowNode } from './api.js';
import { has } from './modules.js';

type Scroll = Pick<GridState, 'top' | 'left'>;

/** One element scrolls both ways from 36; before, there is one for each. */
const VERTICAL = '.ag-grid-viewport, .ag-body-viewport';
const HORIZONTAL = '.ag-grid-viewport, .ag-center-cols-viewport';
const USUAL_ROW_HEIGHT = 42;

function isPaged(api: AgApi): boolean {
  return has(api, 'PaginationModule') && Boolean(api.getGridOption('pagination'));
}

export function readPage(api: AgApi): Pick<GridState, 'page' | 'pageSize'> {
  const paged = isPaged(api);
  return {
    page: paged ? api.paginationGetCurrentPage() : 0,
    pageSize:
      paged && !api.getGridOption('paginationAutoPageSize') ? api.paginationGetPageSize() : 0,
  };
}

export function readScroll(api: AgApi, root: Element | undefined): Scroll {
  const scrolls = has(api, 'ScrollApiModule');
  return {
    top: Math.round(
      root?.querySelector(VERTICAL)?.scrollTop ?? (scrolls ? api.getVerticalPixelRange().top : 0),
    ),
    left: Math.round(
      root?.querySelector(HORIZONTAL)?.scrollLeft ??
        (scrolls ? api.getHorizontalPixelRange().left : 0),
    ),
  };
}

export function goToPage(api: AgApi, page: number, pageSize: number): void {
  if (!isPaged(api)) return;
  if (readPage(api).pageSize && pageSize !== api.paginationGetPageSize())
    api.setGridOption('paginationPageSize', pageSize);
  reachRow(api, (page + 1) * api.paginationGetPageSize());
  api.paginationGoToPage(page);
}

/** An infinite grid knows only the rows it has asked for, and will not go past them. */
function reachRow(api: AgApi, count: number): void {
  const isOpenEnded =
    api.getGridOption('rowModelType') === 'infinite' && !api.isLastRowIndexKnown();
  if (isOpenEnded && has(api, 'RowApiModule') && api.getDisplayedRowCount() < count)
    api.setRowCount(count, false);
}

/** Returns whether it got there. It cannot before the grid has drawn itself at its full size. */
export function scrollTo(api: AgApi, root: Element | undefined, { top, left }: Scroll): boolean {
  const rowHeight = (api.getGridOption('rowHeight') as number | undefined) ?? USUAL_ROW_HEIGHT;
  if (top && !isPaged(api)) reachRow(api, Math.ceil((top + innerHeight) / rowHeight));
  const [vertical, horizontal] = [VERTICAL, HORIZONTAL].map((selector) =>
    root?.querySelector(selector),
  );
  if (!vertical || !horizontal) {
    if (has(api, 'ScrollApiModule') && top)
      api.ensureIndexVisible(firstRowOfPage(api) + Math.round(top / rowHeight), 'top');
    return true;
  }
  vertical.scrollTop = top;
  horizontal.scrollLeft = left;
  return Math.abs(vertical.scrollTop - top) < 2 && Math.abs(horizontal.scrollLeft - left) < 2;
}

function firstRowOfPage(api: AgApi): number {
  return isPaged(api) ? api.paginationGetCurrentPage() * api.paginationGetPageSize() : 0;
}

/** Those of the rows that are on the page now shown, or in the whole grid if it has no pages. */
export function rowsOnPage(api: AgApi, nodes: AgRowNode[]): AgRowNode[] {
  const first = firstRowOfPage(api);
  const end = isPaged(api) ? first + api.paginationGetPageSize() : Infinity;
  return nodes.filter(({ rowIndex }) => rowIndex !== null && rowIndex >= first && rowIndex < end);
}

/** The focused row if it is in sight, or else the first that is. */
export function rowInSight(api: AgApi): number | undefined {
  if (!has(api, 'RowApiModule') || !has(api, 'ScrollApiModule'))
    return api.getFocusedCell()?.rowIndex;
  const pageTop = (isPaged(api) && api.getDisplayedRowAtIndex(firstRowOfPage(api))?.rowTop) || 0;
  const { top, bottom } = api.getVerticalPixelRange();
  const isInSight = ({ rowTop }: AgRowNode): boolean =>
    rowTop !== null && rowTop - pageTop >= top && rowTop - pageTop < bottom;
  const rows = api
    .getRenderedNodes()
    .filter(isInSight)
    .map(({ rowIndex }) => rowIndex ?? 0);
  const focused = api.getFocusedCell()?.rowIndex ?? -1;
  return rows.includes(focused) ? focused : rows.length ? Math.min(...rows) : undefined;
}

export function showRow(api: AgApi, index: number): void {
  if (isPaged(api)) api.paginationGoToPage(Math.floor(index / api.paginationGetPageSize()));
  api.ensureIndexVisible(index);
}
