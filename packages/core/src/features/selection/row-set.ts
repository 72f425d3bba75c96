import { type GridChange, type RowId } from '../../grid/adapter.js';
import type { List } from '../../grid/list.js';

/** The selected ids of one grid, kept in step with it. `7` and `'7'` are the same row. */
export class RowSet {
  readonly ids = new Map<string, RowId>();
  /** What the grid had selected when the two were last in step. */
  protected seen = new Set<string>();

  constructor(
    readonly storageKey: string,
    readonly adapter?: List,
  ) {}

  /** Whether its ids still mean the same rows after new data or a reload. */
  get isLasting(): boolean {
    return this.adapter?.hasStableIds() !== false;
  }

  /** Whether CtrlK holds the selection, and so shows its count. */
  get isHeld(): boolean {
    return true;
  }

  /** Takes a change that the user or the app asked CtrlK for. Returns whether anything changed. */
  ask(add: Iterable<RowId>, remove: Iterable<RowId>): boolean {
    return this.update(add, remove);
  }

  /** Returns whether anything changed. */
  update(add: Iterable<RowId>, remove: Iterable<RowId>): boolean {
    let hasChanged = false;
    for (const id of remove) hasChanged = this.ids.delete(String(id)) || hasChanged;
    for (const given of add) {
      const id = this.adapter?.presentIdOf(String(given)) ?? given;
      if (this.ids.has(String(id))) continue;
      this.ids.set(String(id), id);
      hasChanged = true;
    }
    return hasChanged;
  }

  push(): void {
    if (this.adapter?.selectsOneRow()) this.update([], [...this.ids.keys()].slice(0, -1));
    this.adapter?.setSelectedRows([...this.ids.values()]);
    this.seen = new Set(this.selectedInGrid().map(String));
  }

  /**
   * Takes over what changed in the grid. A row that lost its mark because the data changed, or
   * that the grid no longer holds, was not deselected by anyone. Returns whether anything changed.
   */
  pull(change: GridChange): boolean {
    const selected = this.selectedInGrid();
    const now = new Set(selected.map(String));
    const wasDeselected = (id: string): boolean =>
      !this.isLasting || (change !== 'rows' && this.adapter?.hasRow(id) !== false);
    const lost =
      change === 'selection-cleared' ? [...this.ids.keys()] : [...this.seen].filter(wasDeselected);
    const hasChanged = this.update(
      selected.filter((id) => !this.seen.has(String(id))),
      lost.filter((id) => !now.has(id)),
    );
    this.seen = now;
    if (change === 'rows' && this.ids.size > now.size) this.push();
    return hasChanged;
  }

  protected selectedInGrid(): RowId[] {
    return [...(this.adapter?.getSelectedRows() ?? [])];
  }
}
