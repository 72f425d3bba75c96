// What a walk asks of a list.
import { ancestorsOf } from '../../dom/tree.js';
import type { RestoreReport } from '../../grid/adapter.js';
import { isGridState } from '../../grid/grid-state.js';
import type { List } from '../../grid/list.js';
import { says } from '../../signs/table.js';

export const idsIn = (list: List): string[] => list.getRows().map(({ id }) => String(id));

/** Whether the address has a page's number or an offset. Some apps count their pages from 0. */
export function namesLaterPage(): boolean {
  return [...new URLSearchParams(location.search)].some(
    ([name, value]) =>
      says('pagingParam', name) && !/size|limit|per/i.test(name) && Number(value) > 0,
  );
}

/** Whether the list's own scrolling box has room for more rows below the last that it draws. */
export function hasUndrawnRows(list: List): boolean {
  const [last] = list.getRowElements(idsIn(list).at(-1) ?? '');
  const box = [...ancestorsOf(last ?? null)].find(
    (each) =>
      /auto|scroll/.test(getComputedStyle(each).overflowY) && each.scrollHeight > each.clientHeight,
  );
  if (!last || !box || !list.countRows()) return false;
  const { bottom, height } = last.getBoundingClientRect();
  const end = box.getBoundingClientRect().top - box.scrollTop + box.scrollHeight;
  return end - bottom > 2 * height && box.clientHeight < 1.5 * height * idsIn(list).length;
}

/** Changes with the rows, also where their ids are only positions. */
export function rowsShownBy(list: List | undefined): string {
  const ids = list ? idsIn(list) : [];
  return ids.length ? `${ids.join()}${list?.exportRows(ids.slice(0, 1))}` : '';
}

/** Through the adapter's own way, or else through the page in its state. False if nothing leads there. */
export async function turnPage(list: List, by: number): Promise<boolean> {
  if (list.can('turnPage')) return list.turnPage(by);
  const state = list.captureState();
  const now = isGridState(state) ? Number(state.page) : NaN;
  const page = Math.max(0, now + by);
  if (!Number.isFinite(page) || page === now) return false;
  const report = await list.restoreState({ ...(state as object), page, top: 0 });
  return !(report as RestoreReport | undefined)?.missed?.includes('page');
}
