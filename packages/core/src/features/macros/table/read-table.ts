import type { ParseError } from 'papaparse';
import { decodeUnicode } from '../../../kernel/decode-unicode.js';
import { CtrlKError, ensure, isText } from '../../../kernel/errors.js';
import type { I18n } from '../../../kernel/i18n.js';
import { groupBy, isListOf, isRecord, withPlaces } from '../../../kernel/values.js';
import { numbered } from '../../../page/ids/id.js';
import { tidy } from '../../../page/names/text.js';
import type { Table } from '../run/tables.js';

export const MAX_LINES = 10_000;
const MAX_COLUMNS = 200;
const MAX_MEGABYTES = 10;
/** A separator and the header are told from so many lines. */
const SAMPLE = 30;
const SEPARATORS = ['\t', ';', ',', '|'];
/** What a spreadsheet on Windows saves in, by language. Others use the western one. */
const CODE_PAGES = {
  'windows-1250': /^(cs|hr|hu|pl|ro|sk|sl)\b/,
  'windows-1251': /^(be|bg|ru|uk)\b/,
  'windows-1253': /^el\b/,
  'windows-1254': /^tr\b/,
  'windows-1255': /^he\b/,
  'windows-1256': /^(ar|fa)\b/,
  shift_jis: /^ja\b/,
  'euc-kr': /^ko\b/,
  big5: /^zh-(TW|HK|Hant)/,
  gbk: /^zh\b/,
};

type Papa = typeof import('papaparse');
type Cause = 'empty' | 'workbook' | 'tooLarge' | 'tooLong' | 'tooWide' | 'openQuote';

export const filledIn = (cells: string[]): number => cells.filter(isText).length;

function refusal(i18n: I18n, cause: Cause, line = 0): CtrlKError {
  const values = { lines: MAX_LINES, columns: MAX_COLUMNS, megabytes: MAX_MEGABYTES, line };
  return new CtrlKError('invalid-file', i18n.t(`table.${cause}`, values));
}

export async function readTable(source: string | Blob, i18n: I18n): Promise<Table> {
  const whole = (await textFrom(source, i18n)).replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [said = '', stated] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  // A chat or a wiki puts a fence around what is copied from it.
  const text = whole.slice(said.length).replace(/^```\w*\n([^]*)\n```\s*$/, '$1');
  const papa = (await import('papaparse')).default as Papa;
  const delimiter = stated ?? separatorOf(papa, text);
  let { rows, problem } = parse(papa, text, delimiter, MAX_LINES + SAMPLE);
  // Some programs copy a cell that starts with a quotation mark as it is.
  if (problem && delimiter === '\t')
    ({ rows, problem } = parse(papa, text, delimiter, MAX_LINES + SAMPLE, '\0'));
  if (problem) throw refusal(i18n, 'openQuote', problem);
  return tableOf(rows, i18n);
}

async function textFrom(source: string | Blob, i18n: I18n): Promise<string> {
  const size = typeof source === 'string' ? source.length : source?.size;
  ensure(size !== undefined, 'invalid-argument', 'readTable() needs a text or a file.');
  if (size > MAX_MEGABYTES * 1e6) throw refusal(i18n, 'tooLarge');
  const text = typeof source === 'string' ? source : decode(await source.arrayBuffer(), i18n);
  // A packed workbook has zero bytes, and the others are markup.
  if (text.includes('\0') || /^\s*<(\?xml|html|!doctype|table)/i.test(text))
    throw refusal(i18n, 'workbook');
  return text;
}

function decode(bytes: ArrayBuffer, i18n: I18n): string {
  const languages = [globalThis.navigator?.language ?? '', i18n.getLocale()];
  const [codePage = 'windows-1252'] =
    Object.entries(CODE_PAGES).find(([, tags]) => languages.some((tag) => tags.test(tag))) ?? [];
  return decodeUnicode(bytes) ?? new TextDecoder(codePage).decode(bytes);
}

/** At most that many rows that are not empty. `problem` is the number of the row whose quotation marks are wrong. */
function parse(
  papa: Papa,
  text: string,
  delimiter: string,
  most: number,
  quoteChar = '"',
): { rows: string[][]; problem?: number } {
  const rows: string[][] = [];
  let problem: number | undefined;
  const isOfQuotes = ({ type }: ParseError): boolean => type === 'Quotes';
  papa.parse<string[]>(text, {
    delimiter,
    quoteChar,
    newline: '\n',
    step({ data, errors }, parser) {
      if (errors.some(isOfQuotes)) problem = rows.length + 1;
      if (filledIn(data)) rows.push(data);
      if (problem || rows.length > most) parser.abort();
    },
  });
  return { rows, problem };
}

/** The one that cuts most lines into as many cells. A list of names or amounts has commas too, but no header of them. */
function separatorOf(papa: Papa, text: string): string {
  const scores = SEPARATORS.map((separator) => {
    const { rows } = parse(papa, text, separator, SAMPLE);
    const cut = rows.filter(({ length }) => length > 1);
    const [header = []] = cut;
    const isProse =
      header !== rows[0] &&
      cut.every((cells) => cells.slice(1).every((cell) => cell.startsWith(' ')));
    if (cut.length * 2 < rows.length || isProse || !header.some((cell) => /\p{L}/u.test(cell)))
      return 0;
    const most = Math.max(
      ...Array.from(groupBy(cut, ({ length }) => length).values(), ({ length }) => length),
    );
    // A cell that was copied holds no tab, so tabs need not be regular.
    return separator === '\t' ? Infinity : most;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** A title fills at most half as many cells as the lines below it. */
function tableOf(rows: string[][], i18n: I18n): Table {
  const widest = Math.max(0, ...rows.slice(0, SAMPLE).map(filledIn));
  const used = rows.slice(rows.findIndex((cells) => filledIn(cells) > widest / 2));
  if (used.length < 2) throw refusal(i18n, 'empty');
  if (used.length > MAX_LINES + 1) throw refusal(i18n, 'tooLong');
  const places = new Set<number>();
  for (const cells of used) {
    for (const [at, cell] of withPlaces(cells)) if (isText(cell)) places.add(at);
    if (places.size > MAX_COLUMNS) throw refusal(i18n, 'tooWide');
  }
  const kept = [...places].sort((a, b) => a - b);
  const [header = [], ...lines] = used.map((cells) => kept.map((at) => cells[at] ?? ''));
  const names = header.map((name, at) => tidy(name) || i18n.t('table.column', { number: at + 1 }));
  return { columns: numbered(names, (count) => ` (${count})`), lines };
}

/** For a table that a program has made. */
export function ensureTable(table: unknown, i18n: I18n): asserts table is Table {
  const { columns, lines } = isRecord(table) ? table : ({} as Record<string, unknown>);
  if (Array.isArray(lines) && lines.length > MAX_LINES) throw refusal(i18n, 'tooLong');
  ensure(
    isListOf(columns, 'string') &&
      Array.isArray(lines) &&
      lines.every((cells) => isListOf(cells, 'string')),
    'invalid-argument',
    'A table is { columns, lines }, and each cell a text. readTable() gives one.',
  );
  if (!lines.length) throw refusal(i18n, 'empty');
}
