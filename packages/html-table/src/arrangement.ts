import {
  Lifetime,
  rememberFocus,
  untilStill,
  waitFor,
  type Awaitable,
  type GridState,
  type RestoreReport,
  type UnheldPart,
} from '@ctrlk/core';
import type { TableColumn } from './columns.js';
import { DrawnList } from './drawn-list.js';
import { HeaderFilters } from './header-filters.js';
import { Pager } from './pager.js';
import { SortReader } from './sort-reader.js';
import { canSort } from './sort-state.js';
import { canPressToSort, isSameSort, sortLinkIn, sortList } from './sorting.js';
import { isVirtual, scrollersOf, scrollList, scrollOf } from './table-viewport.js';

/** Time for a list's rows to arrive, and for a script to make its headers sort. */
const ROWS_MS = 10_000;
const ENHANCE_MS = 1500;
const MOST_SEARCH_STEPS = 400;

export type RowOrder = Pick<GridState, 'sort' | 'filters' | 'page' | 'unheld'>;

/** Which rows a list shows, and in what order. It is read from the list's own controls, and set through them. */
export class Arrangement {
  readonly filters: HeaderFilters;
  readonly pager: Pager;
  private readonly sorts: SortReader;
  private readonly attempt = new Lifetime();

  constructor(private readonly list: DrawnList) {
    this.filters = new HeaderFilters(list);
    this.pager = new Pager(list);
    this.sorts = new SortReader(list);
  }

  read(): RowOrder {
    const { list } = this;
    const sort = this.sorts.read();
    const { filters, isWhole } = this.filters.read();
    // A sort by links is the app's own default, or is in the address.
    const isByLink = (column: TableColumn): boolean =>
      /^http/.test((sortLinkIn(column) as HTMLAnchorElement | undefined)?.href ?? '');
    const sorted = sort.map(({ id }) => list.column(id) as TableColumn);
    const canBeSet = sort.length
      ? sorted.every(isByLink) || (sort.length < 2 && sorted.every(canPressToSort))
      : !this.sorts.pictured();
    // What the list's own controls cannot set is most likely in the query, which views and links hold.
    const hasQuery = /\?./.test(location.search + location.hash);
    const unheld: UnheldPart[] = [
      ...(canBeSet || hasQuery ? [] : ['sort' as const]),
      ...(isWhole || hasQuery ? [] : ['filter' as const]),
    ];
    return { sort, filters, page: this.pager.page() ?? 0, ...(unheld.length > 0 && { unheld }) };
  }

  /** At once if the list is that way already. `isFilterUnheld` leaves a menu that could not be read as it is. */
  write(wanted: RowOrder, isFilterUnheld: boolean): Awaitable<RestoreReport> {
    this.cancel();
    const columns = this.filters
      .differing(wanted.filters)
      .filter((id) => !isFilterUnheld || Object.hasOwn(wanted.filters, id));
    const isThere =
      !columns.length && this.hasSort(wanted) && (this.pager.page() ?? 0) === wanted.page;
    return isThere ? { droppedFilters: [] } : this.work(wanted, columns);
  }

  cancel(): void {
    this.attempt.end();
  }

  /** Goes through the list's pages, or scrolls over its rows, until that row is drawn. Otherwise it goes back. */
  async search(id: string): Promise<boolean> {
    const { list, pager, attempt } = this;
    const isDrawn = (): boolean => list.rows().has(id);
    const [page, scroll] = [pager.page(), scrollOf(list)];
    const scrollOver = async (): Promise<boolean> => {
      const { down } = scrollersOf(list);
      for (let step = 0; step < MOST_SEARCH_STEPS && !isDrawn() && isVirtual(list); step++) {
        const top = step * down.clientHeight;
        if (top > down.scrollHeight) break;
        scrollList(list, { top });
        await untilStill(attempt, () => list.signature());
      }
      return isDrawn();
    };
    if (await scrollOver()) return true;
    if (page !== undefined) {
      for (const step of [1, -1]) {
        for (
          let next = page + step;
          next >= 0 && next < MOST_SEARCH_STEPS && (await pager.turnTo(next, attempt));
          next += step
        )
          if (await scrollOver()) return true;
      }
      await pager.turnTo(page, attempt);
    }
    scrollList(list, scroll);
    return false;
  }

  private hasSort({ sort }: RowOrder): boolean {
    return isSameSort(this.sorts.read(), sort);
  }

  private async work(wanted: RowOrder, columns: string[]): Promise<RestoreReport> {
    const { list, attempt, filters, pager } = this;
    const focus = rememberFocus();
    const report: Required<Pick<RestoreReport, 'droppedFilters' | 'missed'>> = {
      droppedFilters: [],
      missed: [],
    };
    let isCancelled = false;
    attempt.add(() => (isCancelled = true));
    const isOver = (): boolean => isCancelled || !list.element.isConnected;
    await waitFor(
      attempt,
      ROWS_MS,
      () => list.rows().size || Object.keys(filters.read().filters).length,
    );

    for (const id of columns) {
      const filter = Object.hasOwn(wanted.filters, id) ? wanted.filters[id] : undefined;
      if (isOver() || !(await filters.write(id, filter, attempt)))
        report.droppedFilters.push(list.column(id)?.name ?? id);
    }
    const sorted = (): TableColumn | undefined => list.column(wanted.sort[0]?.id ?? '');
    if (wanted.sort.length && !this.hasSort(wanted))
      await waitFor(
        attempt,
        ENHANCE_MS,
        () => !sorted()?.header || canSort(sorted()?.header as HTMLElement),
      );
    if (!isOver() && !this.hasSort(wanted)) {
      if (!(await sortList(list, this.sorts, wanted.sort, attempt))) report.missed.push('sort');
      await untilStill(attempt, () => list.signature());
    }
    if (!isOver() && !(await pager.turnTo(wanted.page, attempt))) report.missed.push('page');
    focus.restore();
    return isCancelled ? { droppedFilters: [] } : report;
  }
}
