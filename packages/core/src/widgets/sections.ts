import { press } from '../dom/press.js';
import type { PageRoot } from '../dom/roots.js';
import { ancestorsOf, namedFrom, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { entryOf } from '../kernel/values.js';
import { FIELD } from '../page/names/namer.js';
import { HEADING } from '../page/names/sections.js';
import { textOf } from '../page/names/text.js';
import { attributesFor, fromSigns, says, sign } from '../signs/table.js';

/** Opening these does more than show a section. */
const overlaySelector = /* @__PURE__ */ fromSigns(() => `[popover], ${sign('dialog')}`);

/** Knows which closed `<details>`, tabs and accordions lie around an element, and what opens each. */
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
  const turnsInvisible =
    visibility === 'hidden' && (!parent || getComputedStyle(parent).visibility !== 'hidden');
  const isGone =
    display === 'none' ||
    turnsInvisible ||
    contentVisibility === 'hidden' ||
    unshadowed(box).hasAttribute('hidden');
  if (isGone && unshadowed(box).matches(overlaySelector())) return undefined;
  if (isGone && parent && hidesAllWithin(parent)) return null;
  if (isGone) return controllerOf(box) ?? nearbyOpener(box);
  const controller =
    overflowY === 'hidden' && !unshadowed(box).clientHeight ? controllerOf(box) : undefined;
  return controller?.matches('[aria-expanded=false]') ? controller : null;
}

/** A rule such as `.collapsed * { display: none }` hides each part of a section, and one opener shows them all. */
function hidesAllWithin(box: Element): boolean {
  const isUndisplayed = (each: Element): boolean => getComputedStyle(each).display === 'none';
  return isUndisplayed(box) && [...unshadowed(box).querySelectorAll('*')].every(isUndisplayed);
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

const captionSelector = /* @__PURE__ */ fromSigns(
  () => `legend, ${HEADING}, ${sign('captionBox')}`,
);
const SCRIPTED =
  'a[href="#"], a[href^="javascript:"], a:not([href]), button[type=button], [role=button], [onclick]';

/**
 * The legend, heading or link just before a hidden box, where a script has it show that. Pressing the
 * wrong thing could change a record, so it must be a caption, say that it shows something, or name the box.
 */
function nearbyOpener(box: Element): HTMLElement | undefined {
  let before = unshadowed(box).previousElementSibling;
  while (before && getComputedStyle(before).display === 'none')
    before = unshadowed(before).previousElementSibling;
  if (
    !before ||
    before.localName === 'form' ||
    unshadowed(box).matches('tr, input, select, textarea') ||
    before.querySelector(FIELD)
  )
    return undefined;
  const id = unshadowed(box).getAttribute('id');
  const saysSo = (each: Element): boolean =>
    says(
      'reveals',
      `${textOf(each)} ${each.getAttribute('class') ?? ''} ${each.getAttribute('title') ?? ''}`.trim(),
    ) || Boolean(id && `${each.getAttribute('onclick')} ${each.getAttribute('href')}`.includes(id));
  const isCaption = before.matches(captionSelector());
  const links = [before, ...before.querySelectorAll(SCRIPTED)].filter((each) =>
    each.matches(SCRIPTED),
  );
  const link = links.find((each) => saysSo(each) || (isCaption && textOf(each) === textOf(before)));
  const isClickable = isCaption && !links.length && getComputedStyle(before).cursor === 'pointer';
  return (link ?? (isClickable ? before : undefined)) as HTMLElement | undefined;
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

function openerOfOpen(box: Element): HTMLElement[] {
  const own = unshadowed(box);
  const isPanel = own.matches(sign('tabPanel'));
  const mayBeSection =
    isPanel ||
    own.matches('[role=region], [aria-expanded=true] + *, :has(> [aria-expanded=true]) + [id]');
  const opener = mayBeSection
    ? (controllerOf(box) ?? (isPanel ? chosenTabNear(box) : undefined))
    : undefined;
  return opener?.matches('[role=tab], [aria-expanded=true]') ? [opener] : [];
}

function chosenTabNear(panel: Element): HTMLElement | undefined {
  const boxes = [...ancestorsOf(panel)].slice(1, 4).map(unshadowed);
  return (
    boxes
      .map((box) => box.querySelector<HTMLElement>('[role=tab][aria-selected=true]'))
      .find(Boolean) ?? undefined
  );
}

/** Opens what is closed around an element. The page may take a moment to show it. */
export function reveal(element: Element): void {
  for (const opener of new Openers().of(element) ?? []) {
    if (opener.localName === 'details') opener.toggleAttribute('open', true);
    else press(opener);
  }
}

/** The tab whose panel an element is in. */
export function tabAround(element: Element): HTMLElement | undefined {
  for (const box of ancestorsOf(element))
    if (unshadowed(box).matches(sign('tabPanel'))) return controllerOf(box);
  return undefined;
}
