import { closestAcross, isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { RowId } from '../grid/adapter.js';
import type { Context } from '../instance/context.js';
import { slug } from '../page/ids/id.js';
import { recordInAddress } from '../page/records/in-address.js';
import { firstText, ROW } from '../page/records/rows.js';
import { pageWatcherOf } from './shared.js';
import { activeAdapter, rowElements } from './use-grids.js';

/** The id of the row that has the focus: by markup, or as its grid knows it. */
export function focusedRowId(context: Context, focused: Element | null): RowId | undefined {
  const marked = closestAcross(focused, '[data-ctrlk-row]')?.getAttribute('data-ctrlk-row');
  if (marked) return marked;
  const adapter = activeAdapter(context, 'getFocusedCell');
  const root = adapter?.getElement();
  return root && !isWithin(root, focused) ? undefined : adapter?.getFocusedCell()?.rowId;
}

/** What the user knows a record by: its row's first text, or its id where no row is drawn. */
export function recordName(context: Context, id: RowId): string {
  return (
    rowElements(context, String(id))
      .map((row) => firstText(row))
      .find(Boolean) ?? String(id)
  );
}

/** The one of these records that the page's address names, unless the page lists it. */
export function recordInUrl(
  context: Context,
  ids: readonly RowId[],
): ReturnType<typeof recordInAddress<RowId>> {
  return recordInAddress(ids, (id) => activeAdapter(context, 'hasRow')?.hasRow(id));
}

/** Whether the page shows a text outside its lists, as a record's page shows its name. */
export function pageShows(context: Context, text: string): boolean {
  const says = (said: string | null): boolean =>
    ` ${slug(said ?? '').replace(/-/g, ' ')} `.includes(` ${slug(text).replace(/-/g, ' ')} `);
  return pageWatcherOf(context)
    .roots()
    .some((root) => {
      const walker = (root.ownerDocument ?? root).createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const counts = (element: Element | null): unknown =>
        element &&
        !closestAcross(element, `${ROW}, script, title, nav, [role=alert], [role=status]`) &&
        isRendered(element);
      while (walker.nextNode()) {
        const node = walker.currentNode as Text;
        if (node.data.includes(text) && says(node.data) && counts(node.parentElement)) return true;
      }
      return [...root.querySelectorAll('input')].some(
        (input) => input.value === text && counts(input),
      );
    });
}
