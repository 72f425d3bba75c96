import { comesBefore } from '../../../dom/document-order.js';
import { press } from '../../../dom/press.js';
import type { List } from '../../../grid/list.js';
import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { controlsOf } from '../../../services/page-scans.js';
import { says } from '../../../signs/table.js';

const MOST_LOADS = 200;
/** Time for a list to start growing once its end is in sight. */
const SCROLL_MS = 1500;

/** Has a list add rows, by its "Load more" or by scrolling to its end, until it holds this one. */
export async function loadUpTo(
  context: Context,
  lifetime: Lifetime,
  adapter: List,
  id: string,
): Promise<boolean> {
  const lastId = (): string => String(adapter.getRowsOnPage().at(-1));
  if (adapter.getPageAddresses().length) return false;
  for (let loads = 0; loads < MOST_LOADS && adapter.hasRow(id) === false; loads++) {
    const before = lastId();
    const [last] = adapter.getRowElements(before);
    if (!last) return false;
    const [button, another] = controlsOf(context)().controls.filter(
      ({ name, element }) =>
        says('loadsMore', name) && comesBefore(last, element) && !last.contains(element),
    );
    last.scrollIntoView({ block: 'start', behavior: 'instant' });
    if (button && !another) press(button.element);
    const ms = button ? context.options.macroTimeout : SCROLL_MS;
    if (!(await waitFor(lifetime, ms, () => lastId() !== before))) return false;
  }
  return Boolean(adapter.hasRow(id));
}
