import { drawnWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { finish } from '../kernel/steps.js';
import { textOf } from '../page/names/text.js';
import { isPrivate } from '../page/privacy.js';
import { attachWidgets, FIELD_DRIVERS, selectorOf, type FoundWidget } from './drivers.js';
import { shownValueOf, textsIn } from './widget.js';

/** What the user reads in a cell, with the value of each control in it. A private one gives nothing. */
export function cellText(cell: HTMLElement): string {
  const controls = drawnWithin(cell, selectorOf(FIELD_DRIVERS));
  const found = finish(attachWidgets(controls, FIELD_DRIVERS)).filter(({ widget }) =>
    isRendered(widget.box ?? widget.element),
  );
  const wordsFor = ({ widget, controls: parts }: FoundWidget): string =>
    parts.some(isPrivate) ? '' : textsIn(shownValueOf(widget)).join(', ');
  const [first] = found;
  // A group's labels are its choices, and no text of the cell's.
  const around = first?.pattern === 'radio-group' ? '' : textOf(cell, first?.widget.box, Infinity);
  return [...found.map(wordsFor), around].filter(Boolean).join(' ');
}
