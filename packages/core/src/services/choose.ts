import { HoverRules } from '../dom/hover-rules.js';
import { hover, openContextMenu, press } from '../dom/press.js';
import { isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import { CtrlKError } from '../kernel/errors.js';
import { Lifetime } from '../kernel/lifetime.js';
import { withPlaces } from '../kernel/values.js';
import { waitFor } from '../kernel/wait-for.js';
import { isSameName } from '../page/ids/id.js';
import {
  isWithheld,
  itemsIn,
  itemText,
  menuAround,
  menuHeldBy,
  menuItemAround,
} from '../page/menus.js';
import { plainCellOf, ROW } from '../page/records/rows.js';
import { untilAtRest } from '../page/settling/settle.js';
import { allItemsShown, itemsShownFor, type MenuPath } from './menus.js';

const CLOSE_MS = 600;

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
  // A pointer enters the box around a menu and its title first.
  if (opensBy === 'hover' && held?.parentElement) hover(held.parentElement);
  if (opensBy === 'contextMenu') openContextMenu(pointed);
  else hover(opener);
  if (opensBy === 'press' && !opener.matches('[aria-expanded=true]')) press(opener);
  let from = opener;
  for (const [at, text] of withPlaces(path)) {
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
