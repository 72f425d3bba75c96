import { press } from '../dom/press.js';
import type { Lifetime } from '../kernel/lifetime.js';
import { waitFor } from '../kernel/wait-for.js';
import { namesSortWay } from '../signs/sort-ways.js';
import { itemsIn, itemText, menuAt } from './menus.js';
import { isDisabled } from './states.js';

const OPEN_MS = 600;

/** Presses a column's title. If that opens a menu, chooses its one item for this way of sorting, or else closes it again. */
export async function pressToSort(
  title: HTMLElement,
  desc: boolean | undefined,
  lifetime: Lifetime,
): Promise<void> {
  const menuNow = (): Element | undefined => menuAt(title.getBoundingClientRect(), title);
  const before = menuNow();
  press(title);
  const menu = await waitFor(lifetime, OPEN_MS, () => menuNow() !== before && menuNow());
  if (!menu) return;
  const [item, another] = itemsIn(menu).filter(
    (each) => desc !== undefined && namesSortWay(itemText(each), desc) && !isDisabled(each),
  );
  press(item && !another ? item : title);
}
