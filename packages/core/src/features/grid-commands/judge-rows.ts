import { readAmounts } from '../../grid/hours.js';
import { readNumbers, type Comparison } from '../../grid/numbers.js';
import { orderOf } from '../../grid/order-of.js';
import { fold } from '../../search/fold.js';

export type Verdict = 'confirmed' | 'refused' | 'unconfirmed';

/** What a list shows after it was asked to sort or filter. */
export interface Seen {
  /** The column's texts, in the order of the rows. */
  texts: string[];
  /** It has other rows than before, or the same in another order. */
  hasMoved: boolean;
  locale?: string;
}

export interface AskedFilter {
  value: string;
  comparison?: Comparison;
  /** It went into a search box, which may look in any columns, or not in this one. */
  isSearch?: boolean;
  /** A row that matches was there before. */
  hadMatch?: boolean;
}

/** A picture or a model may say True where the filter says Yes. */
const plain = (text: string): string =>
  fold(text)
    .text.replace(/^true$/, 'yes')
    .replace(/^false$/, 'no');

const COMPARISON = /^\s*([<>]?=?)(.*)/s;

/** Reads `>25000` or `25,990`. */
export function readComparison(value: string, locale?: string): Comparison | undefined {
  const [, operator, figure = ''] = COMPARISON.exec(value) ?? [];
  const [number] = readAmounts([figure], locale);
  return number === undefined
    ? undefined
    : { operator: (operator || '=') as Comparison['operator'], number };
}

/** For each text, whether it meets the comparison or holds the value's words. */
export function matchesOf(
  { value, comparison }: AskedFilter,
  texts: string[],
  locale?: string,
): boolean[] {
  const { operator = '=', number: wanted = NaN } = comparison ?? {};
  const words = plain(value).split(' ');
  return readAmounts(texts, locale).map(
    (number = NaN, at) =>
      operator.includes('<=>'[Math.sign(number - wanted) + 1] ?? '?') ||
      (operator === '=' && words.every((word) => plain(texts[at] as string).includes(word))),
  );
}

/** `desc` is the way that was asked for, or that the list says it has. */
export function judgeSort(desc: boolean, { texts, hasMoved, locale }: Seen): Verdict {
  // A list that is loading has no rows yet, or blank ones.
  if (hasMoved && !texts.some(Boolean)) return 'unconfirmed';
  if (orderOf(texts, locale)[Number(desc)]) return 'confirmed';
  // Words may be sorted by what lies behind them, as Low, Normal and High are. Equal ones then stand together.
  const runs = texts.filter((text, at) => text !== texts[at - 1]);
  const mayBeOwnOrder =
    new Set(runs).size === runs.length && readNumbers(texts, locale).every((n) => n === undefined);
  if (hasMoved) return mayBeOwnOrder ? 'confirmed' : 'unconfirmed';
  return mayBeOwnOrder && runs.length < texts.length ? 'unconfirmed' : 'refused';
}

export function judgeFilter(asked: AskedFilter, { texts, hasMoved, locale }: Seen): Verdict {
  const { isSearch, hadMatch } = asked;
  if (!texts.length) return hadMatch ? 'refused' : isSearch ? 'unconfirmed' : 'confirmed';
  if (matchesOf(asked, texts, locale).every(Boolean)) return 'confirmed';
  if (!hasMoved) return 'refused';
  // The column may have another word for the value, such as its code.
  const hasOtherWord = !isSearch && !hadMatch && !asked.comparison && new Set(texts).size === 1;
  return hasOtherWord ? 'confirmed' : 'unconfirmed';
}
