import {
  IS_COMPLETE,
  cellsToCsv,
  cellText,
  headerText,
  isWithin,
  says,
  seenText,
  tidy,
} from '@ctrlk/core';
import { cellAt, type DrawnRow } from './drawing.js';
import { DrawnList } from './drawn-list.js';
import { textsAcross } from './table-records.js';
import { sweep } from './table-viewport.js';

/** Nothing, or the one word of a link that opens the record. */
const isNoData = (text = ''): boolean => !text || (says('edits', text) && !text.includes(' '));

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
    const rows = ids.flatMap((id) => list.rows().get(id) ?? []);
    const columns = shown.flatMap(({ at, name }) => {
      const groups = headers.filter(({ from, span }) => span > 1 && from <= at && at < from + span);
      const texts = ids.map((id) => this.at(id, at));
      const isUntitled = /^#\d+$/.test(name);
      const holdsControls = (row: DrawnRow, line: number): unknown =>
        isNoData(texts[line]) ||
        cellAt(row, at)?.querySelector('button, [role=button], a[href="#"]');
      const holdsBoxes =
        rows[0] && cellAt(rows[0], at)?.contains(list.boxes().get(ids[0] ?? '') ?? null);
      if (isUntitled ? rows.every(holdsControls) : holdsBoxes && texts.every(isNoData)) return [];
      const names = [...groups.map(({ cell }) => headerText(cell)), isUntitled ? '' : name];
      return { title: [...new Set(names.filter(Boolean))].join(' '), texts };
    });
    if (IS_COMPLETE) for (const texts of textsAcross(rows)) columns.push({ title: '', texts });
    return cellsToCsv(
      columns.map(({ title, texts }) => ({ title, cells: texts.map((text) => ({ text })) })),
      separator,
    );
  }

  private textIn(id: string, cell: HTMLElement): string {
    const box = this.list.boxes().get(id);
    if (!box || !isWithin(cell, box)) return cellText(cell);
    return tidy(seenText(cell), Infinity);
  }
}
