export interface PlacedCell {
  cell: HTMLElement;
  /** The first column that it covers, and how many. */
  from: number;
  span: number;
}

/** With frozen columns, several elements draw one row. */
export interface DrawnRow {
  elements: [HTMLElement, ...HTMLElement[]];
  cells: PlacedCell[];
  /** The line that names its group, and the further lines that belong to it and to no column. */
  group?: HTMLElement;
  details?: HTMLElement[];
}

/** What a page draws of one list, whatever the markup. It holds until the page changes. */
export interface Drawing {
  /** Holds all of it. */
  box: Element;
  header: DrawnRow[];
  /** The rows of records, in the order shown. */
  rows(): DrawnRow[];
  /** Every cell and `<col>`, those of footers too. */
  allCells(): PlacedCell[];
  /** The tables that hold only a header, each with the table that it heads. */
  splits: { head: HTMLTableElement; body: HTMLTableElement }[];
}

export function cellAt(row: DrawnRow, column: number): HTMLElement | undefined {
  return row.cells.find(({ from, span }) => from <= column && column < from + span)?.cell;
}

/** A computed style stays up to date, and reading it is faster than asking for it. */
const styles = /* @__PURE__ */ new WeakMap<Element, CSSStyleDeclaration>();

export function isShown({ elements: [element] }: DrawnRow): boolean {
  let style = styles.get(element);
  if (!style) styles.set(element, (style = getComputedStyle(element)));
  return style.display !== 'none';
}

/** A virtual list reuses its rows, so their order in the page says nothing. */
export function inRowOrder(rows: DrawnRow[]): DrawnRow[] {
  const indexOf = ({ elements }: DrawnRow): number =>
    Number(elements[0].getAttribute('aria-rowindex'));
  return rows.every(indexOf) ? rows.sort((a, b) => indexOf(a) - indexOf(b)) : rows;
}

/** Puts the rows of a further part beside those of the others. */
export function join(rows: DrawnRow[], more: DrawnRow[], offset: number): DrawnRow[] {
  return rows.map((row, at) => ({
    elements: [...row.elements, ...(more[at]?.elements ?? [])],
    cells: [...row.cells, ...shifted(more[at]?.cells ?? [], offset)],
  }));
}

export function shifted(cells: PlacedCell[], offset: number): PlacedCell[] {
  return offset ? cells.map((cell) => ({ ...cell, from: cell.from + offset })) : cells;
}
