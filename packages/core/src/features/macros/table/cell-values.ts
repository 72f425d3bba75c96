import { decimalMarkOf, pageLocale, readNumbersBy } from '../../../grid/numbers.js';
import { isText } from '../../../kernel/errors.js';
import { tidy } from '../../../page/names/text.js';
import { optionNamed, readYesOrNo } from '../../../widgets/choices.js';
import {
  isDateInFigures,
  orderIn,
  readDay,
  writeDay,
  type DateOrder,
} from '../../../widgets/date-texts.js';
import { optionsOf } from '../../../widgets/options.js';
import type { Widget, WidgetValue } from '../../../widgets/widget.js';
import { argsOf, type MacroStep } from '../macro.js';
import type { Reading } from '../run/tables.js';
import type { ColumnUse } from './matching.js';
import { listsAllOptions } from './note-recording.js';
import { typedIn } from './slots.js';

/** A number as a person types it into a field. One that starts with a needless 0 is a code. */
const TYPED_NUMBER = /^-?(?:0|[1-9]\d*)(?:([.,])\d+)?$/;
const DIGITS = /[.,]?\d(?:[\d.,'’\s]*\d)?/;
const MARKS = { 'decimal-point': '.', 'decimal-comma': ',' } as const;

export type Kind = 'text' | 'date' | 'number' | 'yes-no' | 'choice';

/** A cell as its field wants it, and in words. Or why it cannot go there. */
export type CellValue =
  | { value: WidgetValue; words: string; problem?: undefined }
  | { problem: 'notChoice' | 'notDate' | 'notYesOrNo' };

/** What a step's field takes, by what was recorded. */
export function kindOfField(step: MacroStep): Kind {
  const { value, options } = argsOf(step);
  const typed = typedIn(step);
  if (typeof value === 'boolean') return 'yes-no';
  if (options || step.isClosed || Array.isArray(value)) return 'choice';
  if (
    isDateInFigures(typed) ||
    (/^\S+ \S+ \d{4}$/.test(typed) && readDay(typed, undefined, document.documentElement))
  )
    return 'date';
  return TYPED_NUMBER.test(typed) ? 'number' : 'text';
}

/** How a column writes its dates or numbers: `open` if only the user can say. */
export function readingOf(kind: Kind, cells: string[]): Reading | 'open' | undefined {
  if (kind === 'date') return orderIn(cells);
  if (kind !== 'number') return undefined;
  const [byPoint, byComma] = [readNumbersBy(cells, '.'), readNumbersBy(cells, ',')];
  const [points, commas] = [byPoint, byComma].map(
    (all) => all.filter((n) => n !== undefined).length,
  ) as [number, number];
  // A column of codes, of which the recorded one looked like a number.
  if (Math.max(points, commas) * 2 <= cells.filter(isText).length) return undefined;
  if (points !== commas) return points > commas ? 'decimal-point' : 'decimal-comma';
  return String(byPoint) === String(byComma) ? 'decimal-point' : 'open';
}

/** The order of a field's dates: `open` if the one that was typed does not tell. */
export function fieldReadingOf(step: MacroStep): DateOrder | 'open' | undefined {
  const typed = typedIn(step);
  const isYearLast =
    kindOfField(step) === 'date' && isDateInFigures(typed) && !/^\d{4}/.test(typed);
  return isYearLast ? (orderIn([typed]) ?? 'open') : undefined;
}

/** `widget` is the field, where the page has it now. */
export function valueFor(
  cell: string,
  step: MacroStep,
  use: ColumnUse,
  widget?: Widget,
): CellValue {
  const kind = kindOfField(step);
  const asIs = (value: string): CellValue => ({ value, words: value });
  if (kind === 'yes-no') {
    const value = isText(cell) ? readYesOrNo(cell) : false;
    return value === undefined ? { problem: 'notYesOrNo' } : { value, words: cell };
  }
  if (!isText(cell)) return Array.isArray(argsOf(step).value) ? { value: [], words: '' } : asIs('');
  if (kind === 'choice' || (widget && listsAllOptions(widget)))
    return choiceFor(cell, step, widget);
  if (kind === 'number') return asIs(numberFor(cell, step, use, widget));
  if (kind !== 'date') return asIs(cell.trim());
  const day = readDay(cell, use.reading as DateOrder, document.documentElement);
  return day
    ? asIs(writeDay(day, typedIn(step), use.fieldReading as DateOrder))
    : { problem: 'notDate' };
}

/** A look-up knows its options only once it has been searched, so there a text that is none stays as it is. */
function choiceFor(cell: string, step: MacroStep, widget?: Widget): CellValue {
  const args = argsOf(step);
  const options = (widget && optionsOf(widget)) ?? args.options;
  const isList = Array.isArray(args.value);
  const isOne = !isList || optionNamed(options ?? [], cell);
  const texts = (isOne ? [cell] : cell.split(/[,;\n]/))
    .map((text) => tidy(text, Infinity))
    .filter(Boolean);
  const found = texts.map((text) => optionNamed(options ?? [], text));
  if (options && (widget ? listsAllOptions(widget) : step.isClosed) && found.includes(undefined))
    return { problem: 'notChoice' };
  const codes = texts.map((text, at) => found[at]?.[0] ?? text);
  return {
    value: isList ? codes : (codes[0] ?? ''),
    words: texts.map((text, at) => found[at]?.[1] ?? text).join(', '),
  };
}

/** Its digits stay as they are, so that no zero and no place is lost. */
function numberFor(cell: string, step: MacroStep, { reading }: ColumnUse, widget?: Widget): string {
  const mark = MARKS[reading as keyof typeof MARKS];
  const [number] = mark ? readNumbersBy([cell.trim()], mark) : [];
  if (number === undefined) return cell;
  const wanted = widget?.element.matches('[type=number]')
    ? '.'
    : (TYPED_NUMBER.exec(typedIn(step))?.[1] ?? decimalMarkOf(pageLocale()));
  const parts = (DIGITS.exec(cell)?.[0] ?? '').split(mark).map((part) => part.replace(/\D/g, ''));
  return (number < 0 ? '-' : '') + parts.join(wanted);
}
