import { checksum } from '../../kernel/checksum.js';
import type { TextSplice } from '../../widgets/widget.js';

/** A change within a value, which can be made to another. */
export interface ValueEdit {
  /** For a text: where `added` goes, if not in the place of `removed` after `after`. `line` is the end, on a line of its own. */
  at?: 'start' | 'end' | 'line';
  after?: string;
  /** Texts, or the items of a list. */
  removed?: string | string[];
  added?: string | string[];
}

const isLetter = (character = ''): boolean =>
  /[\p{L}\p{N}]/u.test(character) &&
  !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(character);

/** The one stretch in which two texts differ. */
export function difference(before: string, after: string): TextSplice {
  if (!after.startsWith(before) && after.endsWith(before))
    return { start: 0, end: 0, text: after.slice(0, -before.length) };
  let [start, tail] = [0, 0];
  const most = Math.min(before.length, after.length);
  while (start < most && before[start] === after[start]) start++;
  while (tail < most - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** Where `part` stands in a text as whole words. */
function placesOf(text: string, part: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(part); at >= 0 && part; at = text.indexOf(part, at + 1)) {
    const cutsWord =
      (isLetter(part[0]) && isLetter(text[at - 1])) ||
      (isLetter(part.at(-1)) && isLetter(text[at + part.length]));
    if (!cutsWord) places.push(at);
  }
  return places;
}

/** Nothing where so little is left that the text was replaced. */
export function textEdit(before: string, after: string): ValueEdit | undefined {
  const change = difference(before, after);
  let { start, end } = change;
  if (start === before.length) return { at: 'end', added: change.text };
  if (end === 0) return { at: 'start', added: change.text };
  // A change within a word is a change of that word.
  const joins = (left: string | undefined, ...right: (string | undefined)[]): boolean =>
    isLetter(left) && right.some(isLetter);
  const tail = (): number => before.length - end;
  while (joins(before[start - 1], before[start], after[start])) start--;
  while (joins(before[end], before[end - 1], after[after.length - tail() - 1])) end++;
  if (start === 0 && end === before.length) return undefined;
  let from = start;
  const isFound = (): boolean =>
    before.slice(from, end).trim() !== '' && placesOf(before, before.slice(from, end)).length === 1;
  while (from > 0 && !isFound()) from--;
  return {
    after: before.slice(from, start),
    removed: before.slice(start, end),
    added: after.slice(start, after.length - tail()),
  };
}

export function listEdit(before: string[], after: string[]): ValueEdit | undefined {
  const removed = before.filter((item) => !after.includes(item));
  if (removed.length === before.length && after.length) return undefined;
  return { added: after.filter((item) => !before.includes(item)), removed };
}

export function editedList(items: string[], { added = [], removed = [] }: ValueEdit): string[] {
  return [
    ...new Set([...items.filter((item) => ![removed].flat().includes(item)), ...[added].flat()]),
  ];
}

/** The edit as a change to this text, or how often the text has what the edit looks for, if not once. */
export function spliceFor(text: string, edit: ValueEdit): TextSplice | number {
  const [added, removed, after] = [edit.added, edit.removed, edit.after].map((part) =>
    String(part ?? ''),
  ) as [string, string, string];
  const end = text.length;
  if (edit.at === 'start') return { start: 0, end: 0, text: text ? added : added.trimEnd() };
  if (edit.at === 'end') return { start: end, end, text: text ? added : added.trimStart() };
  if (edit.at === 'line')
    return { start: end, end, text: text === added ? '' : `${text && '\n'}${added}` };
  const places = placesOf(text, after + removed);
  const [at] = places;
  if (at === undefined || places.length > 1) return places.length;
  return { start: at + after.length, end: at + after.length + removed.length, text: added };
}

export function spliced(text: string, { start, end, text: added }: TextSplice): string {
  return text.slice(0, start) + added + text.slice(end);
}

/** Tells values apart without keeping them. */
export function valueSum(value: unknown): string {
  return checksum(JSON.stringify(value ?? null));
}
