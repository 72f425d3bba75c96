import { Lifetime } from '../../kernel/lifetime.js';
import { andThen, type Awaitable } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import type { RestoreReport } from '../adapter.js';
import { splitFilters, type GridState } from '../grid-state.js';
import type { LibraryModel, ModelColumn } from './list-model.js';
import { isOnPage, pageShown, SHOW_MS, turnTo } from './pages.js';

/** An app may replace its first columns a while later. What they lack is told after the shorter time. */
const LATE_COLUMNS_MS = 15_000;
const LATE_NOTICE_MS = 3000;

/** What a restoration needs of the adapter. */
export interface Restorer {
  /** The state in what was given, for the columns that the list has now. */
  read(): GridState;
  /** Whether the user may sort by the column, or the app has done so. */
  takesSort(column: ModelColumn): boolean;
  /** Returns whether it got there. */
  scroll(state: GridState): boolean;
}

const areSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Sets one state on a model, waits for the columns and rows that it needs, and reads each part back. */
export class Restoration {
  /** What the list cannot show yet, and a state captured meanwhile must still hold. */
  waiting?: Partial<GridState>;
  private readonly lifetime = new Lifetime();
  private stage: 'under-way' | 'taken-over' | 'ended' = 'under-way';

  constructor(
    private readonly model: LibraryModel,
    private readonly given: unknown,
    private readonly restorer: Restorer,
  ) {}

  /** A list with no rows yet is not waited for: what then does not take is told later. */
  start(): Awaitable<RestoreReport> {
    const { model } = this;
    return this.once(
      Infinity,
      () => model.hasColumns?.() ?? model.columns().length,
      () => this.apply(),
    );
  }

  end(): void {
    this.stage = 'ended';
    this.waiting = undefined;
    this.lifetime.end();
  }

  private apply(): Awaitable<RestoreReport> {
    const { model } = this;
    const state = this.restorer.read();
    const columns = new Map(model.columns().map((column) => [column.id, column]));
    const hasOtherColumns = (): boolean => {
      const now = model.columns();
      return now.length !== columns.size || now.some(({ id }) => !columns.has(id));
    };
    const hasRows = (): boolean =>
      model.hasRows?.() ?? (model.rows('all').length > 0 || model.total() === 0);
    const [hadRows, from] = [hasRows(), pageShown(model)];
    const { dropped, lostFilters } = this.write(state, columns);
    const hidden = new Set(state.columns.flatMap((column) => (column.hidden ? column.id : [])));
    const missedParts = (): NonNullable<RestoreReport['missed']> => [
      ...(model.columns().some((each) => each.canHide && !each.hidden === hidden.has(each.id))
        ? ['columns' as const]
        : []),
      ...(areSame(model.read().sort, state.sort) ? [] : ['sort' as const]),
    ];
    const { sort, columns: saved, changes } = this.given as Record<string, object | undefined>;
    const isLonger = (all: object | undefined, known: unknown[]): boolean =>
      Object.keys(all ?? {}).length > known.length;
    const lacksSorted = isLonger(sort, state.sort);
    const needsColumns = lacksSorted || dropped.some((id) => id && !columns.has(id));
    // A link's short form names its columns only by a hash.
    const mayNeedColumns = needsColumns || isLonger(saved, state.columns) || isLonger(changes, []);
    const { filters, page, pageSize, top, left } = state;
    this.waiting = { page, pageSize, top, left };

    const nameOf = (id: string): string =>
      model.nameOfFilter?.(id, filters[id]) ?? columns.get(id)?.name ?? id;
    const finish = (lost: string[], missed: RestoreReport['missed'] = []) =>
      andThen(this.goToPlace(state, from), (isThere): Awaitable<RestoreReport> => {
        const report: RestoreReport = {
          droppedFilters: [...new Set([...dropped, ...lost].map(nameOf))],
          missed: [
            ...new Set([...missed, ...(lacksSorted ? ['sort' as const] : [])]),
            ...(isThere ? [] : ['page' as const]),
          ],
        };
        const applyAgain = (ms: number, otherwise: () => Awaitable<RestoreReport>) =>
          this.once(
            ms,
            () => this.stage === 'taken-over' || hasOtherColumns(),
            () => (this.stage === 'under-way' && hasOtherColumns() ? this.apply() : otherwise()),
          );
        const tell = (): RestoreReport => ({
          ...(mayNeedColumns && later(applyAgain(LATE_COLUMNS_MS, nothingToTell))),
          ...report,
        });
        return applyAgain(needsColumns ? LATE_NOTICE_MS : 0, tell);
      });

    return this.once(
      SHOW_MS,
      () => !missedParts().length && !lostFilters().length,
      () => {
        const [lost, missed] = [lostFilters(), missedParts()];
        if (hadRows || hasRows()) return finish(lost, missed);
        // A filter that waits for rows may read back as none.
        if (lost.length) this.waiting = { ...this.waiting, filters };
        const stillLost = (): string[] => lostFilters().filter((id) => lost.includes(id));
        const goOn = (): Awaitable<RestoreReport> =>
          hasOtherColumns()
            ? this.apply()
            : this.once(
                SHOW_MS,
                () => !stillLost().length,
                () => finish(stillLost(), missed),
              );
        return later(this.once(Infinity, () => hasRows() || hasOtherColumns(), goOn));
      },
    );
  }

