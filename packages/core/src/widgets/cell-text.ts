import { drawnNodesOf, drawnWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';
import { finish } from '../kernel/steps.js';
import { drawnIconName, iconName } from '../page/names/namer.js';
import { textOf, tidy } from '../page/names/text.js';
import { isPrivate } from '../page/privacy.js';
import { classSays, sign } from '../signs/table.js';
import { attachWidgets, FIELD_DRIVERS, selectorOf, type FoundWidget } from './drivers.js';
import { isUndrawn } from './frame.js';
import { shownValueOf, textsIn } from './widget.js';

const notTextSelector = (): string =>
  `input, select, textarea, [contenteditable], svg, ${sign('private')}`;
/** What is moved this far to the side is meant to be out of sight. */
const FAR_PX = 900;

/** What the user reads in a cell, with the value of each control in it. A private one gives nothing. */
export function cellText(cell: HTMLElement): string {
  const controls = drawnWithin(cell, selectorOf(FIELD_DRIVERS));
  // Boxes that share a name are one field, but each cell shows only its own.
  const [box, another] = controls as HTMLInputElement[];
  if (!another && box?.type === 'checkbox' && box.name && !isPrivate(box) && isRendered(box))
    return tidy(`${box.checked || ''} ${seenText(cell)}`, Infinity);
  const found = finish(attachWidgets(controls, FIELD_DRIVERS)).filter(({ widget }) =>
    isRendered(widget.box ?? widget.element),
  );
  const wordsFor = ({ widget, controls: parts }: FoundWidget): string =>
    parts.some(isPrivate) ? '' : textsIn(shownValueOf(widget)).join(', ');
  const [first] = found;
  // A group's labels are its choices, and no text of the cell's.
  const isSilent = first?.pattern === 'radio-group' || cell.closest(sign('private'));
  const around = isSilent
    ? ''
    : tidy(seenText(cell, first?.widget.box), Infinity) || (first ? '' : meaningOf(cell));
  return [...found.map(wordsFor), around].filter(Boolean).join(' ');
}

/** Unlike a name, it has what is hidden only from screen readers, and lacks what only they are told. */
export function seenText(element: Element, skipped?: Element): string {
  let text = '';
  for (const node of drawnNodesOf(element)) {
    const child = unshadowed(node as Element);
    if (child.nodeType === Node.TEXT_NODE) text += child.textContent;
    if (child.nodeType !== Node.ELEMENT_NODE || node === skipped || isUnseen(node as Element))
      continue;
    const isInline = /^(inline|contents)$/.test(getComputedStyle(node as Element).display);
    const gap = isInline && child.localName !== 'br' ? '' : ' ';
    text += gap + seenText(node as Element, skipped) + gap;
  }
  return text;
}

/** A row's actions are left out also while the pointer makes them show. */
function isUnseen(element: Element): boolean {
  const own = unshadowed(element);
  return (
    own.matches(`${notTextSelector()}, ${sign('ligatureIcon')}`) ||
    classSays('actionsClass', element) ||
    !isRendered(element) ||
    isUndrawn(element) ||
    parseFloat(getComputedStyle(element).left) < -FAR_PX
  );
}

/** What the picture or icon of a cell without text says. */
function meaningOf(cell: HTMLElement): string {
  const [picture] = drawnWithin(cell, 'img[alt]:not([alt=""]), [title]:not([title=""])').filter(
    isRendered,
  );
  return (
    textOf(cell) ||
    tidy(picture?.getAttribute('alt') || picture?.getAttribute('title') || cell.title) ||
    (isRendered(cell.querySelector('svg, i') ?? cell) ? iconName(cell) || drawnIconName(cell) : '')
  );
}
