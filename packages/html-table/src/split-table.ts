import { IS_COMPLETE, ancestorsOf, classSays, sign, sumOf, tidy, unshadowed } from '@ctrlk/core';

const LEVELS = 6;
const MOST_TABLES = 9;

/** The `colspan` that the page gave a cell, while ours is narrower because columns are hidden. */
export const ownSpans = new WeakMap<Element, number>();

/** A list that scrolls under its header is often drawn as two tables, or three. */
export interface TablePart {
  head: HTMLTableElement;
  body: HTMLTableElement;
  foot?: HTMLTableElement;
}

const spanOf = (row: HTMLTableRowElement | undefined): number =>
  sumOf(Array.from(row?.cells ?? [], (cell) => ownSpans.get(cell) ?? cell.colSpan));
const isOnly = (section: HTMLTableSectionElement | null, table: HTMLTableElement): boolean =>
  Boolean(section?.rows.length) && table.rows.length === section?.rows.length;
const bodyRowCount = (table: HTMLTableElement): number => table.tBodies[0]?.rows.length ?? 0;

/** A header may also be a table of `<th>` alone, or one line in a box that says what it is. */
function isHead(table: HTMLTableElement): boolean {
  return (
    isOnly(table.tHead, table) ||
    (IS_COMPLETE &&
      spanOf(table.rows[0]) > 1 &&
      !table.tFoot &&
      (!table.querySelector('td') ||
        (table.rows.length === 1 &&
          [table, table.parentElement].some((box) => box?.matches(sign('captionBox'))))))
  );
}

function isHeadOf(head: HTMLTableElement, body: HTMLTableElement): boolean {
  // With a header of its own in sight, a table is a list by itself, unless this is a copy that stays on top.
  if ((body.tHead?.offsetHeight ?? 0) > 2)
    return !head.tBodies.length && tidy(head.textContent) === tidy(body.tHead?.textContent);
  if (!bodyRowCount(body)) return true;
  // The header may have one more cell, over the scroll bar.
  return [0, 1].includes(spanOf(head.rows[0]) - spanOf(body.tBodies[0]?.rows[0]));
}

function pairUp(tables: HTMLTableElement[]): TablePart[] {
  const heads = tables.filter(isHead);
  const feet = tables.filter((table) => isOnly(table.tFoot, table));
  const parts: TablePart[] = [];
  for (const body of tables.filter((table) => !isHead(table) && !feet.includes(table))) {
    const at = heads.findIndex((head) => isHeadOf(head, body));
    const [head = body] = at < 0 ? [] : heads.splice(at, 1);
    const foot =
      head === body
        ? undefined
        : feet.find((each) => spanOf(each.rows[0]) === spanOf(head.rows[0]));
    parts.push({ head, body, foot });
  }
  return parts;
}

function isFrozen({ body }: TablePart, box: Element): boolean {
  for (const around of ancestorsOf(body)) {
    if (around === box) break;
    if (classSays('frozenClass', around)) return true;
  }
  return false;
}

/** Parts that lie level with each other and have the same rows, of which one says that it is frozen. */
function areOneList(parts: TablePart[], box: Element): boolean {
  const [first] = parts;
  const topOf = ({ body }: TablePart): number => body.tBodies[0]?.getBoundingClientRect().top ?? 0;
  const isBeside = (part: TablePart): boolean =>
    first !== undefined &&
    bodyRowCount(part.body) === bodyRowCount(first.body) &&
    Math.abs(topOf(part) - topOf(first)) < 4;
  return parts.some((part) => isFrozen(part, box)) && parts.every(isBeside);
}

/** The tables that draw one list together with this one, the widest part first. */
export function partsOf(table: HTMLTableElement): { box: Element; parts: TablePart[] } {
  let found = { box: table as Element, parts: [{ head: table, body: table }] as TablePart[] };
  let seen = 1;
  for (const box of [...ancestorsOf(table)].slice(1, LEVELS + 1).map(unshadowed)) {
    if (box.getRootNode() !== table.getRootNode()) break;
    const tables = [...box.querySelectorAll('table')].filter(
      (each) => !table.contains(each) || each === table,
    );
    if (tables.length > MOST_TABLES) break;
    if (tables.length === seen) continue;
    seen = tables.length;
    const parts = pairUp(tables);
    const own = parts.find((part) => Object.values(part).includes(table));
    if (parts.length > 1 && areOneList(parts, box))
      found = { box, parts: parts.sort((a, b) => spanOf(b.head.rows[0]) - spanOf(a.head.rows[0])) };
    else if (own && own.head !== own.body && found.box === table) found = { box, parts: [own] };
    // Further out lie other lists, unless the parts that are paired up so far are frozen ones.
    else if (own && parts.length > 1) break;
  }
  return found;
}
