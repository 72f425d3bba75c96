import { press } from '../dom/press.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { ancestorsOf, namedFrom, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { entryOf } from '../kernel/values.js';
import { attributesFor, fromSigns, given, sign } from '../signs/table.js';
import { isInvisibleByItself } from './frame.js';
import { scriptedOpener } from './scripted-openers.js';

/** Opening these does more than show a section. */
const overlaySelector = /* @__PURE__ */ fromSigns(() => `[popover], ${sign('dialog')}`);

const chosenTab = (): string => `:is(${sign('tab')}):is(${sign('chosenTab')})`;

/** Knows which closed `<details>`, tabs, accordions and Edit links lie around an element, and what opens each. */
export class Openers {
  private readonly known = new Map<Element, HTMLElement[] | undefined>();

  /** Outermost first; empty if it is open. Nothing if the page hides it with no way to open it. */
  of(element: Element | null): HTMLElement[] | undefined {
    if (!element) return [];
    return entryOf(this.known, element, () => {
      const outer = this.of(parentOf(element));
      const own = outer && ownOpener(element);
      return own === null ? outer : own && [...(outer ?? []), own];
    });
  }
}

/** Null when the element is not closed. */
function ownOpener(box: Element): HTMLElement | null | undefined {
  const parent = parentOf(box);
  if (unshadowed(parent)?.matches('details:not([open])') && !unshadowed(box).matches('summary'))
    return parent as HTMLElement;
  const { display, visibility, overflowY, contentVisibility } = getComputedStyle(box);
  const isGone =
    display === 'none' ||
    (visibility === 'hidden' && isInvisibleByItself(box)) ||
    contentVisibility === 'hidden' ||
    unshadowed(box).hasAttribute('hidden');
  if (isGone && unshadowed(box).matches(overlaySelector())) return undefined;
  if (isGone && parent && hidesAllWithin(parent)) return null;
  if (isGone) return givenOpener(box) ?? controllerOf(box) ?? scriptedOpener(box);
  const controller =
    overflowY === 'hidden' && !unshadowed(box).clientHeight ? controllerOf(box) : undefined;
  return controller?.matches('[aria-expanded=false]') ? controller : null;
}

/** A rule such as `.collapsed * { display: none }` hides each part of a section, and one opener shows them all. */
function hidesAllWithin(box: Element): boolean {
  const isUndisplayed = (each: Element): boolean => getComputedStyle(each).display === 'none';
  return isUndisplayed(box) && [...unshadowed(box).querySelectorAll('*')].every(isUndisplayed);
}

function givenOpener(box: Element): HTMLElement | undefined {
  const selector = given('openers', box);
  const [opener, another] = selector
    ? queryAll([unshadowed(box).getRootNode() as PageRoot], selector)
    : [];
  return another ? undefined : opener;
}

function controllerOf(section: Element): HTMLElement | undefined {
  const box = unshadowed(section);
  const root = box.getRootNode() as PageRoot;
  const id = CSS.escape(box.getAttribute('id') ?? '');
  const named =
    id &&
    root.querySelector<HTMLElement>(
      `[aria-controls~="${id}"]:not(input, select), ${['href', ...attributesFor('target')].map((name) => `[${name}="#${id}"]`).join()}`,
    );
  if (named)
    return named.matches('[role=combobox], [aria-haspopup]:not([aria-haspopup=false])')
      ? undefined
      : named;
  const tab = box.matches('[role=tabpanel]')
    ? namedFrom(box, box.getAttribute('aria-labelledby'))
    : null;
  const before = unshadowed(box.previousElementSibling);
  const header = before?.matches('[aria-expanded]:not(input, [role=combobox], [aria-haspopup])')
    ? box.previousElementSibling
    : before?.querySelector('[aria-expanded=false]:not(input, [role=combobox], [aria-haspopup])');
  return tab ?? (header as HTMLElement | null) ?? undefined;
}

/** Knows the open tabs and accordions around what is drawn now. */
export class OpenSections {
  private readonly known = new Map<Element, HTMLElement[]>();

  /** Their openers, outermost first. */
  around(element: Element): HTMLElement[] {
    const box = parentOf(element);
    return box ? entryOf(this.known, box, () => [...this.around(box), ...openerOfOpen(box)]) : [];
  }
}

/** What is drawn under a row of tabs, where nothing marks it as their panel. */
export const AFTER_TABS = ':is([role=tablist], :has(> [role=tablist], > * > [role=tablist])) + *';

function openerOfOpen(box: Element): HTMLElement[] {
  const own = unshadowed(box);
  const isPanel = own.matches(`${sign('tabPanel')}, ${AFTER_TABS}`);
  const mayBeSection =
    isPanel ||
    own.matches('[role=region], [aria-expanded=true] + *, :has(> [aria-expanded=true]) + [id]');
  const controller = mayBeSection ? controllerOf(box) : undefined;
  // All tabs may name one panel, which shows the chosen one's content.
  const opener = controller?.matches(`${chosenTab()}, [aria-expanded=true]`)
    ? controller
    : isPanel && (chosenTabNear(box) ?? (controller?.matches(sign('tab')) && controller));
  return opener ? [opener] : [];
}

function chosenTabNear(panel: Element): HTMLElement | undefined {
  const boxes = [...ancestorsOf(panel)].slice(1, 4).map(unshadowed);
  return boxes.map((box) => box.querySelector<HTMLElement>(chosenTab())).find(Boolean) ?? undefined;
}

/** Opens what is closed around an element, and returns whether anything was. The page may take a moment to show it. */
export function reveal(element: Element): boolean {
  const openers = new Openers().of(element) ?? [];
  for (const opener of openers) {
    if (opener.localName === 'details') opener.toggleAttribute('open', true);
    else press(opener);
  }
  return openers.length > 0;
}

/** The tab whose panel an element is in. */
export function tabAround(element: Element): HTMLElement | undefined {
  for (const box of ancestorsOf(element))
    if (unshadowed(box).matches(sign('tabPanel'))) return controllerOf(box);
  return undefined;
}
