import { comesBefore } from '../dom/document-order.js';
import { press } from '../dom/press.js';
import type { RowCount } from '../grid/adapter.js';
import type { List } from '../grid/list.js';
import type { Context } from '../instance/context.js';
import type { Lifetime } from '../kernel/lifetime.js';
import { waitFor } from '../kernel/wait-for.js';
import { says } from '../signs/table.js';
import { controlsOf } from './page-scans.js';

export const MOST_PAGES = 200;
/** Time for a list to start growing once its end is in sight. */
const SCROLL_MS = 1500;

const lastIdOf = (list: List): string => String(list.getRowsOnPage().at(-1));

/** What may be the list's "Load more". */
export function buttonsAfter(context: Context, list: List): HTMLElement[] {
  const [last] = list.getRowElements(lastIdOf(list));
  return controlsOf(context)().controls.flatMap(({ name, element }) =>
    last && says('loadsMore', name) && comesBefore(last, element) && !last.contains(element)
      ? element
      : [],
  );
}

/** How much of a list we see. Nothing if that is all of it. */
export function shortfallOf(context: Context, list: List): RowCount | undefined {
  const count = list.countRows();
  if (count) return count.held === count.total ? undefined : count;
  return buttonsAfter(context, list).length ? { held: list.getRows().length } : undefined;
}

/** Has a list add rows, by its "Load more" or by scrolling to its end. False if none came. */
export async function loadMore(context: Context, lifetime: Lifetime, list: List): Promise<boolean> {
  const before = lastIdOf(list);
  const [last] = list.getRowElements(before);
  if (!last || list.getPageAddresses().length) return false;
  const [button, another] = buttonsAfter(context, list);
  last.scrollIntoView({ block: 'start', behavior: 'instant' });
  if (button && !another) press(button);
  const ms = button ? context.options.macroTimeout : SCROLL_MS;
  return Boolean(await waitFor(lifetime, ms, () => lastIdOf(list) !== before));
}

export async function loadUpTo(
  context: Context,
  lifetime: Lifetime,
  list: List,
  id: string,
): Promise<boolean> {
  for (let loads = 0; loads < MOST_PAGES && list.hasRow(id) === false; loads++)
    if (!(await loadMore(context, lifetime, list))) return false;
  return Boolean(list.hasRow(id));
}