  /** Sets what the library's rules allow. Gives the filters left out, and a way to see which did not take. */
  private write(
    state: GridState,
    columns: Map<string, ModelColumn>,
  ): { dropped: string[]; lostFilters(): string[] } {
    const { model } = this;
    const before = model.read();
    // A filter that the app has set stays, though the user could not have set it.
    const { kept, dropped } = splitFilters(
      state.filters,
      (id, filter) => areSame(filter, before.filters[id]) || model.takesFilter(id, filter),
    );
    const sort = state.sort.filter(({ id }) =>
      this.restorer.takesSort(columns.get(id) as ModelColumn),
    );
    const lostFilters = (): string[] => {
      const { filters, search } = model.read();
      const lost = model.rewordsFilters
        ? Object.keys(kept).filter((id) => !(id in filters))
        : Object.keys({ ...filters, ...kept }).filter((id) => !areSame(filters[id], kept[id]));
      return search === state.search ? lost : [...lost, ''];
    };
    model.setColumns(state.columns, state.groups);
    if (model.rewordsFilters || lostFilters().length || !areSame(before.sort, sort))
      model.setOrder({ sort, filters: kept, search: state.search });
    return { dropped, lostFilters };
  }

  /** Turns the page and scrolls, unless the user takes over. Gives whether the page is shown. */
  private goToPlace(state: GridState, from: ReturnType<typeof pageShown>): Awaitable<boolean> {
    const { model, lifetime } = this;
    const root = model.element();
    const takeOver = (): void => {
      this.stage = 'taken-over';
      this.waiting = undefined;
    };
    if (root)
      for (const type of ['wheel', 'pointerdown', 'keydown'])
        lifetime.listen(root, type, takeOver, { capture: true, passive: true });
    const isGivenUp = (): boolean => this.stage !== 'under-way' || model.isDestroyed();
    const staysAtStart = !(from.page || state.page || state.top || state.left);
    const turning =
      (staysAtStart && isOnPage(model, state)) || turnTo(model, state, lifetime, isGivenUp, from);
    return andThen(turning, (isThere) => {
      this.waiting = isGivenUp() ? undefined : { top: state.top, left: state.left };
      void andThen(
        waitFor(lifetime, SHOW_MS, () => isGivenUp() || this.restorer.scroll(state)),
        () => (this.waiting = undefined),
      );
      return isThere;
    });
  }

  /** Goes on once `isReady` or after `ms`, unless this has ended by then. */
  private once(
    ms: number,
    isReady: () => unknown,
    goOn: () => Awaitable<RestoreReport>,
  ): Awaitable<RestoreReport> {
    const hasEnded = (): boolean => this.stage === 'ended' || this.model.isDestroyed();
    return andThen(
      waitFor(this.lifetime, ms, () => hasEnded() || isReady()),
      () => (hasEnded() ? nothingToTell() : goOn()),
    );
  }
}

function nothingToTell(): RestoreReport {
  return { droppedFilters: [] };
}

function later(outcome: Awaitable<RestoreReport>): RestoreReport {
  const report = Promise.resolve(outcome);
  return {
    droppedFilters: [],
    droppedLater: report.then(({ droppedFilters, droppedLater = [] }) =>
      droppedFilters.length ? droppedFilters : droppedLater,
    ),
    missedLater: report.then(({ missed, missedLater }) => (missed?.length ? missed : missedLater)),
  };
}
