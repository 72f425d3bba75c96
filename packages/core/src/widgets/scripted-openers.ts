import { unlessOdd } from '../dom/odd-elements.js';
import type { PageRoot } from '../dom/roots.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';
import { drawnIconName, FIELD, iconName } from '../page/names/namer.js';
import { HEADING } from '../page/names/sections.js';
import { textOf } from '../page/names/text.js';
import { meaningOfIcon } from '../signs/icons.js';
import { fromSigns, says, sign } from '../signs/table.js';

export const PRESSABLE = 'a, button, input[type=button], [role=button], [onclick]';
const captionSelector = /* @__PURE__ */ fromSigns(
  () => `legend, ${HEADING}, ${sign('captionBox')}`,
);

const attribute = (element: Element, name: string): string =>
  unshadowed(element).getAttribute(name) ?? '';
const scriptOf = (link: Element): string => attribute(link, 'onclick') + attribute(link, 'href');
const nameOf = (link: Element): string =>
  attribute(link, 'aria-label') ||
  textOf(link) ||
  attribute(link, 'title') ||
  attribute(link, 'value');

/** Whether nothing about a control says that it leaves the page, sends a form or acts on a record. */
export function isHarmless(link: Element): boolean {
  const { form, type } = link as HTMLButtonElement;
  const name = nameOf(link);
  const stays =
    /return false|preventDefault/.test(attribute(link, 'onclick')) ||
    (!(form && type === 'submit') && /^(#[\w-]*$|javascript:|$)/.test(attribute(link, 'href')));
  return (
    stays &&
    !unshadowed(link).matches(`${sign('sends')}, ${sign('disabled')}`) &&
    !says('destroys', name) &&
    !says('saves', name) &&
    (!says('acts', name) || says('reveals', name))
  );
}

/** Whether it says "Edit", or is a pencil. */
export function isEditLink(link: Element): boolean {
  const own = unshadowed(link);
  return (
    Boolean(unlessOdd(link, () => own.matches(PRESSABLE))) &&
    says(
      'edits',
      nameOf(link) ||
        (meaningOfIcon(iconName(own) || drawnIconName(own)) ?? attribute(link, 'class')),
    )
  );
}

const saysItShows = (link: Element): boolean =>
  isEditLink(link) ||
  says('reveals', `${textOf(link)} ${attribute(link, 'class')} ${attribute(link, 'title')}`.trim());

/** What shows a hidden box by a script, with no ARIA to tie the two. Pressing the wrong thing could change a record. */
export function scriptedOpener(box: Element): HTMLElement | undefined {
  if (unshadowed(box).matches('tr')) return undefined;
  return openerBeside(box) ?? openerNaming(box);
}

/** Just before the box, it must be a caption, say that it shows something, or name the box. After it, it must say "Edit". */
function openerBeside(box: Element): HTMLElement | undefined {
  const own = unshadowed(box);
  const before = drawnSibling(box, 'previousElementSibling');
  const links = linksIn(before);
  const id = attribute(box, 'id');
  const isCaption = before?.matches(captionSelector());
  // Most controls that are hidden by themselves only carry a value for a script.
  const ofSection =
    before &&
    !own.matches(FIELD) &&
    (links.find(
      (each) =>
        saysItShows(each) ||
        (id && scriptOf(each).includes(id)) ||
        (isCaption && textOf(each) === textOf(before)),
    ) ??
      (isCaption &&
        !before.querySelector(PRESSABLE) &&
        getComputedStyle(before).cursor === 'pointer' &&
        before));
  if (ofSection) return ofSection;
  const isAlone = unshadowed(own.parentElement)?.querySelectorAll(FIELD).length === 1;
  const after = isAlone ? linksIn(drawnSibling(box, 'nextElementSibling')) : [];
  const [pencil, another] = [...links, ...after].filter(isEditLink);
  return another ? undefined : pencil;
}

/** Anywhere on the page, it must both name the box in its script and say that it shows something. */
function openerNaming(box: Element): HTMLElement | undefined {
  const own = unshadowed(box);
  const id = attribute(box, 'id');
  if (!/^[\w-]+$/.test(id)) return undefined;
  const quoted = new RegExp(`['"]#?${id}['"]`);
  const links = [
    ...(own.getRootNode() as PageRoot).querySelectorAll<HTMLElement>(
      `[onclick*="${id}"], a[href*="${id}"][href^="javascript:"]`,
    ),
  ].filter(
    (each) =>
      quoted.test(scriptOf(each)) && isRendered(each) && saysItShows(each) && isHarmless(each),
  );
  // One link may be repeated below a long page. Links that differ fill the box with different records.
  return new Set(links.map(scriptOf)).size === 1 && !links[1]?.closest('tr') ? links[0] : undefined;
}

/** Nothing for one that holds fields, whose links are its own. */
function drawnSibling(
  box: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
): HTMLElement | undefined {
  let sibling = unshadowed(box)[side];
  while (sibling && getComputedStyle(sibling).display === 'none')
    sibling = unshadowed(sibling)[side];
  return !sibling || sibling.localName === 'form' || sibling.querySelector(FIELD)
    ? undefined
    : (sibling as HTMLElement);
}

function linksIn(box: HTMLElement | undefined): HTMLElement[] {
  const all = box ? [box, ...box.querySelectorAll<HTMLElement>(PRESSABLE)] : [];
  return all.filter((each) => each.matches(PRESSABLE) && isHarmless(each));
}
