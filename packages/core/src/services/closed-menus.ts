import { HoverRules } from '../dom/hover-rules.js';
import { unlessOdd } from '../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import type { Command } from '../kernel/command.js';
import { CtrlKError } from '../kernel/errors.js';
import { Lifetime } from '../kernel/lifetime.js';
import { mapInSteps, type Steps } from '../kernel/steps.js';
import { entryOf } from '../kernel/values.js';
import { baseId, slug } from '../page/ids/id.js';
import type { Identified } from '../page/ids/identify.js';
import {
  declaredOpener,
  isMenu,
  isWithheld,
  itemsIn,
  itemText,
  menuAround,
  menuItemSelector,
  menuSelector,
  opensSubmenu,
  saysItOpensMenu,
} from '../page/menus.js';
import { reachability } from '../page/modal.js';
import { isReadable, textOf } from '../page/names/text.js';
import { briefTitle } from '../page/records/titles.js';
import { addressOf, hrefOf, namesAction } from '../page/screens/links.js';
import { stakesOf } from '../page/stakes.js';
import { withPart } from './load-part.js';
import type { MenuPath } from './menus.js';
import { controlsOf, findControl, guessesOf } from './page-scans.js';
import { pageWatcherOf, sharedService, slowReadsOf } from './shared.js';

const MOST_LEVELS = 4;
const MOST_LETTERS = 40;

/** What opens a menu: a control, a row, or a plain text. */
export type Opener = Pick<Identified, 'element' | 'id' | 'title' | 'owner' | 'hasLookAlikes'>;

/** An item of a menu that is not open. */
export interface ClosedItem extends MenuPath {
  opener: Opener;
  path: string[];
  /** The item itself, where the page holds it. */
  element?: HTMLElement;
}

export function idOfClosedItem({ opener, path }: ClosedItem): string {
  return `menu:${opener.id}:${path.map(slug).join(':')}`;
}

/** The items that the page holds in its closed menus. */
export const closedItemsOf = /* @__PURE__ */ sharedService('closed-menus', (context) => {
  const [controls, guesses] = [controlsOf(context), guessesOf(context)];
  return slowReadsOf(context).add(pageWatcherOf(context), (roots) =>
    findClosedItems(roots, [...controls().controls, ...guesses()]),
  );
});

function* findClosedItems(roots: PageRoot[], controls: Identified[]): Steps<ClosedItem[]> {
  const offered = new Map(controls.map((control) => [control.element as Element, control]));
  const hoverRules = new HoverRules();
  const isReachable = reachability(roots);
  const read = (element: HTMLElement): ClosedItem | undefined => {
    if (
      offered.has(element) ||
      isRendered(element) ||
      opensSubmenu(element) ||
      element.querySelector(menuSelector())
    )
      return undefined;
    const path: string[] = [];
    for (
      let step: HTMLElement | undefined = element;
      step && path.length < MOST_LEVELS && !isWithheld(step);
    ) {
      path.unshift(itemText(step));
      const held = menuAround(step);
      const before: HTMLElement | undefined =
        held && (declaredOpener(step) ?? openerBefore(held, offered));
      if (held && before && isRendered(before)) {
        const way = isReachable(before) && wayToOpen(before, held, offered.get(before), hoverRules);
        return way ? { ...way, path, held, element } : undefined;
      }
      step = before;
    }
    return undefined;
  };
  const found = new Map<string, ClosedItem>();
  for (const item of yield* hiddenItems(roots, offered)) {
    yield;
    const closed = unlessOdd(item, () => read(item));
    if (closed?.path.every(isReadable)) entryOf(found, idOfClosedItem(closed), () => closed);
  }
  return [...found.values()];
}

/** Those of menus that say what they are, and of hidden boxes that only look like one. */
function* hiddenItems(
  roots: PageRoot[],
  offered: Map<Element, Identified>,
): Steps<Set<HTMLElement>> {
  const items = new Set(queryAll(roots, menuItemSelector()));
  const seen = new Set<Element>();
  const consider = (box: Element | null): void => {
    if (!box || offered.has(box) || seen.has(box)) return;
    seen.add(box);
    if (isRendered(box)) return;
    if (isMenu(box)) for (const item of itemsIn(box)) items.add(item);
    consider(parentOf(box));
  };
  yield* mapInSteps(queryAll(roots, 'a, button, [onclick]'), (each) =>
    unlessOdd(each, () => consider(each)),
  );
  yield* mapInSteps(offered.keys(), (each) =>
    unlessOdd(each, () => consider(unshadowed(each).nextElementSibling)),
  );
  return items;
}

/** What stands before a menu, or has it inside. */
function openerBefore(menu: Element, offered: Map<Element, Identified>): HTMLElement | undefined {
  const [before, around] = [unshadowed(menu).previousElementSibling, parentOf(menu)];
  const inner =
    before && !offered.has(before)
      ? [...unshadowed(before).querySelectorAll('*')].filter((each) => offered.has(each))
      : [];
  const isOwnButton =
    around &&
    (offered.has(around) || unshadowed(around).matches(menuItemSelector())) &&
    !offered.has(before as Element);
  return ((isOwnButton ? around : (inner.findLast(saysItOpensMenu) ?? inner.at(-1) ?? before)) ??
    around ??
    undefined) as HTMLElement | undefined;
}

/** Nothing where opening it would take a press that may do something else. */
function wayToOpen(
  element: HTMLElement,
  menu: Element,
  control: Identified | undefined,
  hoverRules: HoverRules,
): Pick<ClosedItem, 'opener' | 'opensBy'> | undefined {
  const name = control?.name ?? textOf(element, menu);
  const isButton = control && !['field', 'toggle', 'heading', 'region'].includes(control.kind);
  // A text that is no control is a menu's title only where the two stand alone.
  const isTitle =
    !control &&
    name.length <= MOST_LETTERS &&
    isReadable(name) &&
    (parentOf(menu)?.childElementCount ?? 0) <= 2;
  if (!isButton && !isTitle) return undefined;
  const opener = control ?? { element, id: baseId({ kind: 'item', name }), title: name };
  if (hoverRules.shows(menu)) return { opener, opensBy: 'hover' };
  if (control && saysItOpensMenu(element)) return { opener, opensBy: 'press' };
  if (namesAction(name) || element.matches('form :is([type=submit], button:not([type]))'))
    return undefined;
  return { opener, opensBy: control && !hrefOf(element) ? 'press' : 'hover' };
}

/** "Actions › Archive order", which opens the menu and chooses the item. */
export function closedItemCommand(context: Context, lifetime: Lifetime, item: ClosedItem): Command {
  const { opener, path, element } = item;
  const [menu, ...where] = opener.title.split(' · ');
  const name = path.at(-1) ?? '';
  const { owner } = opener;
  const places = where.length || !owner ? where : [briefTitle(owner.texts)];
  return {
    id: idOfClosedItem(item),
    title: [[menu, ...path].filter(Boolean).join(' › '), ...places].join(' · '),
    name,
    href: element && addressOf(element),
    icon: 'M4 7h16M4 12h16M4 17h16',
    category: context.i18n.t('kind.menu'),
    onlyInSearch: places.length > 0,
    ...stakesOf({ ...opener, element: element ?? opener.element, name }),
    execute() {
      const present = opener.element.isConnected
        ? opener.element
        : findControl(context, opener.id)?.element;
      if (!present) throw new CtrlKError('element-gone', context.i18n.t('discovery.gone'));
      return withPart(
        context,
        () => import('./choose.js'),
        ({ choose }) => choose(context, lifetime, present, item),
      );
    },
  };
}
