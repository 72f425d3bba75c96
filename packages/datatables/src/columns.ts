import { headerText, tidy, type ColumnState, type ModelColumn } from '@ctrlk/core';
import type { DtApi, DtSettings } from './api.js';
import { exactly, isSearching } from './searches.js';

export type IndexedColumn = ModelColumn & { index: number; place: number };

/** A column's id is its title, as on any table. */
export function readColumns(api: DtApi): IndexedColumn[] {
  const settings = api.settings()[0] as DtSettings;
  const isOrdering = settings.oFeatures?.bSort ?? settings.features?.ordering;
  const { serverSide } = api.page.info();
  const [firstRow] = api.rows({ page: 'current' }).indexes().toArray();
  const counts = new Map<string, number>();
  return (settings.aoColumns ?? settings.columns ?? []).map((own, index) => {
    const column = api.column(index);
    const header = column.header();
    const place = Number(own._crOriginalIdx ?? own._ColReorder_iOrigCol ?? index);
    const title = titleOf(header);
    const first = header.dataset.ctrlkId ?? header.dataset.field ?? (title || `#${place + 1}`);
    const count = (counts.get(first) ?? 0) + 1;
    counts.set(first, count);
    const id = count > 1 ? `${first} ${count}` : first;
    const hidden = !column.visible();
    return {
      index,
      place,
      id,
      name: title || id,
      hidden,
      get group() {
        const over = (settings.aoHeader ?? settings.header ?? []).map((row) => row[index]?.cell);
        const groups = new Set(over.slice(0, Math.max(0, over.indexOf(header))));
        return tidy(Array.from(groups, (cell) => cell && titleOf(cell)).join(' '), Infinity);
      },
      get hasData() {
        return Boolean(title) && isSeen(header);
      },
      // The library takes a hidden column out of the page, and so out of any form.
      canHide:
        hidden ||
        firstRow === undefined ||
        !api.cell(firstRow, index).node()?.querySelector('[name]'),
      canSort: Boolean(isOrdering && (own.bSortable ?? own.orderable)),
      filterFor:
        title && isSearching(api) && (own.bSearchable ?? own.searchable)
          ? // Few servers read a pattern.
            (text, isExact) => (isExact && !serverSide ? exactly(text) : { text: text.trim() })
          : undefined,
    };
  });
}

export function writeColumns(api: DtApi, columns: ColumnState[]): void {
  const now = new Map(readColumns(api).map((column) => [column.id, column]));
  const wanted = columns.flatMap(({ id }) => now.get(id) ?? []);
  const hidden = new Set(columns.flatMap((column) => (column.hidden ? column.id : [])));
  const changing = wanted.filter((each) => each.canHide && each.hidden !== hidden.has(each.id));
  for (const { index, id } of changing) api.column(index).visible(!hidden.has(id), false);
  if (changing.length) api.columns.adjust();
  if (api.settings()[0]?._colReorder && wanted.some(({ index }, at) => index !== at))
    api.colReorder?.order(wanted.map(({ index }) => index));
}

function titleOf(header: HTMLElement): string {
  return tidy(header.querySelector('.dt-column-title')?.textContent) || headerText(header);
}

/** The Responsive extension shows what does not fit under each row, unless it is marked `never`. */
function isSeen(header: HTMLElement): boolean {
  return header.matches('.dtr-hidden:not(.never)') || getComputedStyle(header).display !== 'none';
}
