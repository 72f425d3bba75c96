import { cellText, headerText, inertText, isWithin, textOf, toCsv } from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import { DrawnList } from './drawn-list.js';
import { sweep } from './table-viewport.js';

/** The texts of a list's cells, with those of columns that it has drawn and taken away again. */
export class CellTexts {
  private far = new Map<string, Map<number, string>>();

  constructor(private readonly list: DrawnList) {}

  /** Reads the columns that a grid draws only when they are scrolled to. */
  async load(): Promise<void> {
    const { list } = this;
    this.far = new Map();
    await sweep(list, () => {
      for (const [id, { cells }] of list.rows())
        this.far.set(
          id,
          new Map([
            ...(this.far.get(id) ?? []),
            ...cells.map(({ cell, from }) => [from, this.textIn(id, cell)] as const),
          ]),
        );
    });
  }

  at(id: string, column: number): string {
    const cell = this.list
      .rows()
      .get(id)
      ?.cells.find(({ from }) => from === column)?.cell;
    return cell ? this.textIn(id, cell) : (this.far.get(id)?.get(column) ?? '');
  }

  /** These rows, with the columns that are shown, under their group headers. */
  toCsv(ids: string[], hidden: ReadonlySet<string>, separator?: string): string {
    const { list } = this;
    const shown = list
      .columns()
      .filter(
        ({ id, header }) =>
          !hidden.has(id) && (!header || getComputedStyle(header).display !== 'none'),
      );
    const headers = list.drawing().header.flatMap(({ cells }) => cells);
    const titleOf = ({ at, name }: TableColumn): string => {
      const groups = headers.filter(({ from, span }) => span > 1 && from <= at && at < from + span);
      const names = [...groups.map(({ cell }) => headerText(cell)), name].filter(Boolean);
      return inertText([...new Set(names)].join(' '));
    };
    // A cell has only its text, so one that reads as a plain number is taken for one.
    const rows = ids.map((id) => shown.map(({ at }) => inertText(this.at(id, at), 0)));
    const isEmpty = ({ name }: TableColumn, at: number): boolean =>
      separator === '\t' && /^#\d+$/.test(name) && rows.every((row) => !row[at]);
    const kept = shown.flatMap((column, at) => (isEmpty(column, at) ? [] : at));
    return toCsv(
      [shown.map(titleOf), ...rows].map((row) => kept.map((at) => row[at] ?? '')),
      separator,
    );
  }

  private textIn(id: string, cell: HTMLElement): string {
    const box = this.list.boxes().get(id);
    if (!box || !isWithin(cell, box)) return cellText(cell);
    return cell.textContent?.trim() ? textOf(cell, box, Infinity) : '';
  }
}
