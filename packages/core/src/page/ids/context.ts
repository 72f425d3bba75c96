import { comesBefore } from '../../dom/document-order.js';
import { unlessOdd } from '../../dom/odd-elements.js';
import { ancestorsOf, closestAcross, parentOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { sign } from '../../signs/table.js';
import { pressableSelector } from '../controls.js';
import { ariaName } from '../names/namer.js';
import { Sections } from '../names/sections.js';
import { isReadable, shorten, textOf } from '../names/text.js';
import { isHeaderRow, ROW } from '../records/rows.js';
import { plainTextOf } from '../records/titles.js';
import { withoutCount } from './id.js';

const MOST_LETTERS = 60;

/** What sets a control apart that is in no record: its menu, its own box's heading or words, or its section. Never its neighbours. */
export function contextOf(
  element: Element,
  name: string,
  box: Element,
  sections: Sections,
): string[] {
  const isNews = (text: string | null | undefined): text is string =>
    Boolean(text && text !== name && isReadable(text));
  const menu = parentItemText(element);
  if (isNews(menu)) return [menu];
  const section = sections.around(element);
  const row = closestAcross(element, ROW);
  const own =
    row && isHeaderRow(row)
      ? []
      : box === element
        ? [labelBefore(element)]
        : [nearestCaption(element, box), ownWords(box)];
  return [...new Set([own.find(isNews), section].filter(isNews).map(withoutCount))];
}

/** The text of the item whose submenu a control is in. */
export function parentItemText(element: Element): string {
  const list = unshadowed(element).closest('li')?.parentElement;
  const parentItem = unshadowed(list)?.closest('li')?.firstElementChild;
  return parentItem && !unshadowed(parentItem).contains(element) ? textOf(parentItem) : '';
}

function labelBefore(element: Element): string {
  const before = unshadowed(element).previousElementSibling;
  return before && unlessOdd(before, () => !unshadowed(before).matches(pressableSelector()))
    ? shorten(plainTextOf(before))
    : '';
}

/** In the smallest box around the control that has one: the last caption before it, or else the first. */
function nearestCaption(element: Element, outermost: Element): string {
  for (const box of ancestorsOf(parentOf(element))) {
    const captions = [...unshadowed(box).querySelectorAll(sign('caption'))].filter(isRendered);
    const caption = captions.findLast((each) => comesBefore(each, element)) ?? captions[0];
    const text = (caption && plainTextOf(caption)) || ariaName(box);
    if (text || box === outermost) return text;
  }
  return '';
}

/** The start of a long text says nothing of a control somewhere in it, and a count changes. */
function ownWords(box: Element): string {
  const words = plainTextOf(box);
  return words.length > MOST_LETTERS || /^\d/.test(words) ? '' : shorten(words);
}
