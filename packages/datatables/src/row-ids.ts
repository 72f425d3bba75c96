import { looksLikeKey } from '@ctrlk/core';
import type { DtApi } from './api.js';
import { textOfCell } from './cells.js';
import { readColumns } from './columns.js';
import { readOrder } from './searches.js';

/** A row's key is looked for in this many columns. */
const KEY_COLUMNS = 3;

export interface RowIds {
  byIndex: Map<number, string>;
  byId: Map<string, number>;
  areStable: boolean;
}

/** By `rowId` or the row's own id, or else by a first text that looks like a key and does not only number the rows. */
export function readRowIds(api: DtApi): RowIds {
  const { start, serverSide } = api.page.info();
  const textAt = (row: number, column: number): string => textOfCell(api.cell(row, column));
  const onPage = api.rows({ page: 'current' }).indexes().toArray();
  const first = readColumns(api)
    .filter(({ place }) => place < KEY_COLUMNS)
    .sort((a, b) => a.place - b.place);
  const counter = first.find(
    ({ index, canSort }) =>
      (serverSide || !canSort) &&
      onPage.every((row, at) => Number(textAt(row, index)) === start + at + 1),
  );
  // Records' own numbers count up too, while the table is sorted by them.
  const mayBeKey = counter?.canSort && String(readOrder(api)[0]) === `${counter.index},asc`;
  const keyColumns = first.filter((column) => mayBeKey || column !== counter);
  const keyIn = (row: number): string => {
    for (const { index } of keyColumns) {
      const text = textAt(row, index);
      if (text) return looksLikeKey(text) ? text : '';
    }
    return '';
  };

  const rows = api.rows({ order: 'index' });
  const indexes = rows.indexes().toArray();
  const own = rows.ids().toArray();
  const data = (counter ? rows.data().toArray() : []) as { id?: unknown }[];
  const keys = indexes.map((index, at) =>
    String(own[at] && own[at] !== 'undefined' ? own[at] : (data[at]?.id ?? keyIn(index))),
  );
  const areStable = !keys.includes('') && new Set(keys).size === keys.length;
  const pairs = indexes.map(
    (index, at) => [index, (areStable && keys[at]) || String(index)] as const,
  );
  return {
    byIndex: new Map(pairs),
    byId: new Map(pairs.map(([index, id]) => [id, index])),
    areStable,
  };
}
