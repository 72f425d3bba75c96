import { layerOf } from '../../dom/layer.js';
import { press } from '../../dom/press.js';
import { findRoots, queryAll } from '../../dom/roots.js';
import { ancestorsOf, drawnWithin, parentOf } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import { textOf } from '../../page/names/text.js';
import { classSays, sign } from '../../signs/table.js';
import { daysIn, isSameDay, monthIn, type Day } from '../dates.js';
import type { Writing } from '../widget.js';

const DATE_ATTRIBUTES = ['data-day', 'data-date', 'data-value', 'datetime', 'aria-label', 'title'];
const WEEKS_OF_CELLS = 28;
const MOST_MONTHS = 240;
const DRAW_MS = 600;

export function dayCells(control: HTMLElement): HTMLElement[] {
  const cells = queryAll(findRoots(), sign('dayCell')).filter(
    (cell) =>
      /^\s*\d\d?\s*$/.test(cell.textContent ?? '') &&
      isRendered(cell) &&
      cell.getBoundingClientRect().width > 0,
  );
  const innermost = cells.filter((cell, at) => !cell.contains(cells[at + 1] ?? null));
  const floating = innermost.filter((cell) => layerOf(parentOf(cell) ?? cell, control));
  return floating.length >= WEEKS_OF_CELLS ? floating : [];
}

/** The cell, and the boxes around it that hold no other. */
function boxesOf(cell: HTMLElement): Element[] {
  return [...ancestorsOf(cell)]
    .slice(0, 3)
    .filter((box) => box.textContent?.trim() === cell.textContent?.trim());
}

/** The day that a cell's own attributes name. */
function namedDay(cell: HTMLElement): Day | undefined {
  const texts = boxesOf(cell).flatMap((box) =>
    DATE_ATTRIBUTES.map((name) => box.getAttribute(name) ?? ''),
  );
  return texts
    .flatMap((text) => daysIn(text, cell))
    .find(({ day }) => day === Number(cell.textContent));
}

/** The calendar around a cell: the first box with a year in it. */
function monthShown(cell: HTMLElement): { year: number; month: number; box: Element } | undefined {
  for (const box of ancestorsOf(cell)) {
    const chosen = drawnWithin(box, 'option:checked, input').map(
      (each) => (each as HTMLOptionElement).text ?? (each as HTMLInputElement).value,
    );
    const text = chosen.length
      ? `${chosen.join(' ')} ${textOf(box, undefined, 400)}`
      : (box as HTMLElement).innerText;
    const [year, month] = [
      Number(/(?<!\d)(19|2\d)\d\d(?!\d)/.exec(text)?.[0]),
      monthIn(text, cell),
    ];
    if (
      year &&
      month &&
      drawnWithin(box, `button, a, ${sign('monthButton')}`).some((each) => turns(each, 1))
    )
      return { year, month, box };
    if (box.localName === 'body') break;
  }
  return undefined;
}

function turns(button: Element, by: number): boolean {
  const name = ['aria-label', 'title', 'class', 'name', 'slot', 'data-action']
    .map((each) => button.getAttribute(each))
    .join(' ');
  const isWay = by > 0 ? /next|right/i : /prev|left/i;
  return (
    isWay.test(name) &&
    !/year|super|decade|d-arrow|day/i.test(name.replace(/rdp|day-?picker/gi, '')) &&
    isRendered(button)
  );
}

/** Opens the calendar, turns to the month, and presses the day. */
export async function pickDay(
  control: HTMLElement,
  opener: HTMLElement,
  wanted: Day,
  writing: Writing,
): Promise<void> {
  if (!dayCells(control).length) press(opener);
  for (let turned = 0; turned < MOST_MONTHS; turned++) {
    const cells = await writing.until(
      () => [dayCells(control)].find(({ length }) => length),
      turned ? DRAW_MS : undefined,
    );
    const middle = cells?.[14];
    const calendar = middle && monthShown(middle);
    const shown = (middle && namedDay(middle)) ?? calendar;
    if (!cells || !middle || !shown) return;
    const by = (wanted.year - shown.year) * 12 + wanted.month - shown.month;
    if (!by) {
      const inMonth = cells.filter(
        (cell) => Number(cell.textContent) === wanted.day && isOfMonth(cell, wanted),
      );
      const cell =
        wanted.day > 14 && !namedDay(middle) && inMonth.length === 2 ? inMonth[1] : inMonth[0];
      if (cell) press(cell);
      return;
    }
    const button =
      calendar &&
      drawnWithin(calendar.box, `button, a, th, ${sign('monthButton')}`).find((each) =>
        turns(each, by),
      );
    if (!button) return;
    const before = calendar.box.textContent;
    press(button);
    await writing.until(() => calendar.box.textContent !== before, DRAW_MS);
  }
}

function isOfMonth(cell: HTMLElement, wanted: Day): boolean {
  const named = namedDay(cell);
  return named
    ? isSameDay(named, wanted)
    : !boxesOf(cell).some((box) => classSays('otherMonthClass', box));
}
