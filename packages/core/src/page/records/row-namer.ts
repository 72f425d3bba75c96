import { groupBy } from '../../kernel/values.js';
import { isCode, looksLikeKey } from './record.js';

/** What a row says of itself. Each is empty where it says nothing. */
export interface RowFacts {
  /** The id that the app has marked it with. */
  mark: string;
  elementId: string;
  /** A library's key, its checkbox's value, and its first link. */
  key: string;
  boxValue: string;
  link(): string;
  firstText(): string;
  allTexts(): string[];
}

/** Frameworks number their elements anew at each load. */
const GENERATED = /^(:|«|_r_|react-aria|radix-|row_\d+$)/;

/** Such as `row_0`, `row_1` or a "#" column. Gives the numbers. */
function countingUp(ids: string[]): number[] | undefined {
  const numbers = ids.map((id) =>
    Number(/^(?:#|(?:row|tr|r|item|line)[-_]?)?(\d{1,4})\.?$/i.exec(id)?.[1]),
  );
  const [first = NaN] = numbers;
  return numbers.every((number, at) => number === first + at) ? numbers : undefined;
}

const areKeys = (ids: string[]): boolean => !ids.includes('') && new Set(ids).size === ids.length;

/** Names rows by their record. It remembers which signs have turned out to be only places. */
export class RowNamer {
  private readonly places = new Set<'keys' | 'values'>();

  /** By the page's own mark, a first text that looks like a key, the library's key, the checkbox's value, or the link. */
  identify(rows: readonly RowFacts[], firstTitle: string): string[] {
    const keys = this.unlessPlaces(
      'keys',
      rows.map(({ key }) => key),
    );
    const values = this.unlessPlaces(
      'values',
      rows.map(({ boxValue }) => boxValue),
    );
    const links = keys || values ? undefined : rows.map((row) => row.link());
    const records = keys ?? values ?? (links && areKeys(links) ? links : undefined);
    const isKey = (text: string): boolean => looksLikeKey(text) && (!records || isCode(text));
    const own = rows.map(({ elementId, firstText }) => {
      const text = elementId && (!records || !GENERATED.test(elementId)) ? '' : firstText();
      return text ? (isKey(text) ? text : '') : elementId;
    });
    // Under any other header, numbers that count up may be the records' own.
    const numbers = rows[0]?.elementId || firstTitle === '#' ? countingUp(own) : undefined;
    const areOnlyPlaces = numbers && records?.some((id, at) => id !== String(numbers[at]));
    const marked = rows.map(({ mark }, at) => mark || (areOnlyPlaces ? '' : own[at]) || '');
    const sharing = groupBy(marked, (id) => id);
    const taken = new Set<string>();
    return rows.map((row, at) => {
      const short = marked[at] ?? '';
      const id =
        short && sharing.get(short)?.length === 1
          ? short
          : (records?.[at] ?? row.allTexts().join('|'));
      const unique = taken.has(id) ? `${id}#${at + 1}` : id;
      taken.add(unique);
      return unique;
    });
  }

  private unlessPlaces(sign: 'keys' | 'values', ids: string[]): string[] | undefined {
    if (countingUp(ids)?.[0] === 0) this.places.add(sign);
    return areKeys(ids) && !this.places.has(sign) ? ids : undefined;
  }
}
