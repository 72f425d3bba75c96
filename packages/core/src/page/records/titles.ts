import { childrenOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { withPlaces } from '../../kernel/values.js';
import { fromSigns, sign } from '../../signs/table.js';
import { isReadable, textOf } from '../names/text.js';
import { namesAction } from '../screens/links.js';
import { mayBePosition } from './record.js';
import { cellHolders } from './rows.js';

const MOST_TEXTS = 3;
const MOST_CELLS = 8;
const LINK = 'a[href], [role=link]';
/** What stands between the links of a row of actions. */
const SEPARATORS = /^[\s|·•/,]+|[\s|·•/,]+$/g;

/** What a box holds that says nothing of its record. */
const asideSelector = /* @__PURE__ */ fromSigns(
  () => `${LINK}, button, [role=button], [role=menu], ${sign('menu')}, ${sign('unseen')}`,
);

/** The label of a row's checkbox is often clipped to nothing, under any class name. */
function isAside(part: Element): boolean {
  return (
    part.matches(asideSelector()) ||
    (part.localName === 'label' && getComputedStyle(part).position === 'absolute')
  );
}

/** A box's own words, without those of its controls. */
export function plainTextOf(box: Element): string {
  return textOf(box, isAside).replace(SEPARATORS, '');
}

/** What names the record of a cell, a card or an item: its text or its first link, and never its actions. */
export function titleIn(box: Element, neighbour?: Element | null): string {
  const own = unshadowed(box);
  if (!own.firstElementChild) return own.matches(asideSelector()) ? '' : textOf(box);
  const plain = plainTextOf(box);
  const [link, another] = own.querySelectorAll(LINK);
  if (!link) return plain;
  const name = plainTextOf(link);
  const neighbours = unshadowed(neighbour)?.querySelector(LINK);
  const isRepeated = Boolean(neighbours && plainTextOf(neighbours) === name);
  const follows =
    isReadable(plain) && !own.textContent?.trim().startsWith(link.textContent?.trim() ?? '');
  const isAction = isRepeated
    ? follows || another || namesAction(name)
    : !name.includes(' ') && namesAction(name);
  if (isAction || !isReadable(name)) return plain;
  return follows ? `${plain} ${name}` : name;
}

const cellsOf = (row: Element | null): Element[] =>
  row ? cellHolders(row).flatMap((holder) => [...childrenOf(holder)]) : [];

/** What identifies a row's record, most telling first. A number is followed by the name that links to the same page. */
export function rowTexts(row: Element): string[] {
  const own = unshadowed(row);
  const neighbours = cellsOf(own.nextElementSibling ?? own.previousElementSibling);
  const hrefOf = (cell: Element): string | null | undefined =>
    unshadowed(cell).querySelector('a[href]:not([href^="#"])')?.getAttribute('href');
  const cells = cellsOf(row).slice(0, MOST_CELLS);
  const texts: string[] = [];
  for (const [at, cell] of withPlaces(cells)) {
    const text = titleIn(cell, neighbours[at]);
    if (!isReadable(text) || texts.includes(text)) continue;
    const href = !texts.length && mayBePosition(text) && hrefOf(cell);
    const namesake = href ? cells.slice(at + 1).find((other) => hrefOf(other) === href) : undefined;
    texts.push(text, ...[namesake ? titleIn(namesake) : ''].filter(isReadable));
    if (texts.length >= MOST_TEXTS) break;
  }
  return texts;
}

export function rowTitle(row: Element): string | undefined {
  return rowTexts(row)[0];
}

/** The first text, and the second too where the first is only a number or a code. */
export function briefTitle(texts: readonly string[]): string {
  return texts.slice(0, /\d/.test(texts[0] ?? '') ? 2 : 1).join(' · ');
}
