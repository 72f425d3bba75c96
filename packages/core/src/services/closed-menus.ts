import { unlessOdd } from '../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { closestAcross, parentOf } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Context } from '../instance/context.js';
import type { Command } from '../kernel/command.js';
import { CtrlKError } from '../kernel/errors.js';
import type { Lifetime } from '../kernel/lifetime.js';
import type { Steps } from '../kernel/steps.js';
import { slug, type Identified } from '../page/identify.js';
import { iconName } from '../page/names/namer.js';
import { isReadable } from '../page/names/text.js';
import type { ControlScan } from '../page/scan.js';
import { addressOf } from '../page/screens/links.js';
import { isDisabled } from '../page/states.js';
import { fromSigns, says, sign } from '../signs/table.js';
import {
  choose,
  declaredOpener,
  itemText,
  menuItemSelector,
  menuSelector,
  opensSubmenu,
} from './menus.js';
import { controlsOf } from './page-scans.js';
import { pageWatcherOf, sharedService, slowReadsOf } from './shared.js';

const besideMenuSelector = /* @__PURE__ */ fromSigns(
  () => `${sign('menuOpener')}, [aria-expanded], summary, ${sign('toggler')}`,
);
const MOST_LEVELS = 4;

/** An item of a menu that is not open. */
export interface ClosedItem {
  opener: Identified;
  path: string[];
  opensBy: 'press' | 'hover';
  href?: string;
  held?: HTMLElement;
}

export function idOfClosedItem({ opener, path }: ClosedItem): string {
  return `menu:${opener.id}:${path.map(slug).join(':')}`;
}

/** The items that the page holds in its closed menus. */
export const closedItemsOf = /* @__PURE__ */ sharedService('closed-menus', (context) => {
  const controls = controlsOf(context);
  return slowReadsOf(context).add(pageWatcherOf(context), (roots) =>
    findClosedItems(roots, controls()),
  );
});

function* findClosedItems(roots: PageRoot[], { controls }: ControlScan): Steps<ClosedItem[]> {
  const hidden = queryAll(roots, menuItemSelector());
  const offered = new Map(
    hidden.length ? controls.map((control) => [control.element, control]) : [],
  );
  const found = new Map<string, ClosedItem>();
  const read = (item: HTMLElement): ClosedItem | undefined => {
    if (
      offered.has(item) ||
      isRendered(item) ||
      opensSubmenu(item) ||
      item.querySelector(menuSelector())
    )
      return undefined;
    const path: string[] = [];
    let step: HTMLElement | undefined = item;
    while (step && path.length < MOST_LEVELS && !isWithheld(step)) {
      path.unshift(itemText(step));
      step = openerOf(step);
      const opener = step && isRendered(step) && offered.get(step);
      if (opener) return { opener, path, opensBy: 'press', href: addressOf(item), held: item };
    }
    return undefined;
  };
  for (const item of hidden) {
    yield;
    const closed = unlessOdd(item, () => read(item));
    if (closed?.path.every(isReadable)) found.set(idOfClosedItem(closed), closed);
  }
  return [...found.values()];
}

/** An item that is hidden or disabled by itself would not be there in the open menu either. */
function isWithheld(item: Element): boolean {
  const own = item.parentElement?.matches('li') ? [item, item.parentElement] : [item];
  return (
    isDisabled(item) ||
    Boolean(closestAcross(item, '[data-ctrlk-ignore]')) ||
    own.some((each) => getComputedStyle(each).display === 'none')
  );
}

function openerOf(item: HTMLElement): HTMLElement | undefined {
  const menu = closestAcross(item, menuSelector());
  const before = menu?.previousElementSibling;
  const saysSo =
    before?.matches(`${besideMenuSelector()}, ${menuItemSelector()}`) ||
    (before?.matches('a, button') && says('menuIcon', iconName(before)));
  const beside = saysSo ? before : before?.querySelector(besideMenuSelector());
  const around = menu && parentOf(menu);
  return (declaredOpener(item) ??
    beside ??
    (around?.matches(menuItemSelector()) ? around : undefined)) as HTMLElement | undefined;
}

/** "Actions › Archive order", which opens the menu and chooses the item. */
export function closedItemCommand(context: Context, lifetime: Lifetime, item: ClosedItem): Command {
  const { opener, path, href } = item;
  const [name = opener.title, ...where] = opener.title.split(' · ');
  return {
    id: idOfClosedItem(item),
    title: [[name, ...path].join(' › '), ...where].join(' · '),
    name: path.at(-1),
    href,
    icon: 'M4 7h16M4 12h16M4 17h16',
    category: context.i18n.t('kind.menu'),
    onlyInSearch: where.length > 0,
    execute() {
      const element = opener.element.isConnected
        ? opener.element
        : controlsOf(context)().get(opener.id)?.element;
      if (!element) throw new CtrlKError('element-gone', context.i18n.t('discovery.gone'));
      return choose(context, lifetime, element, item);
    },
  };
}
