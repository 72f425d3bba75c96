import {
  groupBy,
  orderOf,
  pageLocale,
  textOf,
  untilStill,
  waitFor,
  type Lifetime,
  type SortState,
} from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import { cellAt } from './drawing.js';
import type { DrawnList } from './drawn-list.js';
import { canSort, sortsShown } from './sort-state.js';

const REACT_MS = 2500;
const ROWS_MS = 10_000;
const MOST_ROWS = 100;

const pictureOf = ({ header }: TableColumn): string =>
  header?.querySelector('img')?.getAttribute('src') ?? '';

function textsOf(list: DrawnList, { at }: TableColumn): string[] {
  const rows = list.shownRows().slice(0, MOST_ROWS);
  return rows.flatMap(([, row]) => cellAt(row, at) ?? []).map((cell) => textOf(cell));
}

/**
 * Reads a list's sort. Where the headers do not name it, the column is the one whose picture differs
 * from the others', or that was last pressed. Apps differ on which way an arrow points, so the rows say that.
 */
export class SortReader {
  private pressed?: SortState & { rows: string; hasPicture: boolean };

  constructor(private readonly list: DrawnList) {}

  read(): SortState[] {
    const { list, pressed } = this;
    const shown = sortsShown(list.columns());
    if (shown.length) return shown;
    const column = this.pictured() ?? (pressed && !pressed.hasPicture && list.column(pressed.id));
    if (!column) return shown;
    const [up, down] = orderOf(textsOf(list, column), pageLocale());
    if (up !== down) return [{ id: column.id, desc: down }];
    const isAsLeft = pressed?.id === column.id && pressed.rows === list.signature();
    return isAsLeft ? [{ id: column.id, desc: pressed.desc }] : [];
  }

  pictured(): TableColumn | undefined {
    const sortable = this.list.columns().filter(({ header }) => header && canSort(header));
    const [odd, another] = [...groupBy(sortable, pictureOf)].filter(
      ([picture, { length }]) => picture && length === 1,
    );
    return another ? undefined : odd?.[1][0];
  }

  /** Presses a column's header, and returns whether the list reacted. */
  async follow(id: string, press: () => void, lifetime: Lifetime): Promise<boolean> {
    const { list } = this;
    const look = (): string => JSON.stringify(sortsShown(list.columns()));
    const shown = look();
    const isTold = (): boolean => look() !== shown || !list.element.isConnected;
    const pictures = (): string => String(list.columns().map(pictureOf));
    const firstRow = (): unknown => list.shownRows()[0]?.[1].elements[0];
    const [before] = this.read();
    const [drawn, rows, first] = [pictures(), list.signature(), firstRow()];
    const isRedrawn = (): unknown =>
      isTold() ||
      (firstRow() &&
        (firstRow() !== first || list.signature() !== rows) &&
        list.shownRows().every(([, { elements }]) => elements[0].textContent?.trim()));
    this.pressed = undefined;
    press();
    await waitFor(lifetime, REACT_MS, isRedrawn);
    // The picture changes at once, and the rows once the server has answered.
    if (pictures() !== drawn) await waitFor(lifetime, ROWS_MS, isRedrawn);
    if (!isTold()) await untilStill(lifetime, () => list.signature());
    if (isTold()) return true;
    const hasPicture = pictures() !== drawn;
    if (!hasPicture && !isRedrawn()) return false;
    const desc = before?.id === id && !before.desc;
    this.pressed = { id, desc, hasPicture, rows: list.signature() };
    return true;
  }
}
