import { cellText, isRendered, says, sign, tidy } from '@ctrlk/core';
import { join, type DrawnRow } from './drawing.js';

const hasBox = (element: Element | undefined): boolean =>
  Boolean(element?.querySelector('[type=checkbox], [role=checkbox]'));
const isWide = ({ cells }: DrawnRow): boolean => cells.some(({ span }) => span > 1);
/** A line that runs across the list has a cell in each frozen part. */
const isOneCell = (line: DrawnRow): boolean =>
  line.cells.length <= (isWide(line) ? line.elements.length : 1);

/** "Total", with nothing to tick or open, since a record may have that name too. */
function isTotals({ cells, elements: [element] }: DrawnRow): boolean {
  const title = cells.find(({ cell }) => cell.textContent?.trim())?.cell.textContent ?? '';
  return (
    says('totals', title.replace(/^\s+|[\s:(\d)]+$/g, '')) &&
    !element.querySelector('a[href], [type=checkbox]')
  );
}

const isRepeatedHeader = ({ cells }: DrawnRow): boolean =>
  cells.length > 1 && cells.every(({ cell }) => cell.localName === 'th');

/** Whether a line goes on with the record above it. A cell that only groups several records does not make it so. */
function continues(line: DrawnRow, above: DrawnRow): boolean {
  const [first] = line.cells;
  const [box] = above.cells;
  if (first?.from) return isWide(line) || hasBox(box?.cell);
  if (hasBox(first?.cell)) return false;
  return isWide(line) && (!first?.cell.textContent?.trim() || hasBox(box?.cell));
}

/**
 * The records among a table's lines, each with its further lines and its group's. Totals are none,
 * nor is one wide cell such as "No results". Those name groups if the table starts with one.
 */
export function recordsOf(lines: DrawnRow[]): DrawnRow[] {
  const records: DrawnRow[] = [];
  const groupsBy = lines[0] && isOneCell(lines[0]) && lines[0].elements[0].classList[0];
  const ownerOf = (line: DrawnRow): Element | null => line.elements[0].closest(sign('record'));
  const isTaught = lines.some(ownerOf);
  let group: HTMLElement | undefined;
  for (const line of lines) {
    const [element] = line.elements;
    const above = records.at(-1);
    const isAcross = isOneCell(line);
    const owner = isTaught && ownerOf(line);
    const starts = owner && owner !== (above && ownerOf(above));
    if (starts) records.push(Object.assign(line, { group }));
    else if (
      isAcross &&
      (element.classList[0] === groupsBy || element.querySelector(':scope > th'))
    )
      group = element;
    else if (
      isTotals(line) ||
      isRepeatedHeader(line) ||
      (isAcross && isPager(element)) ||
      ((isAcross || isTaught) && !above)
    )
      continue;
    else if (above && (isAcross || isTaught || continues(line, above))) {
      above.elements.push(element);
      (above.details ??= []).push(...line.cells.map(({ cell }) => cell));
    } else records.push(Object.assign(line, { group }));
  }
  return records;
}

/** In the place of `recordsOf`: each line of several cells, unless a profile says what a record is. */
export function plainRecordsOf(all: DrawnRow[]): DrawnRow[] {
  const lines = all.filter((line) => !isOneCell(line));
  const owners = lines.map(({ elements }) => elements[0].closest(sign('record')));
  if (!owners.some(Boolean)) return lines;
  const records: DrawnRow[] = [];
  lines.forEach((line, at) => {
    if (owners[at] && owners[at] !== owners[at - 1]) records.push(line);
    else records.at(-1)?.elements.push(...line.elements);
  });
  return records;
}

const isPager = ({ textContent }: Element): boolean =>
  says('loadsMore', tidy(textContent)) || !/\p{L}/u.test(textContent ?? '');

/** Puts each second line beside the first, so that its cells are columns of their own. */
export function inPairs(lines: DrawnRow[], isByBody?: boolean): DrawnRow[] {
  const rows: DrawnRow[] = [];
  for (const line of lines) {
    const last = rows.at(-1)?.cells.at(-1);
    const from = line.cells[0]?.from ?? 0;
    const isSecond = last && (isByBody ? line.elements[0].previousElementSibling : from);
    rows.push(...(isSecond ? join(rows.splice(-1), [line], last.from + last.span - from) : [line]));
  }
  return rows;
}

/** The two lines of titles of a table that gives each record a `<tbody>` of two lines which are cut alike. */
export function headerOfBodies(table: HTMLTableElement): HTMLTableRowElement[] | undefined {
  const sections = table.querySelectorAll<HTMLTableSectionElement>(':scope > :is(thead, tbody)');
  const [head, ...bodies] = [...sections].slice(0, 4);
  const shapeOf = ({ rows }: HTMLTableSectionElement): string =>
    String(Array.from(rows, ({ cells }) => cells.length));
  const isSo =
    head?.rows.length === 2 &&
    !head.querySelector('td, select, [type=text], [type=search], [rowspan], [colspan]') &&
    table.tBodies.length > 1 &&
    bodies.every((body) => shapeOf(body) === shapeOf(head));
  return isSo ? [...head.rows] : undefined;
}

/** Whether the header has a title for each of a record's two lines: the first record is then cut as it is. */
export function hasTwoLines(header: DrawnRow[], body: () => HTMLElement[]): boolean {
  const shapeOf = (rows: HTMLElement[]): string =>
    rows.map((row) => Array.from(row.children, (cell) => cell.getAttribute('rowspan'))).join(';');
  const shape = shapeOf(header.map(({ elements }) => elements[0]));
  return header.length === 2 && shape.includes('2') && shape === shapeOf(body().slice(0, 2));
}

/** For an export: the rows' groups and their further lines, each as a column if any row has one. */
export function textsAcross(rows: DrawnRow[]): string[][] {
  return (['group', 'details'] as const)
    .map((part) =>
      rows.map((row) => [row[part] ?? []].flat().filter(isRendered).map(cellText).join(' ').trim()),
    )
    .filter((texts) => texts.some(Boolean));
}
