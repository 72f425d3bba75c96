import { hover, openContextMenu, press } from '../dom/press.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { closestAcross, namedFrom } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import { CtrlKError } from '../kernel/errors.js';
import { Lifetime } from '../kernel/lifetime.js';
import { waitFor } from '../kernel/wait-for.js';
import { isSameName } from '../page/identify.js';
import { textOf, tidy } from '../page/names/text.js';
import { untilAtRest } from '../page/settling/settle.js';
import { isDisabled } from '../page/states.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import { fromSigns, sign } from '../signs/table.js';
import { layerOf } from '../widgets/frame.js';
import { pageWatcherOf } from './shared.js';

export const menuSelector = /* @__PURE__ */ fromSigns(() => `[role=menu], ${sign('menu')}`);
export const menuItemSelector = /* @__PURE__ */ fromSigns(
  () => `[role^=menuitem], :is(${sign('menu')}) :is(a, button)`,
);
const CLOSE_MS = 600;

export interface MenuPath {
  /** The texts of the items, from the first menu down. */
  path?: string[];
  opensBy?: 'press' | 'hover' | 'contextMenu' | 'doubleClick';
  /** The last item, where the page holds it while its menu is closed. */
  held?: HTMLElement;
}

/** The item of a menu that floats over the page. */
export function menuItemAround(element: Element): HTMLElement | undefined {
  const item = closestAcross(element, menuItemSelector()) as HTMLElement | undefined;
  return item && closestAcross(item, menuSelector()) && layerOf(item, item.ownerDocument.body)
    ? item
    : undefined;
}

export function opensSubmenu(item: Element): boolean {
  return (
    item.matches(
      '[aria-haspopup]:not([aria-haspopup=false], [aria-haspopup=dialog]), [aria-expanded]',
    ) || Boolean(item.nextElementSibling?.matches(menuSelector()))
  );
}

/** An item's own text, without the submenu in it. */
export function itemText(item: Element): string {
  return (
    textOf(item, item.querySelector(menuSelector()) ?? undefined) ||
    tidy(item.getAttribute('aria-label'))
  );
}

/** Those of menus that float over the page. */
export function menuItemsShown(context: Context): HTMLElement[] {
  return allItemsShown(context).filter(menuItemAround);
}

export function allItemsShown(context: Context): HTMLElement[] {
  const items = queryAll(pageWatcherOf(context).roots(ROOT_AGE_MS), menuItemSelector()).filter(
    isRendered,
  );
  return items.filter(
    (item) =>
      !items.some(
        (other) => other !== item && item.contains(other) && itemText(other) === itemText(item),
      ),
  );
}

/** The items that were opened on the way to this one, and itself. */
export function pathTo(context: Context, item: HTMLElement): HTMLElement[] {
  const menu = closestAcross(item, menuSelector());
  const isOnTheWay = (other: HTMLElement): boolean =>
    other.matches('[aria-expanded=true]') && closestAcross(other, menuSelector()) !== menu;
  return [...menuItemsShown(context).filter(isOnTheWay), item];
}

/** What a menu says has opened it. */
export function declaredOpener(item: HTMLElement): HTMLElement | undefined {
  const menu = closestAcross(item, menuSelector());
  const root = item.getRootNode() as PageRoot;
  const controller = menu?.id
    ? root.querySelector<HTMLElement>(`[aria-controls="${CSS.escape(menu.id)}"]`)
    : null;
  const label = menu && namedFrom(menu, menu.getAttribute('aria-labelledby'));
  return (
    controller ?? (label?.matches('button, a, [role=button], [aria-haspopup]') ? label : undefined)
  );
}

/** Opens a menu and goes down the path. It stops unless each item is there exactly once. */
export async function choose(
  context: Context,
  lifetime: Lifetime,
  opener: HTMLElement,
  { path = [], opensBy, held }: MenuPath,
): Promise<void> {
  const { i18n, options } = context;
  const isOpen = opener.matches('[aria-expanded=true]');
  // What is always there, such as the navigation, is no part of this menu.
  const fixed = new Set(
    isOpen ? [] : allItemsShown(context).filter((item) => !menuItemAround(item)),
  );
  const named = (text: string | undefined): HTMLElement[] =>
    allItemsShown(context).filter(
      (item) => !fixed.has(item) && isSameName(itemText(item), text ?? ''),
    );
  // One that is still closing is another row's.
  if (!isOpen) await waitFor(lifetime, CLOSE_MS, () => !named(path[0]).length);
  if (opensBy === 'contextMenu') openContextMenu(opener);
  else hover(opener);
  if (opensBy === 'press' && !opener.matches('[aria-expanded=true]')) press(opener);
  for (const [at, text] of path.entries()) {
    await waitFor(
      lifetime,
      options.macroTimeout,
      () => named(text).length === 1 && !named(text).some(isDisabled),
    );
    const [item, ...others] = named(text);
    if (!item || isDisabled(item))
      throw new CtrlKError('macro-failed', i18n.t('macro.noItem', { item: text }));
    if (others.length)
      throw new CtrlKError(
        'macro-failed',
        i18n.t('macro.otherMatches', { wanted: 1, count: others.length + 1, found: text }),
      );
    await untilAtRest(lifetime, item);
    hover(item);
    const hasOpened =
      at < path.length - 1 && (await waitFor(lifetime, CLOSE_MS, () => named(path[at + 1]).length));
    // A submenu that a style sheet opens on hover stays shut for any script.
    const isStuck =
      !hasOpened &&
      held?.isConnected &&
      held !== item &&
      item.parentElement?.contains(held) &&
      at < path.length - 1;
    if (isStuck && !item.matches('[aria-expanded], [aria-haspopup]')) return press(held);
    if (!hasOpened) press(item);
  }
}
