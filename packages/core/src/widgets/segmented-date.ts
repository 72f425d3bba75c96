import { deepActiveElement } from '../dom/focus.js';
import { ancestorsOf, drawnWithin } from '../dom/tree.js';
import { edit, pressKey, selectAll, typeCharacter } from '../dom/typing.js';
import { unshadowed } from '../dom/unshadowed.js';
import { tidy } from '../page/names/text.js';
import { daysIn, showsDate, type Day } from './dates.js';
import { boxesAround, holdsOthers } from './frame.js';
import type { WidgetDriver } from './widget.js';

const SEGMENT =
  '[role=spinbutton]:not(input), input[role=spinbutton][aria-label]:not([type=number])';
const KEY_PAUSE_MS = 20;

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
    /** A date given as `2026-12-24` goes to the parts by their names, and any other text in order. */
    const keysFor = (text: string): string[] => {
      const [day] = /^\d{4}-\d\d-\d\d$/.test(text) ? daysIn(text, element) : [];
      const parts = text.match(/\d+|\p{L}+/gu) ?? [];
      return segments().map((segment, at) => {
        const unit = /year|month|day/i.exec(
          ['data-type', 'data-segment', 'aria-label']
            .map((name) => segment.getAttribute(name))
            .join(),
        )?.[0];
        const part = day && unit ? String(day[unit.toLowerCase() as keyof Day]) : (parts[at] ?? '');
        return /\d/.test(part) ? part.padStart(2, '0') : part;
      });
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
      async write(value, writing) {
        const all = keysFor(String(value ?? ''));
        for (let at = 0; at < all.length; at++) {
          const keys = all[at];
          segments()[at]?.focus({ preventScroll: true });
          for (const key of keys || ['Backspace', 'Backspace', 'Backspace', 'Backspace']) {
            await writing.until(() => false, KEY_PAUSE_MS);
            const segment = segments()[at];
            if (segment !== deepActiveElement() || !segment) break;
            selectAll(segment);
            if (keys) typeCharacter(segment, key);
            else pressKey(segment, key, () => edit(segment, 'deleteContentBackward'));
          }
          await writing.until(() => false, KEY_PAUSE_MS);
        }
      },
    };
  },
};
