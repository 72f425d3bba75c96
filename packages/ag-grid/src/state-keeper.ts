import {
  andThen,
  emptyGridState,
  Lifetime,
  splitFilters,
  waitFor,
  type GridState,
  type RestoreReport,
} from '@ctrlk/core';
import type { AgApi } from './api.js';
import { definedColumns, nameOf, readColumns, writeColumns } from './columns.js';
import { hasColumnFilters, readFilters, readSearch } from './filters.js';
import { readStoredState, withLastingIds } from './lasting-ids.js';
import { has } from './modules.js';
import { goToPage, hasRows, readPosition, scrollTo } from './viewport.js';

const RETRY_MS = 50;
/** How often to try for a filter or a scroll position that does not take once the rows are there. */
const MOST_TRIES = 20;
const LATE_COLUMNS_MS = 15_000;
const LATE_NOTICE_MS = 3000;

/** Reads and writes a grid's state, holding what cannot apply until there are columns and rows. */
export class StateKeeper {
  private waiting?: Partial<GridState>;
  private readonly attempt = new Lifetime();
  private readonly late = new Lifetime();

  constructor(
    private readonly api: AgApi,
    private readonly root: () => Element | undefined,
  ) {}

  /** Before 36, a filter that waits for rows reads back as none; hence what is waiting wins. */
  read(): GridState {
    const { api } = this;
    if (api.isDestroyed()) return emptyGridState();
    const live = {
      ...readColumns(api),
      filters: readFilters(api),
      search: readSearch(api),
      ...readPosition(api, this.root()),
    };
    // Once they have taken, the user may change them.
    if (
      this.waiting?.filters &&
      Object.keys(this.waiting.filters).every((colId) => colId in live.filters)
    )
      delete this.waiting.filters;
    const isFilteredOutside = (
      api.getGridOption('isExternalFilterPresent') as ((params: object) => boolean) | undefined
    )?.({ api, context: api.getGridOption('context') });
    return withLastingIds(api, {
      ...live,
      ...this.waiting,
      ...(isFilteredOutside && { unheld: ['outside-filter'] }),
    });
  }

  /** Resolves once the columns and filters are set. Page and scroll follow when rows arrive. */
  write(given: unknown): RestoreReport | Promise<RestoreReport> {
    const { api } = this;
    this.end();
    if (api.isDestroyed()) return { droppedFilters: [] };
    const hasColumns = (): boolean =>
      !has(api, 'ColumnApiModule') || definedColumns(api).length > 0;
    if (hasColumns()) return this.apply(given);
    return new Promise<void>((resolve) => this.until(hasColumns, resolve)).then(() =>
      this.apply(given),
    );
  }

  end(): void {
    this.late.end();
    this.cancel();
  }

  private cancel(): void {
    this.attempt.end();
    this.waiting = undefined;
  }

  private apply(given: unknown): Required<Omit<RestoreReport, 'missed' | 'missedLater'>> {
    const { api } = this;
    const state = readStoredState(api, given);
    const knowsColumns = has(api, 'ColumnApiModule');
    const { kept, dropped } = splitFilters(state.filters, (colId, model) => {
      const isAllowed = !knowsColumns || api.getColumn(colId)?.isFilterAllowed();
      return Boolean(hasColumnFilters(api) && isAllowed && model);
    });
    const droppedFilters = dropped.map((colId) => nameOf(api, colId));

    if (knowsColumns) writeColumns(api, state);
    if (hasColumnFilters(api)) api.setFilterModel(kept);
    if (!has(api, 'QuickFilterModule')) droppedFilters.push(...(state.search ? [''] : []));
    else if (state.search !== readSearch(api)) api.setGridOption('quickFilterText', state.search);

    const { page, pageSize, top, left } = state;
    this.waiting = { filters: state.filters, page, pageSize, top, left };
    this.read();
    const settle = (): Promise<string[]> =>
      new Promise((resolve) => this.settle(state, Object.keys(kept), resolve));
    const idsNow = (): string => String(definedColumns(api).map((column) => column.getColId()));
    const ids = idsNow();
    const applyAgain = (): Promise<string[]> => {
      this.cancel();
      const report = this.apply(given);
      return report.droppedLater.then((more) => [...report.droppedFilters, ...more]);
    };
    if (
      hasRows(api) &&
      !lacksColumns(
        given,
        state,
        dropped.filter((id) => !knowsColumns || !api.getColumn(id)),
      )
    )
      return { droppedFilters, droppedLater: settle() };
    if (hasRows(api)) {
      void settle();
      return {
        droppedFilters: [],
        droppedLater: this.awaitColumns(() => idsNow() !== ids, applyAgain, droppedFilters),
      };
    }

    // Until the rows come, so may the columns that seem to be missing.
    const droppedLater = new Promise<string[]>((resolve) => {
      const goOn = (): void => {
        const report =
          idsNow() === ids ? { droppedFilters, droppedLater: settle() } : this.apply(given);
        resolve(report.droppedLater.then((more) => [...report.droppedFilters, ...more]));
      };
      this.until(() => hasRows(api) || idsNow() !== ids, goOn);
    });
    return { droppedFilters: [], droppedLater };
  }

