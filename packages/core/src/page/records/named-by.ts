import { textOf, tidy } from '../names/text.js';

/** But for case and spaces. Signs count, since "C" is not "C++". */
export function isSameText(a: string, b: string): boolean {
  const plain = (text: string): string => tidy(text, Infinity).normalize().toLowerCase();
  return plain(a) === plain(b);
}

/** What a cell says as a whole, and what each of its links says. */
export function textsOfCell(cell: Element | undefined): string[] {
  return cell
    ? [cell, ...cell.querySelectorAll('a')].map((each) => textOf(each, undefined, Infinity))
    : [];
}
