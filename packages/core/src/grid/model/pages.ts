import type { Lifetime } from '../../kernel/lifetime.js';
import { pause, waitFor } from '../../kernel/wait-for.js';
import { untilStill } from '../../page/settling/settle.js';
import type { GridState } from '../grid-state.js';
import type { LibraryModel } from './list-model.js';

/** A framework shows a new state within this time, and a server sends a page within the other. */
export const SHOW_MS = 1000;
const SERVER_MS = 10_000;
const PAGE_TRIES = 3;
const TIMERS_MS = 20;

type Page = Pick<GridState, 'page' | 'pageSize'>;

export function isOnPage(model: LibraryModel, { page, pageSize }: Page): boolean {
  const now = model.read();
  return now.page === page && (!pageSize || !now.pageSize || now.pageSize === pageSize);
}

/** The page now shown, in a form that tells it from another though its rows' ids are only places. */
export function pageShown(model: LibraryModel): { page: number; text: string } {
  const [row] = model.rows('page');
  const cells = row && model.columns().map(({ id }) => model.cell(row.id, id).text);
  return { page: model.read().page, text: row ? `${row.id} ${cells}` : '' };
}

/**
 * Gives whether the page is shown. A library goes back to its first page a moment after its filters
 * change, and names a server's page long before it has that page's rows.
 */
export async function turnTo(
  model: LibraryModel,
  wanted: Page,
  lifetime: Lifetime,
  isGivenUp: () => boolean = () => model.isDestroyed(),
  from = pageShown(model),
): Promise<boolean> {
  const isThere = (): boolean => isGivenUp() || isOnPage(model, wanted);
  const hasItsRows = (): boolean => {
    if (model.isDestroyed() || !isOnPage(model, wanted)) return true;
    if (from.page === wanted.page || model.total() === undefined) return true;
    const { text } = pageShown(model);
    return text ? text !== from.text : !wanted.page && model.total() === 0;
  };
  for (let tries = 0; tries < PAGE_TRIES; tries++) {
    if (!isThere()) model.setPage(wanted.page, wanted.pageSize || model.read().pageSize);
    if (!(await waitFor(lifetime, SHOW_MS, isThere))) continue;
    await waitFor(lifetime, SERVER_MS, hasItsRows);
    await untilStill(lifetime, () => (isGivenUp() ? '' : JSON.stringify(pageShown(model))));
    // One long task passes for stillness, with the library's own timers still to run after it.
    await pause(lifetime, TIMERS_MS);
    // A first page with no rows is an empty list.
    if (isThere()) return hasItsRows() || !(wanted.page || pageShown(model).text);
  }
  return false;
}
