import { HoverRules } from '../dom/hover-rules.js';
import { hover, openContextMenu, press } from '../dom/press.js';
import { queryAll } from '../dom/roots.js';
import { closestAcross, isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import { CtrlKError } from '../kernel/errors.js';
import { Lifetime } from '../kernel/lifetime.js';
import { waitFor } from '../kernel/wait-for.js';
import { pressableSelector } from '../page/controls.js';
import { isSameName } from '../page/ids/id.js';
import {
  isWithheld,
  itemsIn,
  itemText,
  menuAround,
  menuAt,
  menuHeldBy,
  menuItemAround,
  menuItemSelector,
  menuSelector,
  withoutWrappers,
} from '../page/menus.js';
import { plainCellOf, ROW } from '../page/records/rows.js';
import { untilAtRest } from '../page/settling/settle.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import { pageWatcherOf } from './shared.js';

const CLOSE_MS = 600;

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

/** Opens a menu and goes down the path. It stops unless each item is there exactly once. */
export async function choose(
  context: Context,
  lifetime: Lifetime,
  opener: HTMLElement,
  { path = [], opensBy, held }: MenuPath,
): Promise<void> {
  const isOpen = opener.matches('[aria-expanded=true]');
  const pointed = opener.matches(ROW) ? plainCellOf(opener) : opener;
  const shownFor = (from: Element): HTMLElement[] =>
    itemsShownFor(
      context,
      from,
      from === opener && opensBy === 'contextMenu'
        ? middleOf(pointed)
        : from.getBoundingClientRect(),
    );
  // What is always there, such as the navigation, is no part of this menu.
  const fixed = new Set(
    isOpen || opener.matches(ROW)
      ? []
      : allItemsShown(context).filter((item) => !menuItemAround(item)),
  );
  const named = (from: Element, text = ''): HTMLElement[] => {
    const fits = (item: HTMLElement): boolean => isSameName(itemText(item), text);
    const own = heldItems((from === opener && held) || menuHeldBy(from)).filter(fits);
    const isOffered = (item: HTMLElement): boolean =>
      !fixed.has(item) &&
      fits(item) &&
      (opensBy === 'hover' || !isWithin(opener, item) || !opener.matches(ROW));
    return own.length ? own : shownFor(from).filter(isOffered);
  };
  // One that is still closing is another row's.
  if (!isOpen && opensBy !== 'hover')
    await waitFor(lifetime, CLOSE_MS, () => !named(opener, path[0]).length);
  if (opensBy === 'contextMenu') openContextMenu(pointed);
  else hover(opener);
  if (opensBy === 'press' && !opener.matches('[aria-expanded=true]')) press(opener);
  let from = opener;
  for (const [at, text] of path.entries()) {
    const item = await onlyItem(context, lifetime, text, () => named(from, text));
    await untilAtRest(lifetime, item);
    hover(item);
    from = item;
    const hasOpened =
      at < path.length - 1 &&
      (await waitFor(lifetime, CLOSE_MS, () => named(item, path[at + 1]).length));
    if (!hasOpened) press(item);
  }
}

/** A menu's own items that can be pressed now. One that a style sheet opens on hover stays shut for any script. */
function heldItems(menu: Element | undefined): HTMLElement[] {
  const hoverRules = new HoverRules();
  const items = menu?.isConnected ? itemsIn(menu) : [];
  return items.filter(
    (item) => menuAround(item) === menu && (isRendered(item) || hoverRules.shows(item)),
  );
}

async function onlyItem(
  { i18n, options }: Context,
  lifetime: Lifetime,
  text: string,
  find: () => HTMLElement[],
): Promise<HTMLElement> {
  await waitFor(
    lifetime,
    options.macroTimeout,
    () => find().length === 1 && !find().some(isWithheld),
  );
  const [item, ...others] = find();
  if (!item || isWithheld(item))
    throw new CtrlKError('macro-failed', i18n.t('macro.noItem', { item: text }));
  const words = { wanted: 1, count: others.length + 1, found: text };
  if (others.length) throw new CtrlKError('macro-failed', i18n.t('macro.otherMatches', words));
  return item;
}

function middleOf(element: Element): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(x + width / 2, y + height / 2, 0, 0);
}
