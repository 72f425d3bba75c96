import { queryAll } from '../dom/roots.js';
import { closestAcross } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import { pressableSelector } from '../page/controls.js';
import {
  itemsIn,
  menuAt,
  menuItemAround,
  menuItemSelector,
  menuSelector,
  withoutWrappers,
} from '../page/menus.js';
import { ROW } from '../page/records/rows.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import { pageWatcherOf } from './shared.js';

export interface MenuPath {
  /** The texts of the items, from the first menu down. */
  path?: string[];
  opensBy?: 'press' | 'hover' | 'contextMenu' | 'doubleClick';
  /** The menu, where the page holds it while it is closed. */
  held?: Element;
}

/** Those of menus that float over the page. */
export function menuItemsShown(context: Context): HTMLElement[] {
  return allItemsShown(context).filter(menuItemAround);
}

/** Those of the menus that say what they are. */
export function allItemsShown(context: Context): HTMLElement[] {
  return withoutWrappers(
    queryAll(pageWatcherOf(context).roots(ROOT_AGE_MS), menuItemSelector()).filter(isRendered),
  );
}

/** Every item in sight that may be this opener's: also in a menu with no role at `box`, and a row's own controls. */
export function itemsShownFor(context: Context, opener: Element, box: DOMRect): HTMLElement[] {
  const menu = menuAt(box, opener);
  const own = opener.matches(ROW) ? opener.querySelectorAll<HTMLElement>(pressableSelector()) : [];
  return [...new Set([...allItemsShown(context), ...(menu ? itemsIn(menu) : []), ...own])].filter(
    isRendered,
  );
}

/** The items that were opened on the way to this one, and itself. */
export function pathTo(context: Context, item: HTMLElement): HTMLElement[] {
  const menu = closestAcross(item, menuSelector());
  const isOnTheWay = (other: HTMLElement): boolean =>
    other.matches('[aria-expanded=true]') && closestAcross(other, menuSelector()) !== menu;
  return [...menuItemsShown(context).filter(isOnTheWay), item];
}
