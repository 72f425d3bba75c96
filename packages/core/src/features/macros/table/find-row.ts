import { queryAll } from '../../../dom/roots.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { holdsWords } from '../../../page/ids/id.js';
import { isSameText, textsOfCell } from '../../../page/records/named-by.js';
import { dataRowOf, ROW } from '../../../page/records/rows.js';
import { rowTitle } from '../../../page/records/titles.js';
import { isActionName } from '../../../page/screens/links.js';
import { pageWatcherOf } from '../../../services/shared.js';
import { candidatesInCell } from '../../../services/targets/candidates.js';
import { firstTextOf, gridsFor } from '../../../services/targets/cells.js';
import type { RowPlace } from '../../../services/targets/target.js';
import { argsOf, isPress, type MacroStep } from '../macro.js';
import type { LineStep } from './line-steps.js';
import { onlyMatch } from './only-match.js';
import { choiceOf, listRowOf } from './slots.js';

interface Row {
  element: Element;
  /** Where an adapter knows the list. */
  id?: string;
  cellIn(column: string): Element | undefined;
}

function rowsOfList(
  context: Context,
  place: RowPlace,
): { rows: Row[]; hasMore?: boolean; hasPager?: boolean } {
  if (place.list === undefined)
    return {
      rows: queryAll(pageWatcherOf(context).roots(), ROW)
        .filter((element) => isRendered(element) && dataRowOf(element))
        .map((element) => ({
          element,
          cellIn: (column) => element.children[Number(column.slice(1)) - 1],
        })),
    };
  const lists = gridsFor(context, place).map(({ adapter }) => adapter);
  const rows = lists.flatMap((list) =>
    list
      .getRowsOnPage()
      .map(String)
      .flatMap((id): Row[] => {
        const cellIn = (colId: string): Element | undefined =>
          list.getCellElement({ rowId: id, colId });
        const element = cellIn(place.column)?.parentElement;
        return element ? [{ id, element, cellIn }] : [];
      }),
  );
  return {
    rows,
    hasPager: lists.some((list) => list.getPageAddresses().length > 0),
    hasMore: lists.some((list) => {
      const { held = 0, total = 0 } = list.countRows() ?? {};
      return total > held;
    }),
  };
}

/** Where the recorded row had the key, and so where each line's must stand. */
function keyPlaceOf(
  step: MacroStep,
  typed: string,
): { model: string; textsIn(row: Row): string[] } {
  const place = listRowOf(step) as RowPlace;
  const inColumn = (column: string) => (row: Row) => textsOfCell(row.cellIn(column));
  const has = (text: string): boolean => text.toLowerCase().includes(typed.toLowerCase());
  if (step.keyColumn) return { model: typed, textsIn: inColumn(step.keyColumn) };
  if (isPress(step) && has(choiceOf(step)))
    return { model: choiceOf(step), textsIn: inColumn(place.column) };
  return {
    model: place.text,
    textsIn: ({ element }) => [firstTextOf(element), rowTitle(element) ?? ''],
  };
}

/** A link that is named by its record is another in each row, which a list of one result could not show. */
function titleLinkIn(context: Context, row: Row, recorded: MacroStep): string | undefined {
  const { role, name = '', row: place } = argsOf(recorded).where ?? {};
  const cell = place && (row.cellIn(place.column) as HTMLElement | undefined);
  if (!cell || role !== 'link' || !place.text.startsWith(name) || isActionName(name))
    return undefined;
  const text = firstTextOf(row.element);
  return candidatesInCell(context, { role, name }, cell).find((link) => text.startsWith(link.name))
    ?.name;
}

/** Points a step at the one row that its cell names, and gives what that row is called. */
export async function aimAtRow(
  context: Context,
  lifetime: Lifetime,
  step: LineStep,
  recorded: MacroStep,
): Promise<string> {
  const { feed, cell } = step.finds as NonNullable<LineStep['finds']>;
  const [typed = '', key] = [feed.slot.recorded[0], cell.trim()];
  const place = listRowOf(recorded) as RowPlace;
  const { model, textsIn: keysIn } = keyPlaceOf(recorded, typed);
  // Whoever typed 1031 to open SO-1031 may have 1047 or SO-1047 in the table.
  const wanted = holdsWords(model, typed) ? [key, model.replace(typed, () => key)] : [key];
  const matches = (): Row[] =>
    rowsOfList(context, place).rows.filter((row) =>
      keysIn(row).some((text) => wanted.some((each) => isSameText(each, text))),
    );
  const row = await onlyMatch(context, lifetime, key, {
    matches,
    look: () => String(rowsOfList(context, place).rows.map(({ id }) => id)),
    hasPager: () => rowsOfList(context, place).hasPager,
    hasMorePages: () => rowsOfList(context, place).hasMore,
  });
  const { where, ...args } = argsOf(step);
  const text = firstTextOf(row.element);
  const name =
    isPress(step) && where?.name === model
      ? (keysIn(row).find((each) => wanted.some((one) => isSameText(one, each))) as string)
      : (titleLinkIn(context, row, recorded) ?? where?.name);
  step.args = [
    { ...args, row: row.id, where: { ...where, name, row: { ...place, id: row.id, text } } },
  ];
  return text;
}
