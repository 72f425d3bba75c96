import {
  andThen,
  Lifetime,
  waitFor,
  type GridCell,
  type GridChange,
  type ListModel,
  type RowId,
} from '@ctrlk/core';
import { ARIA_GRID } from './aria-drawing.js';
import { ListCursor } from './list-cursor.js';
import { ListSurface } from './list-surface.js';

const DRAW_MS = 1000;

/** The page's drawing of a model's list, reached by the model's own ids. */
export class ModelSurface {
  /** Column ids that CtrlK makes stick, and row ids. */
  pinned = new Set<string>();
  reviewed = new Set<string>();
  private surface?: ListSurface;
  private readonly waiting = new Lifetime();

  constructor(
    private readonly model: ListModel,
    private readonly onChange: (change: GridChange) => void,
  ) {}

  /** Nothing while the list is not drawn. */
  get(): ListSurface | undefined {
    if (this.surface?.list.element.isConnected) return this.surface;
    const root = this.model.element();
    const selector = `table, ${ARIA_GRID}`;
    const element = root?.matches(selector) ? root : root?.querySelector<HTMLElement>(selector);
    this.surface?.end();
    this.surface = element
      ? new ListSurface(element, {
          idOfRow: (row, at) => this.model.idOfRow(row, at),
          onChange: this.onChange,
        })
      : undefined;
    if (this.surface) this.surface.showsSelection = !this.model.selection();
    return this.surface;
  }

  paint(): void {
    const surface = this.get();
    if (!surface) return;
    surface.reviewed = this.reviewed;
    surface.pinned = new Set([...this.pinned].flatMap((id) => this.drawnIdOf(id) ?? []));
    surface.paint();
  }

  focusedCell(): { colId?: string; rowId?: RowId } | undefined {
    const cell = this.get()?.cursor.focusedCell();
    return cell && { rowId: cell.rowId, colId: this.ownIdOf(cell.colId) };
  }

  cellAround(element: Element): GridCell | undefined {
    const cell = this.get()?.list.cellAround(element);
    if (!cell) return undefined;
    // A column of the library's own, such as its checkboxes, is known only as it is drawn.
    return { ...cell, colId: this.ownIdOf(cell.colId) ?? cell.colId };
  }

  cell({ rowId, colId }: GridCell): HTMLElement | undefined {
    return this.get()?.list.cell(rowId, this.drawnIdOf(colId) ?? colId);
  }

  /** Calls `use` once the column is drawn, which it is not at once after being shown or scrolled to. */
  withColumn(colId: string, use: (cursor: ListCursor, drawnId: string) => void): void {
    void andThen(
      waitFor(this.waiting, DRAW_MS, () => this.drawnIdOf(colId)),
      (drawnId) => {
        const surface = this.get();
        if (surface && drawnId) use(surface.cursor, drawnId);
      },
    );
  }

  async showRow(id: string): Promise<boolean> {
    await waitFor(this.waiting, DRAW_MS, () => !this.get() || this.get()?.list.rows().has(id));
    return this.get()?.cursor.showRow(id) ?? true;
  }

  end(): void {
    this.waiting.end();
    this.surface?.end();
    this.surface = undefined;
  }

  private ownIdOf(drawnId: string | undefined): string | undefined {
    const columns = this.model.columns();
    return drawnId && columns.find(({ id }) => this.drawnIdOf(id, columns) === drawnId)?.id;
  }

  private drawnIdOf(colId: string, columns = this.model.columns()): string | undefined {
    const shown = columns.filter(({ hidden }) => !hidden);
    const column = shown.find(({ id }) => id === colId);
    const drawn =
      this.get()
        ?.list.columns()
        .filter(({ header }) => header) ?? [];
    if (!column) return undefined;
    const same =
      drawn.find(({ id }) => id === colId) ?? drawn.find(({ name }) => name === column.name);
    return (same ?? (drawn.length === shown.length ? drawn[shown.indexOf(column)] : undefined))?.id;
  }
}
