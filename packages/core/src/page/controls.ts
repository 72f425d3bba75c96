import { Clipping } from '../dom/clipping.js';
import { isConcealed, isInHeldMenu } from '../dom/concealment.js';
import { HoverRules } from '../dom/hover-rules.js';
import { unlessOdd } from '../dom/odd-elements.js';
import { queryInSteps, type PageRoot } from '../dom/roots.js';
import { ancestorsOf, closestAcross, matchesFrom, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isInViewport, isRendered } from '../dom/visibility.js';
import type { Steps } from '../kernel/steps.js';
import { fromSigns, sign } from '../signs/table.js';
import { isShownOnHover } from './menus.js';
import { reachability } from './modal.js';
import { FIELD } from './names/namer.js';
import { HEADING } from './names/sections.js';
import { isDisabled } from './states.js';

export type ControlKind =
  'tab' | 'menu' | 'toggle' | 'button' | 'field' | 'link' | 'heading' | 'region';

/** The first kind that an element fits is its kind. What is only `clickable` counts as a button. */
const kindSelectors = /* @__PURE__ */ fromSigns((): Record<ControlKind, string> => ({
  tab: sign('tab'),
  menu: '[role^=menuitem], [role=treeitem], [role=option]',
  toggle: 'input[type=checkbox], input[type=radio], [role=checkbox], [role=radio], [role=switch]',
  button:
    'button:not([role=combobox]), summary, [role=button], input[type=button], input[type=submit], input[type=reset], input[type=image]',
  field: FIELD,
  link: 'a[href]:not([role=tab] [role=presentation]), area[href], [role=link]',
  heading: HEADING,
  region:
    'main, nav, aside, search, [role=main], [role=navigation], [role=search], [role=complementary], [role=region], section:is([aria-label], [aria-labelledby], [id]), article[id], fieldset[id], form[aria-label], form[aria-labelledby]',
}));

/** What takes a click by itself. */
export const pressableSelector = /* @__PURE__ */ fromSigns(() => {
  const { tab, menu, toggle, button, field, link } = kindSelectors();
  return [tab, menu, toggle, button, field, link, sign('clickable')].join();
});

export interface Control {
  element: HTMLElement;
  kind: ControlKind;
  /** It is not drawn now: a link in a closed part of the navigation, or what shows only under the pointer. */
  isCollapsed: boolean;
  showsOnHover?: boolean;
}

/** What a user could press, fill in or go to, in the order of the page. `within` keeps to that box, without its frames. */
export function* findControls(roots: readonly PageRoot[], within?: HTMLElement): Steps<Control[]> {
  const isReachable = reachability(roots);
  const [clipping, hoverRules] = [new Clipping(), new HoverRules()];
  const controls: Control[] = [];
  const anyKind = [...Object.values(kindSelectors()), sign('clickable')].join();
  const elements = within ? matchesFrom(within, anyKind) : yield* queryInSteps(roots, anyKind);
  for (const element of elements) {
    yield;
    const control = unlessOdd(
      element,
      () => isReachable(element) && asControl(element, clipping, hoverRules),
    );
    if (control) controls.push(control);
  }
  return controls;
}

function asControl(
  element: HTMLElement,
  clipping: Clipping,
  hoverRules: HoverRules,
): Control | undefined {
  if (closestAcross(element, sign('ignore')) || isDisabled(element)) return undefined;
  if (isOnlyAroundOpener(element)) return undefined;
  const kind = kindOf(element);
  // A widget often keeps its input in such a box, and going to a field opens its section.
  const isInReach = (): boolean =>
    kind === 'field' || kind === 'toggle' || !clipping.isAway(element);
  const isShown =
    (isDrawn(element) && !isConcealed(element) && isInReach()) || isInHeldMenu(element);
  if (isShown || isInCollapsedNavigation(element)) return { element, kind, isCollapsed: !isShown };
  const showsOnHover =
    ['button', 'link', 'menu'].includes(kind) &&
    !isConcealed(element) &&
    isShownOnHover(element, hoverRules);
  return showsOnHover ? { element, kind, isCollapsed: true, showsOnHover } : undefined;
}

/** A heading that is all one button or link has nothing else to offer. */
function isOnlyAroundOpener(element: HTMLElement): boolean {
  const own = unshadowed(element);
  const opener = own.matches(HEADING)
    ? own.querySelector('[aria-expanded], button, a[href]')
    : null;
  return Boolean(opener && opener.textContent?.trim() === own.textContent?.trim());
}

/** An image map's area has no box, and a styled checkbox may show only its label. */
function isDrawn(element: Element): boolean {
  if (isRendered(element)) return true;
  if (element.localName === 'area') return isRendered(element.parentElement ?? element);
  return (
    unshadowed(element).matches('[type=checkbox], [type=radio]') &&
    [...((element as HTMLInputElement).labels ?? [])].some(isRendered)
  );
}

export function kindOf(element: Element): ControlKind {
  const own = unshadowed(element);
  const selectors = kindSelectors();
  return (
    (Object.keys(selectors) as ControlKind[]).find((kind) => own.matches(selectors[kind])) ??
    'button'
  );
}

/**
 * A closed menu hides a whole list. A link hidden by itself was withheld on purpose, and a
 * navigation inside something hidden belongs to another screen.
 */
function isInCollapsedNavigation(link: Element): boolean {
  if (!unshadowed(link).matches('a[href]') || !closestAcross(link, sign('navigation')))
    return false;
  const item = link.parentElement?.localName === 'li' ? link.parentElement : link;
  if (
    [link, item].some(
      (own) => own.hasAttribute('hidden') || getComputedStyle(own).display === 'none',
    )
  )
    return false;
  const navigation = [...ancestorsOf(link)].findLast((box) =>
    unshadowed(box).matches(sign('navigation')),
  );
  const around = navigation && parentOf(navigation);
  return Boolean(
    around && isRendered(around) && !isConcealed(around) && !isBehindModal(navigation),
  );
}

/** Modal libraries hide the rest of the page from screen readers while it stays drawn. */
function isBehindModal(navigation: Element): boolean {
  return (
    unshadowed(navigation).matches('[aria-hidden=true], [inert]') &&
    isRendered(navigation) &&
    isInViewport(navigation)
  );
}
