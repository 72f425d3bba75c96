import { Lifetime } from '@ctrlk/core';
import { DrawnList } from './drawn-list.js';
import { ListStyles } from './list-styles.js';

const CELL = ':is([role=gridcell], [role=cell], [role=rowheader], tbody td)';
/** Time for a library to measure its rows and columns again. */
const MEASURE_MS = 250;

/** Keeps the rows of a list next to each other, and its headers over their cells, when we change its look. */
export class ListLayout {
  private readonly heights: ListStyles;
  private readonly widths: ListStyles;
  private readonly checks = new Lifetime();
  private isChanged = { height: false, columns: false };

  constructor(private readonly list: DrawnList) {
    this.heights = new ListStyles(list);
    this.widths = new ListStyles(list, (drawing) => drawing.splits[0]?.head);
  }

  /** The page's own rules reach a table. A grid that places its rows by a height of its own is left as it is. */
  setRowHeight(pixels: number | null): void {
    const { element } = this.list;
    const isReached = element.localName === 'table' && element.getRootNode() === document;
    const cells = `min-height: ${pixels}px !important; height: ${pixels}px !important; box-sizing: border-box; padding-block: 0 !important; align-content: center;`;
    const rows = 'min-height: 0 !important; height: auto !important;';
    this.heights.set(
      pixels && !isReached ? `& ${CELL} { ${cells} } & [role=row]:has(> ${CELL}) { ${rows} }` : '',
    );
    this.isChanged.height = Boolean(pixels);
    this.check();
  }

  setColumnsChanged(columns: boolean): void {
    if (!columns && !this.isChanged.columns) return;
    this.isChanged.columns = columns;
    this.check();
  }

  end(): void {
    this.checks.end();
    this.heights.set('');
    this.widths.set('');
  }

  /** After the page has drawn other rows, which may need other widths. */
  check(): void {
    const { height, columns } = this.isChanged;
    this.checks.end();
    this.widths.set('');
    if (!height && !columns) return;
    this.alignHeader();
    this.checks.delay(MEASURE_MS, () => {
      if (this.hasGaps()) this.heights.set('');
      this.widths.set('');
      this.alignHeader();
    });
  }

  private hasGaps(): boolean {
    const boxes = this.list
      .shownRows()
      .flatMap(
        ([, row]) =>
          row.cells.find(({ cell }) => cell.offsetHeight)?.cell.getBoundingClientRect() ?? [],
      );
    const steps = boxes.slice(1).map(({ top }, at) => top - (boxes[at]?.bottom ?? 0));
    return steps.filter((step) => Math.abs(step) > 3).length > steps.length / 2;
  }

  /** Two tables share out their width each by its own cells, so the header's is given the body's widths. */
  private alignHeader(): void {
    const { list } = this;
    const [split, another] = list.drawing().splits;
    const [, row] = list.shownRows()[0] ?? [];
    if (!split || another || !row) return;
    const widthOf = (cell: Element | undefined): number => cell?.getBoundingClientRect().width ?? 0;
    const headers = list.drawing().header.flatMap(({ cells }) => cells);
    const cells = row.cells.filter(({ cell, span }) => span === 1 && widthOf(cell));
    const headerOf = (at: number): HTMLElement | undefined =>
      headers.find(({ from, span }) => from === at && span === 1)?.cell;
    if (
      cells.every(
        ({ cell, from }) => Math.abs(widthOf(cell) - widthOf(headerOf(from) ?? cell)) < 0.3,
      )
    )
      return;

    const fixed = (width: number): string =>
      `{ box-sizing: border-box !important; width: ${width}px !important; min-width: ${width}px !important; max-width: ${width}px !important; overflow: hidden; }`;
    const rules = cells.flatMap(({ cell, from }) => {
      const header = headerOf(from) as HTMLTableCellElement | undefined;
      const line = (header?.parentElement as HTMLTableRowElement | undefined)?.rowIndex ?? 0;
      const inHeader = header
        ? `, & tr:nth-child(${line + 1}) > :nth-child(${header.cellIndex + 1})`
        : '';
      return `& col:nth-child(${from + 1})${inHeader} ${fixed(widthOf(cell))}`;
    });
    this.widths.set(
      `& { table-layout: fixed !important; width: 0 !important; min-width: 0 !important; margin-inline: 0 !important; } ${rules.join('')}`,
    );
  }
}
