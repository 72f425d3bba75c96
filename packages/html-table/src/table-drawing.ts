import { IS_COMPLETE, sign, tidy } from '@ctrlk/core';
import {
  inRowOrder,
  join,
  shifted,
  type Drawing,
  type DrawnRow,
  type PlacedCell,
} from './drawing.js';
import { ownSpans, partsOf } from './split-table.js';
import {
  hasTwoLines,
  headerOfBodies,
  inPairs,
  plainRecordsOf,
  recordsOf,
} from './table-records.js';

/** Each row with the columns that its cells cover, counting `colspan` and `rowspan`. */
function placeRows(rows: Iterable<HTMLTableRowElement>): DrawnRow[] {
  let coveredFor: number[] = [];
  let section: Element | null = null;
  return Array.from(rows, (row) => {
    coveredFor = row.parentElement === section ? coveredFor.map((rowsLeft) => rowsLeft - 1) : [];
    section = row.parentElement;
    let from = 0;
    // An index is several times faster than the list's iterator.
    const cells: PlacedCell[] = [];
    for (let own = row.cells, at = 0; at < own.length; at++) {
      const cell = own[at] as HTMLTableCellElement;
      while ((coveredFor[from] ?? 0) > 0) from++;
      const placed = { cell, from, span: ownSpans.get(cell) ?? cell.colSpan };
      for (; from < placed.from + placed.span; from++) coveredFor[from] = cell.rowSpan || Infinity;
      cells.push(placed);
    }
    return { elements: [row], cells };
  });
}

function headerRows(table: HTMLTableElement, isApart = false): HTMLTableRowElement[] {
  if (table.tHead?.rows.length) return [...table.tHead.rows].filter((row) => !row.hidden);
  if (isApart) return [...table.rows];
  const pair = IS_COMPLETE && headerOfBodies(table);
  if (pair) return pair;
  const [first] = table.rows;
  const taught = table.querySelector<HTMLTableRowElement>(`tr:is(${sign('listHeader')})`);
  if (taught?.closest('table') === table) return [taught];
  return first && first.querySelectorAll(':scope > th').length > 1 ? [first] : [];
}

/** Without headers and footers. */
function bodyRows(table: HTMLTableElement): HTMLTableRowElement[] {
  const headers = headerRows(table);
  return [...table.rows].filter(
    (row) =>
      !row.matches('thead > *, tfoot > *, [aria-hidden=true], [hidden][aria-rowindex]') &&
      !headers.includes(row),
  );
}

function colsOf(table: HTMLTableElement): PlacedCell[] {
  if (table.querySelector(':scope > colgroup > col[span]:not([span="1"])')) return [];
  const cols = table.querySelectorAll<HTMLElement>(':scope > colgroup > col');
  return Array.from(cols, (cell, from) => ({ cell, from, span: 1 }));
}

/** A frozen part either repeats some of the columns on top of them, or has columns of its own. */
function offsetsOf(headers: DrawnRow[][]): number[] {
  const names = headers.map(
    (rows) => rows.at(-1)?.cells.map(({ cell }) => tidy(cell.textContent)) ?? [],
  );
  const [main = []] = names;
  let next = main.length;
  return names.map((own, part) => {
    if (!part) return 0;
    const repeated = main.findIndex((_, from) => own.every((name, at) => main[from + at] === name));
    if (repeated >= 0) return repeated;
    next += own.length;
    return next - own.length;
  });
}

export function drawTable(table: HTMLTableElement): Drawing {
  const { box, parts } = partsOf(table);
  const headers = parts.map(({ head, body }) => placeRows(headerRows(head, head !== body)));
  const offsets = offsetsOf(headers);
  const joined = (byPart: DrawnRow[][]): DrawnRow[] => {
    let [rows = []] = byPart;
    for (let part = 1; part < byPart.length; part++)
      rows = join(rows, byPart[part] ?? [], offsets[part] ?? 0);
    return rows;
  };
  const header = joined(headers);
  const isByBody = IS_COMPLETE && Boolean(headerOfBodies(table));
  const isStacked = IS_COMPLETE && (isByBody || hasTwoLines(header, () => bodyRows(table)));
  const paired = (lines: DrawnRow[]): DrawnRow[] =>
    IS_COMPLETE && isStacked ? inPairs(lines, isByBody) : lines;
  const recordsAmong = IS_COMPLETE ? recordsOf : plainRecordsOf;
  return {
    box,
    header: paired(header),
    rows: () =>
      inRowOrder(recordsAmong(paired(joined(parts.map(({ body }) => placeRows(bodyRows(body))))))),
    allCells: () =>
      parts.flatMap(({ head, body, foot }, part) =>
        [...new Set([head, body, foot ?? body])].flatMap((each) =>
          shifted(
            [...paired(placeRows(each.rows)).flatMap(({ cells }) => cells), ...colsOf(each)],
            offsets[part] ?? 0,
          ),
        ),
      ),
    splits: parts.filter(({ head, body }) => head !== body),
  };
}
