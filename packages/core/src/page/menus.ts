import { HoverRules } from '../dom/hover-rules.js';
import { layerOf } from '../dom/layer.js';
import { unlessOdd } from '../dom/odd-elements.js';
import type { PageRoot } from '../dom/roots.js';
import { ancestorsOf, childrenOf, closestAcross, isWithin, namedFrom } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { sumOf } from '../kernel/values.js';
import { fromSigns, says, sign } from '../signs/table.js';
import { ariaName, drawnIconName, FIELD, iconName } from './names/namer.js';
import { textOf, tidy } from './names/text.js';
import { dataRowOf } from './records/rows.js';
import { isDisabled } from './states.js';

export const menuSelector = /* @__PURE__ */ fromSigns(() => `[role=menu], ${sign('menu')}`);

export const menuItemSelector = /* @__PURE__ */ fromSigns(
  () => `[role^=menuitem], :is(${sign('menu')}) :is(a, button)`,
);

const MOST_LEVELS = 8;
const MOST_PARTS = 400;
const ITEM = 'a, button, [role^=menuitem], [onclick], li';
const DOTS = /^(\.{3}|[…⋮⋯•·▾▼☰]+)$/;
/** How far from its button a menu is looked for. */
const PROBE_PX = 16;

const lettersIn = (node: Node): number =>
  node.textContent?.replace(/[^\p{L}\p{N}]/gu, '').length ?? 0;

/** A menu by its role or its class, or a floating box that holds nothing but things to click. */
export function isMenu(box: Element): boolean {
  const own = unshadowed(box);
  if (own.matches(menuSelector())) return true;
  if (!own.firstElementChild || !/absolute|fixed/.test(getComputedStyle(box).position))
    return false;
  if (
    own.matches(
      `a, button, li, form, [role]:not([role=list], [role=presentation], [role=none]), ${sign('dialog')}, ${sign('popup')}`,
    )
  )
    return false;
  if (
    own.getElementsByTagName('*').length > MOST_PARTS ||
    own.querySelector(`${FIELD}, table, ${menuSelector()}`)
  )
    return false;
  const letters = sumOf(clickablesIn(box).map(lettersIn));
  return letters > 0 && letters === lettersIn(own);
}

/** The innermost that read as one thing. Where no element says that it is one, those with a hand cursor. */
function clickablesIn(box: Element): HTMLElement[] {
  return [...childrenOf(box)].flatMap((child) => {
    const own = unshadowed(child);
    const holdsMore = own.matches('a, button')
      ? own.querySelector('ul, [role=menu]')
      : own.querySelector(ITEM);
    const isItem =
      !holdsMore && (own.matches(ITEM) || getComputedStyle(child).cursor === 'pointer');
    const inner = isItem && (own.matches(ITEM) || !holdsLines(child)) ? [] : clickablesIn(child);
    return inner.length || !isItem ? inner : [child as HTMLElement];
  });
}

/** A hand cursor on a whole list is meant for each of its lines. */
function holdsLines(box: Element): boolean {
  const lines = [...childrenOf(box)].filter(
    (child) => lettersIn(child) && getComputedStyle(child).display !== 'inline',
  );
  return lines.length > 1;
}

export function menuAround(item: Element): Element | undefined {
  const declared = closestAcross(item, menuSelector());
  const nearest = [...ancestorsOf(item)].slice(1, MOST_LEVELS).find(isMenu);
  return declared && item.matches('[role^=menuitem]') ? declared : (nearest ?? declared);
}

/** A menu's items, with those of the submenus that it holds. */
export function itemsIn(menu: Element): HTMLElement[] {
  const declared = [...unshadowed(menu).querySelectorAll<HTMLElement>(menuItemSelector())];
  return withoutWrappers(declared.length ? declared : clickablesIn(menu));
}

export function withoutWrappers(items: HTMLElement[]): HTMLElement[] {
  const wraps = (item: HTMLElement, other: HTMLElement): boolean =>
    other !== item && item.contains(other) && itemText(other) === itemText(item);
  return items.filter((item) => !items.some((other) => wraps(item, other)));
}

/** The menu that the page holds in or after a button or an item. */
export function menuHeldBy(opener: Element): Element | undefined {
  const own = unshadowed(opener);
  return (
    [own.nextElementSibling, own.lastElementChild].find((box) => box && isMenu(box)) ?? undefined
  );
}

/** The menu that is drawn at the edge of a box, such as its button's or the pointer's. */
export function menuAt(
  { left, right, top, bottom }: DOMRect,
  opener: Element,
): Element | undefined {
  const page = unshadowed(opener).ownerDocument;
  const middle = [(left + right) / 2, (top + bottom) / 2] as const;
  for (const y of [bottom + PROBE_PX, top - PROBE_PX, middle[1]]) {
    for (const x of [middle[0], right + PROBE_PX, left - PROBE_PX]) {
      const hit = page.elementFromPoint?.(x, y);
      const menu = hit && unlessOdd(hit, () => (isMenu(hit) ? hit : menuAround(hit)));
      if (menu && !isWithin(menu, opener)) return menu;
    }
  }
  return undefined;
}

/** Whether a control says that a press shows a menu: by its markup, its icon, its name, or by being "…". */
export function saysItOpensMenu(control: Element): boolean {
  const own = unshadowed(control);
  const text = own.textContent?.trim() ?? '';
  return (
    own.matches(`${sign('menuOpener')}, [aria-expanded], summary, ${sign('toggler')}`) ||
    DOTS.test(text) ||
    says('menuIcon', iconName(own) || drawnIconName(own)) ||
    says('opensMenu', ariaName(control) || own.getAttribute('title') || text)
  );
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
    ) || Boolean(menuHeldBy(item))
  );
}

/** An item's own text, without the submenu in it. */
export function itemText(item: Element): string {
  const submenu = item.querySelector(menuSelector()) ?? menuHeldBy(item);
  return (
    textOf(item, submenu) || tidy(item.getAttribute('aria-label') ?? item.getAttribute('title'))
  );
}

/** An item that is hidden or disabled by itself would not be there in the open menu either. */
export function isWithheld(item: Element): boolean {
  const own = item.parentElement?.matches('li') ? [item, item.parentElement] : [item];
  return (
    isDisabled(item) ||
    item.matches(sign('disabledItem')) ||
    Boolean(closestAcross(item, sign('ignore'))) ||
    own.some((each) => getComputedStyle(each).display === 'none')
  );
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

/** Whether a control is hidden until the pointer comes near, and is no item of a menu, which is offered under its button's name. */
export function isShownOnHover(element: Element, hoverRules: HoverRules): boolean {
  return hoverRules.shows(element) && Boolean(dataRowOf(element) ?? !menuAround(element));
}
