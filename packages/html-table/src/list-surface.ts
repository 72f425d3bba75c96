import { Lifetime, type GridChange } from '@ctrlk/core';
import { DrawnList, type ListOptions } from './drawn-list.js';
import { ListCursor } from './list-cursor.js';
import { ListLayout } from './list-layout.js';
import { wholeText } from './row-ids.js';
import { TableMarks } from './table-marks.js';
import { TableSelection } from './table-selection.js';
import { scrollersOf, scrollList, scrollOf } from './table-viewport.js';

/** What any adapter does on the page that draws its list: marks, the cursor, the scroll position and checkboxes. */
export class ListSurface {
  readonly list: DrawnList;
  readonly cursor: ListCursor;
  readonly layout: ListLayout;
  readonly selection: TableSelection;
  /** Column ids, and row ids. `paint()` shows a change to them. */
  hidden = new Set<string>();
  pinned = new Set<string>();
  reviewed = new Set<string>();
  showsSelection = true;
  hasPaintedRows = false;
  private waitingScroll?: { top: number; left: number };
  private readonly marks: TableMarks;

  constructor(
    element: HTMLElement,
    options: ListOptions & {
      onChange(change: GridChange): void;
      onWatch?(box: Element, lifetime: Lifetime): void;
    },
  ) {
    let isTold = false;
    const list = (this.list = new DrawnList(element, options, {
      onWatch: (box, lifetime) => {
        this.cursor.watch(box, lifetime);
        this.selection.watch(box, lifetime);
        options.onWatch?.(box, lifetime);
      },
      onMutation: () => {
        const hasMarks = this.hidden.size + this.pinned.size + this.reviewed.size > 0;
        if (hasMarks || !this.selection.isEmpty || this.waitingScroll) this.paint();
        else this.layout.check();
        if (isTold) return;
        isTold = true;
        queueMicrotask(() => {
          isTold = false;
          options.onChange('rows');
        });
      },
    }));
    this.cursor = new ListCursor(list);
    this.layout = new ListLayout(list);
    this.marks = new TableMarks(list);
    this.selection = new TableSelection(list, () => {
      this.paintRows();
      options.onChange('selection');
    });
  }

  scroll(): { top: number; left: number } {
    return this.waitingScroll ?? scrollOf(this.list);
  }

  /** Scrolls once there are rows. */
  setScroll({ top, left }: { top: number; left: number }): void {
    this.waitingScroll = { top, left };
    this.paint();
  }

  /** Sticking takes cells that lie in the flow of their row, in a list that is drawn in one piece. */
  canPin(): boolean {
    const [row] = this.list.rows().values();
    const cell = row?.cells.at(-1)?.cell;
    return Boolean(
      cell &&
      row.elements.length === 1 &&
      !this.list.hasFarColumns() &&
      getComputedStyle(cell).position !== 'absolute' &&
      (this.list.element.localName === 'table' ||
        scrollersOf(this.list).across.contains(this.list.columns()[0]?.header ?? null)),
    );
  }

  paint(): void {
    const { list } = this;
    const placesOf = (ids: Set<string>): number[] =>
      list.columns().flatMap(({ id, at }) => (ids.has(id) ? at : []));
    this.marks.markColumns(new Set(placesOf(this.hidden)), placesOf(this.pinned));
    this.layout.setColumnsChanged(this.hidden.size > 0);
    this.paintRows();
    if (this.waitingScroll && list.rows().size) {
      scrollList(list, this.waitingScroll);
      this.waitingScroll = undefined;
    }
  }

  paintRows(): void {
    this.hasPaintedRows = true;
    const selected = new Set(this.showsSelection ? this.selection.read() : []);
    const hasWholeTexts = this.hasWholeTexts();
    for (const [id, row] of this.list.rows()) {
      this.marks.mark(row, 'selected', selected.has(id));
      this.marks.mark(
        row,
        'reviewed',
        this.reviewed.has(id) || (hasWholeTexts && this.reviewed.has(wholeText(row))),
      );
    }
  }

  /** Leaves the list as it was found. */
  end(): void {
    this.marks.remove();
    this.layout.end();
    this.list.end();
  }

  private hasWholeTexts(): boolean {
    return Boolean(this.reviewed.values().next().value?.includes('|'));
  }
}
