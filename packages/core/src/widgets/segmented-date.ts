import { ancestorsOf, drawnWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { tidy } from '../page/names/text.js';
import { showsDate } from './dates.js';
import { boxesAround, holdsOthers } from './frame.js';
import type { WidgetDriver } from './widget.js';
import { writers } from './writers.js';

const SEGMENT =
  '[role=spinbutton]:not(input), input[role=spinbutton][aria-label]:not([type=number])';

const segmentText = (segment: HTMLElement): string =>
  tidy((segment as HTMLInputElement).value ?? segment.textContent);
const isFilled = (segment: HTMLElement): boolean =>
  !segment.matches('[data-placeholder=true], [data-placeholder=""], [data-placeholder-shown]') &&
  (/\d/.test(segmentText(segment)) || segment.hasAttribute('aria-valuenow'));

/** A date or time with a part for each number. */
export const segmentedDate: WidgetDriver = {
  name: 'segmented-date',
  selector: SEGMENT,
  attach(element) {
    const row = [...ancestorsOf(element)]
      .slice(1, 5)
      .find((box) => unshadowed(box).querySelectorAll(SEGMENT).length > 1) as
      HTMLElement | undefined;
    const first = row ? drawnWithin(row, SEGMENT) : [];
    if (!row || row.localName === 'form' || holdsOthers(row, first) || row.querySelector('label'))
      return undefined;
    const box =
      [...boxesAround(row, first)].slice(0, 2).findLast((each) => each.matches('[role=group]')) ??
      row;
    const segments = (): HTMLElement[] => drawnWithin(row, SEGMENT);
    const read = (): string => {
      if (!segments().every(isFilled)) return '';
      const text =
        element.localName === 'input' ? segments().map(segmentText).join('/') : row.textContent;
      return tidy(text?.replace(/[\u200e\u200f\u2066-\u2069]/g, ''));
    };
    return {
      get element() {
        return segments()[0] ?? element;
      },
      box,
      parts: first,
      read,
      isLocked: () => element.matches('[aria-readonly=true]'),
      has: (value) => showsDate(read(), String(value ?? ''), element),
      activate: () => segments()[0]?.focus(),
      write: async (value, writing) =>
        (await writers()).typeSegments(segments, String(value ?? ''), writing),
    };
  },
};
