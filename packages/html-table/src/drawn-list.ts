import { ancestorsOf, Lifetime, RowNamer, textOf, type GridCell, type RowBox } from '@ctrlk/core';
import { drawAriaGrid } from './aria-drawing.js';
import { listColumns, readHeaders, type TableColumn } from './columns.js';
import { isShown, type Drawing, type DrawnRow } from './drawing.js';
import { FarColumns } from './far-columns.js';
import { boxFinder } from './row-boxes.js';
import { factsOf, RecordTexts } from './row-ids.js';
import { drawTable } from './table-drawing.js';

const WATCHED = [
  'data-ctrlk-row',
  'data-id',
  'data-row-key',
  'aria-rowindex',
  'aria-colindex',
  'hidden',
];

export interface ListOptions {
  /** For a library that knows its rows: the id of the one that an element draws, at that place. */
  idOfRow?(element: HTMLElement, at: number): string | undefined;
}

interface Reading {
  drawing: Drawing;
  columns: TableColumn[];
  rows?: Map<string, DrawnRow>;
  boxes?: Map<string, RowBox>;
  boxOf?: (row: DrawnRow) => RowBox | undefined;
}

/** What was read of a table or an ARIA grid, until the page changes it. */
export class DrawnList {
  readonly lifetime = new Lifetime();
  private reading?: Reading;
  private observer?: MutationObserver;
  private watched?: Element;
  private readonly namer = new RowNamer();
  private readonly texts = new RecordTexts();
  private readonly far = new FarColumns();
  private readonly watching = new Lifetime();

  /** `onWatch` is called with the box around the list, and `onMutation` when the page has changed it. */
  constructor(
    readonly element: HTMLElement,
    private readonly options: ListOptions,
    private readonly hooks: { onWatch(box: Element, lifetime: Lifetime): void; onMutation(): void },
  ) {}

  get isRead(): boolean {
    return this.observer !== undefined;
  }

  drawing(): Drawing {
    return this.read().drawing;
  }

  columns(): TableColumn[] {
    return this.read().columns;
  }

  column(id: string): TableColumn | undefined {
    return this.columns().find((column) => column.id === id);
  }

  /** Whether the grid has columns that it has not drawn yet. */
  lacksColumns(): boolean {
    return this.columns().length < this.declaredColumns();
  }

  hasFarColumns(): boolean {
    return this.columns().filter(({ header }) => header).length < this.declaredColumns();
  }

  rows(): Map<string, DrawnRow> {
    const reading = this.read();
    return (reading.rows ??= this.identify(reading));
  }

  cell(rowId: string, colId: string): HTMLElement | undefined {
    const at = this.column(colId)?.at;
    // A frozen copy is drawn over the cell that it repeats.
    return this.rows()
      .get(rowId)
      ?.cells.findLast(({ from }) => from === at)?.cell;
  }

  cellAround(element: Element): GridCell | undefined {
    const path = new Set(ancestorsOf(element));
    if (!path.has(this.drawing().box)) return undefined;
    const [rowId, row] =
      [...this.rows()].find(([, { elements }]) => elements.some((each) => path.has(each))) ?? [];
    const from = row?.cells.find(({ cell }) => path.has(cell))?.from;
    const colId = this.columns().find(({ at }) => at === from)?.id;
    return rowId === undefined || colId === undefined ? undefined : { rowId, colId };
  }

  shownRows(): [string, DrawnRow][] {
    return [...this.rows()].filter(([, row]) => isShown(row));
  }

  /** Changes when the list shows other rows, or the same in another order. */
  signature(): string {
    return this.shownRows()
      .map(([id]) => id)
      .join('\n');
  }

  boxes(): Map<string, RowBox> {
    const reading = this.read();
    if (reading.boxes) return reading.boxes;
    const boxOf = (reading.boxOf ??= boxFinder(reading.drawing.header));
    const boxes = new Map<string, RowBox>();
    for (const [id, row] of this.rows()) {
      const box = boxOf(row);
      if (box) boxes.set(id, box);
    }
    return (reading.boxes = boxes);
  }

  end(): void {
    this.lifetime.end();
    this.watching.end();
    this.observer = this.reading = undefined;
  }

  private declaredColumns(): number {
    return this.element.localName === 'table'
      ? 0
      : Number(this.element.getAttribute('aria-colcount'));
  }

  private identify(reading: Reading): Map<string, DrawnRow> {
    const { drawing, columns } = reading;
    const rows = drawing.rows();
    const { idOfRow } = this.options;
    if (idOfRow) {
      const named = rows.map((row, at) => [idOfRow(row.elements[0], at), row] as const);
      return new Map(named.filter((pair): pair is [string, DrawnRow] => pair[0] !== undefined));
    }
    const firstTitle = columns.find(({ header }) => header && textOf(header))?.name ?? '';
    const name = (): Map<string, DrawnRow> => {
      const boxOf = (reading.boxOf ??= boxFinder(drawing.header));
      this.texts.begin(drawing.box);
      const ids = this.namer.identify(factsOf(rows, boxOf, this.texts), firstTitle);
      return new Map(ids.map((id, at) => [id, rows[at] as DrawnRow]));
    };
    return this.hasFarColumns() ? this.far.identify(rows, columns, name) : name();
  }

  private read(): Reading {
    if (this.observer?.takeRecords().length) this.onMutation();
    if (this.reading) return this.reading;
    const { element } = this;
    const drawing =
      element.localName === 'table'
        ? drawTable(element as HTMLTableElement)
        : drawAriaGrid(element);
    const headers = this.far.complete(readHeaders(drawing.header), this.declaredColumns());
    this.reading = { drawing, columns: listColumns(headers) };
    if (this.watched !== drawing.box) this.watch(drawing.box);
    return this.reading;
  }

  private watch(box: Element): void {
    const { watching } = this;
    watching.end();
    this.watched = box;
    const observer = (this.observer = new MutationObserver(() => this.onMutation()));
    // A web component's cells show what the page keeps outside its shadow root.
    const { host } = box.getRootNode() as Partial<ShadowRoot>;
    for (const target of host && box.querySelector('slot') ? [box, host] : [box])
      observer.observe(target, {
        childList: true,
        subtree: true,
        characterData: true,
        attributeFilter: WATCHED,
      });
    watching.add(() => {
      observer.disconnect();
      this.watched = undefined;
    });
    this.hooks.onWatch(box, watching);
  }

  private onMutation(): void {
    this.reading = undefined;
    this.hooks.onMutation();
  }
}
