import type { RowId } from '../../../grid/adapter.js';
import type { List } from '../../../grid/list.js';
import { checksum } from '../../../kernel/checksum.js';
import { textsOf, isNumber, titleOfRow } from '../../../services/row-titles.js';
import type { Item } from './plan.js';

const ROWS_COMPARED = 6;

/** The ids of the rows on the page, if they go up by one, and so may be keys or only a count. */
function countedIds(adapter: List): string[] | undefined {
  const ids = adapter.getRowsOnPage().map(String);
  const numbers = ids.map((id) => Number(/^\D{0,5}(\d+)\.?$/.exec(id)?.[1]));
  return ids.length && numbers.every((number, at) => number === (numbers[0] as number) + at)
    ? ids
    : undefined;
}

/** A checksum of what a row says, apart from its number. */
export function markOf(adapter: List, id: string): string {
  const held = adapter.getRowTexts(id);
  // Columns that only a renderer fills hold nothing, which would make all rows alike.
  return checksum(
    (held.length ? held : textsOf(adapter, id))
      .filter((text, at) => at > 0 || !isNumber(text))
      .join('\n'),
  );
}

function marksFrom(adapter: List, ids: string[], id: string): string[] {
  const at = ids.indexOf(id);
  return at < 0 ? [] : ids.slice(at, at + ROWS_COMPARED).map((each) => markOf(adapter, each));
}

export function itemsOf(rows: RowId[], adapter: List | undefined): Item[] {
  const ids = adapter && countedIds(adapter);
  return rows.map((id) => {
    // A code such as `SO-1042` that the row shows is a key, however its neighbours go on.
    const isCode =
      !isNumber(String(id)) && adapter && textsOf(adapter, String(id))[0] === String(id);
    const marks = ids && !isCode ? marksFrom(adapter, ids, String(id)) : [];

    return {
      id,
      title: adapter && titleOfRow(adapter, String(id)),
      marks: marks.length ? marks : undefined,
    };
  });
}

/**
 * The id that an item's record has now. Where ids may only count the rows, and the rows have moved,
 * it is that of the one row which says the same. Nothing if there is no such one.
 */
export function idNow({ id: given, marks }: Item, adapter: List): string | undefined {
  const id = String(given);
  const ids = marks && countedIds(adapter);
  if (!ids || String(marksFrom(adapter, ids, id)) === String(marks)) return id;
  const [same, another] = ids.filter((each) => markOf(adapter, each) === marks[0]);
  // The list may be on another of its pages.
  return another ? undefined : (same ?? (ids.includes(id) ? undefined : id));
}
