import { deepActiveElement } from '../../dom/focus.js';
import { drawnWithin } from '../../dom/tree.js';
import { edit, pressKey, selectAll, sendKey, typeCharacter, typeText } from '../../dom/typing.js';
import { says, sign } from '../../signs/table.js';
import { daysIn, type Day } from '../dates.js';
import type { Writing } from '../widget.js';
import { dayCells, pickDay } from './calendar.js';

const GONE_MS = 300;
const KEY_PAUSE_MS = 20;

/** Types it where the picker lets one, and else chooses it in the calendar. */
export async function writeDate(
  element: HTMLElement,
  box: HTMLElement,
  text: string,
  writing: Writing,
): Promise<void> {
  if (element.matches('input:not([readonly])') && (await typeDate(element, text, writing))) return;
  for (const day of daysIn(text, element)) {
    element.focus({ preventScroll: true });
    await pickDay(element, calendarButtonIn(box, element), day, writing);
    if (await writing.isWritten()) return;
  }
}

function calendarButtonIn(box: HTMLElement, control: HTMLElement): HTMLElement {
  const buttons = drawnWithin(box, 'button, [role=button]').filter(
    (each) => !each.matches(sign('clearer')),
  );
  return (
    buttons.find((each) => {
      const names = `${each.className} ${each.ariaLabel}`;
      return each.matches('[aria-haspopup]') || /date/i.test(names) || says('pickerClass', names);
    }) ?? control
  );
}

/** Returns whether the picker kept it once it had lost the focus. */
async function typeDate(input: HTMLElement, text: string, writing: Writing): Promise<boolean> {
  typeText(input, text);
  await writing.until(() => false, 50);
  // Without a `keypress`, on which old forms submit.
  sendKey(input, 'keydown', 'Enter');
  sendKey(input, 'keyup', 'Enter');
  input.blur();
  await writing.until(() => false, GONE_MS);
  // Some calendars open late, and stay over the next field until Tab.
  if (dayCells(input).length) sendKey(input, 'keydown', 'Tab');
  return writing.isWritten();
}

export async function typeSegments(
  segments: () => HTMLElement[],
  text: string,
  writing: Writing,
): Promise<void> {
  const all = keysFor(segments(), text);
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
}

/** A date given as `2026-12-24` goes to the parts by their names, and any other text in order. */
function keysFor(segments: HTMLElement[], text: string): string[] {
  const [day] = /^\d{4}-\d\d-\d\d$/.test(text) ? daysIn(text, segments[0] as HTMLElement) : [];
  const parts = text.match(/\d+|\p{L}+/gu) ?? [];
  return segments.map((segment, at) => {
    const unit = /year|month|day/i.exec(
      ['data-type', 'data-segment', 'aria-label'].map((name) => segment.getAttribute(name)).join(),
    )?.[0];
    const part = day && unit ? String(day[unit.toLowerCase() as keyof Day]) : (parts[at] ?? '');
    return /\d/.test(part) ? part.padStart(2, '0') : part;
  });
}