  /** An app may replace its first columns a while later. Gives what is dropped if none come in time to count. */
  private awaitColumns(
    haveCome: () => boolean,
    applyAgain: () => Promise<string[]>,
    dropped: string[],
  ): Promise<string[]> {
    const { late } = this;
    const root = this.root();
    late.end();
    if (root)
      for (const type of ['pointerdown', 'keydown'])
        late.listen(root, type, () => late.end(), true);
    return new Promise((resolve) => {
      late.delay(LATE_NOTICE_MS, () => resolve(dropped));
      void andThen(waitFor(late, LATE_COLUMNS_MS, haveCome), (areThere) => {
        late.end();
        resolve(areThere ? applyAgain() : dropped);
      });
    });
  }

  /** Filters apply a moment after the rows come, and send the grid back to its first page. */
  private settle(
    state: GridState,
    filtered: string[],
    report: (refused: string[]) => void,
    tries = 0,
  ): void {
    const { api } = this;
    if (api.isDestroyed()) return this.cancel();
    const isLast = tries === MOST_TRIES;
    const refused = filtered.filter((colId) => !(colId in readFilters(api)));
    if (!hasRows(api))
      return this.until(
        () => hasRows(api),
        () => this.settle(state, filtered, report, tries + 1),
      );
    if (!refused.length || isLast) {
      report(refused.map((colId) => nameOf(api, colId)));
      goToPage(api, state);
      if (scrollTo(api, this.root(), state) || isLast) return this.cancel();
    }
    this.attempt.delay(RETRY_MS, () => this.settle(state, filtered, report, tries + 1));
    // The user has taken over.
    for (const type of ['wheel', 'pointerdown', 'keydown']) {
      const root = this.root();
      if (root) this.attempt.listen(root, type, () => this.cancel(), { passive: true });
    }
  }

  private until(isReady: () => boolean, then: () => void): void {
    const { api } = this;
    if (isReady()) return then();
    const watch = new Lifetime();
    const stop = this.attempt.add(() => watch.end());
    const check = (): void => {
      if (api.isDestroyed()) return this.cancel();
      if (!isReady()) return;
      stop();
      then();
    };
    if (!has(api, 'EventApiModule')) {
      const timer = setInterval(check, RETRY_MS * 4);
      watch.add(() => clearInterval(timer));
      return;
    }
    for (const type of ['modelUpdated', 'newColumnsLoaded']) {
      api.addEventListener(type, check);
      watch.add(() => {
        if (!api.isDestroyed()) api.removeEventListener(type, check);
      });
    }
  }
}

/** Whether a state says something of columns that the grid does not have. A link's short form names them only by a hash. */
function lacksColumns(given: unknown, read: GridState, unknownFilters: string[]): boolean {
  const { sort, columns, changes } = given as Partial<GridState> & { changes?: object };
  const isShorter = (all: unknown, known: unknown[]): boolean =>
    Array.isArray(all) && all.length > known.length;
  return (
    unknownFilters.length > 0 ||
    isShorter(sort, read.sort) ||
    isShorter(columns, read.columns) ||
    Object.keys(changes ?? {}).length > 0
  );
}
