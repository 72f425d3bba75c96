import { addPageStyles, ancestorsOf, reviewedStyles, sumOf, type Dispose } from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import type { DrawnRow, PlacedCell } from './drawing.js';
import { DrawnList } from './drawn-list.js';
import { ListStyles, rootOf } from './list-styles.js';
import { ownSpans } from './split-table.js';

const HIDDEN = 'data-ctrlk-hidden';
const PINNED = 'data-ctrlk-pinned';
const SELECTED = 'data-ctrlk-selected';
const REVIEWED = 'data-ctrlk-reviewed';
const STYLES = `
[${HIDDEN}] { display: none !important; }
[${SELECTED}] > * { box-shadow: inset 0 0 0 999px var(--ctrlk-selected, #4f5bff29) !important; }
@media (forced-colors: active) { [${SELECTED}] { outline: 2px solid Highlight; outline-offset: -2px; } }
`;

/** Hides and pins columns and marks rows, with attributes and style sheets. No node is moved. */
export class TableMarks {
  private removeStyles?: Dispose;
  private hasColumnMarks = false;
  private readonly usedMarks = new Set<string>();
  private readonly pins: ListStyles;

  constructor(private readonly list: DrawnList) {
    this.pins = new ListStyles(list);
  }

  markColumns(hidden: ReadonlySet<number>, pinned: number[]): void {
    const hadColumnMarks = this.hasColumnMarks;
    this.hasColumnMarks = hidden.size + pinned.length > 0;
    if (!this.hasColumnMarks && !hadColumnMarks) return;
    this.addStyles();
    for (const placed of this.list.drawing().allCells()) {
      hide(placed, hidden);
      const { cell, from, span } = placed;
      if (span === 1 && pinned.includes(from)) cell.setAttribute(PINNED, String(from));
      else cell.removeAttribute(PINNED);
    }
    this.pins.set(this.pinRules(pinned.filter((at) => !hidden.has(at))));
  }

  mark(row: DrawnRow, mark: 'selected' | 'reviewed', isOn: boolean): void {
    if (isOn) {
      this.addStyles();
      this.usedMarks.add(mark);
    } else if (!this.usedMarks.has(mark)) return;
    for (const element of row.elements) element.toggleAttribute(`data-ctrlk-${mark}`, isOn);
  }

  remove(): void {
    if (!this.removeStyles) return;
    this.markColumns(new Set(), []);
    for (const row of this.list.drawing().box.querySelectorAll(`[${SELECTED}], [${REVIEWED}]`))
      for (const name of [SELECTED, REVIEWED]) row.removeAttribute(name);
    this.removeStyles();
    this.removeStyles = undefined;
  }

  /** A pinned column keeps its place, and sticks to either edge that it would scroll past. */
  private pinRules(pinned: number[]): string {
    if (!pinned.length) return '';
    const columns = this.list.columns();
    const widthAt = (at: number): number =>
      columns.find((column) => column.at === at)?.header?.offsetWidth ?? 0;
    const isStuck = ({ header, at }: TableColumn): boolean =>
      pinned.includes(at) ||
      Boolean(
        header &&
        getComputedStyle(header).position === 'sticky' &&
        getComputedStyle(header).insetInlineStart !== 'auto',
      );
    const rules = pinned.map((at) => {
      const start = sumOf(
        columns.filter((each) => each.at < at && isStuck(each)).map((each) => widthAt(each.at)),
      );
      const end = sumOf(pinned.filter((other) => other > at).map(widthAt));
      return `& [${PINNED}="${at}"] { position: sticky !important; inset-inline: ${start}px ${end}px !important; z-index: 2; }`;
    });
    return `${rules.join('')} :where(& [${PINNED}]) { background-color: ${backgroundOf(this.list.element)}; }`;
  }

  private addStyles(): void {
    this.removeStyles ??= addPageStyles(
      rootOf(this.list),
      STYLES + reviewedStyles(`[${REVIEWED}]`, ':first-child'),
    );
  }
}

function hide({ cell, from, span }: PlacedCell, hidden: ReadonlySet<number>): void {
  let shown = 0;
  for (let at = from; at < from + span; at++) shown += Number(!hidden.has(at));
  cell.toggleAttribute(HIDDEN, !shown);
  if (!('colSpan' in cell)) return;
  const wanted = shown || span;
  if (wanted === span) ownSpans.delete(cell);
  else ownSpans.set(cell, span);
  if (cell.colSpan !== wanted) cell.colSpan = wanted;
}

function backgroundOf(element: Element): string {
  const colours = Array.from(ancestorsOf(element), (box) => getComputedStyle(box).backgroundColor);
  return colours.find((colour) => colour.startsWith('rgb(')) ?? 'Canvas';
}
