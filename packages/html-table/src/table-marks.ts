import { addPageStyles, reviewedStyles, type Dispose } from '@ctrlk/core';
import { ownSpans, placeCells } from './table-model.js';

const HIDDEN = 'data-ctrlk-hidden';
const SELECTED = 'data-ctrlk-selected';
const REVIEWED = 'data-ctrlk-reviewed';
const STYLES = `
[${HIDDEN}] { display: none !important; }
[${SELECTED}] > * { box-shadow: inset 0 0 0 999px var(--ctrlk-selected, #4f5bff29) !important; }
@media (forced-colors: active) { [${SELECTED}] { outline: 2px solid Highlight; outline-offset: -2px; } }
`;

/** Hides columns and marks rows with attributes and one style sheet. No node is moved. */
export class TableMarks {
  private removeStyles?: Dispose;

  constructor(private readonly table: HTMLTableElement) {}

  hideColumns(hidden: ReadonlySet<number>): void {
    if (!hidden.size && !this.removeStyles) return;
    this.addStyles();
    for (const { cell, from, span } of placeCells(this.table.rows).flat()) {
      let shown = 0;
      for (let at = from; at < from + span; at++) shown += Number(!hidden.has(at));
      cell.toggleAttribute(HIDDEN, !shown);
      const wanted = shown || span;
      if (wanted === span) ownSpans.delete(cell);
      else ownSpans.set(cell, span);
      if (cell.colSpan !== wanted) cell.colSpan = wanted;
    }
    const cols = this.table.querySelectorAll(':scope > colgroup > col');
    if (!this.table.querySelector('col[span]'))
      cols.forEach((col, at) => col.toggleAttribute(HIDDEN, hidden.has(at)));
  }

  mark(row: HTMLTableRowElement, mark: 'selected' | 'reviewed', isOn: boolean): void {
    if (isOn) this.addStyles();
    row.toggleAttribute(`data-ctrlk-${mark}`, isOn);
  }

  remove(): void {
    this.hideColumns(new Set());
    for (const row of this.table.rows)
      for (const name of [SELECTED, REVIEWED]) row.removeAttribute(name);
    this.removeStyles?.();
    this.removeStyles = undefined;
  }

  private addStyles(): void {
    const root = this.table.isConnected
      ? (this.table.getRootNode() as Document | ShadowRoot)
      : this.table.ownerDocument;
    this.removeStyles ??= addPageStyles(
      root,
      STYLES + reviewedStyles(`[${REVIEWED}]`, ':first-child'),
    );
  }
}
