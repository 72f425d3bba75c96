import { checksum } from '../kernel/checksum.js';
import { EventBus } from '../kernel/event-bus.js';
import { andThen, isRecord, type Awaitable } from '../kernel/values.js';
import { PARTLY, type Slice } from '../kernel/view-state.js';
import type { RestoreReport } from './adapter.js';
import { isGridState, unheldIn } from './grid-state.js';
import type { Grid } from './grid.js';
import { nameOnPage } from './name-on-page.js';

const MOST_ROWS_SUMMED = 100;

/**
 * A checksum of the rows shown, and of the state that they stand for, so that it proves nothing of
 * a state that was edited. Nothing where rows cannot tell one state from another.
 */
function rowsSum({ adapter }: Grid, state: Record<string, unknown>): string | undefined {
  const rows = adapter.hasStableIds() ? adapter.getRowsOnPage() : [];
  if (rows.length < 2) return undefined;
  const { sort, filters, search, page, pageSize, controls } = state;
  const total = adapter.countRows()?.total ?? (pageSize ? adapter.getRows() : rows).length;
  return checksum(
    JSON.stringify([rows.slice(0, MOST_ROWS_SUMMED), total, sort, filters, search, page, controls]),
  );
}

/**
 * Restores a grid with what is around it, tells what did not take, and gives whether all of it did. The
 * rows that it was captured with are proof. Other rows may only be newer, so then the controls decide.
 */
export function restoreGrid(grid: Grid, state: unknown, bus: EventBus): Awaitable<boolean> {
  const { id: gridId, adapter, surroundings } = grid;
  const tell = (columns: string[] | undefined): void => {
    if (columns?.length) bus.emit('grid:filters-dropped', { gridId, columns });
  };
  const tellMissed = (parts: RestoreReport['missed']): void => {
    if (parts?.length) bus.emit('grid:parts-missed', { gridId, parts });
  };
  const finish = (outside: string[], report: unknown): boolean => {
    // The page has drawn another list in its place, to which the state goes next.
    if (adapter.isDestroyed()) {
      grid.lifetime.end();
      return true;
    }
    const {
      droppedFilters = [],
      droppedLater,
      missed = [],
      missedLater,
    } = (report ?? {}) as Partial<RestoreReport>;
    const isProven =
      isGridState(state) && state.rows !== undefined && state.rows === rowsSum(grid, state);
    const dropped = isProven ? [] : [...outside, ...droppedFilters];
    const parts = missed.filter((part) => !isProven || part === 'columns');
    const unheld = isProven ? [] : unheldOnLoad(state);
    tell(dropped);
    void droppedLater?.then(tell);
    tellMissed(parts);
    void missedLater?.then(tellMissed);
    if (unheld.length) bus.emit('grid:parts-unheld', { gridId, parts: unheld });
    bus.emit('grid:changed', { gridId, change: 'state' });
    return dropped.length + parts.length + unheld.length === 0;
  };
  return andThen(surroundings?.restore(state) ?? [], (outside) =>
    andThen(adapter.restoreState(state), (report) => finish(outside, report)),
  );
}

/** The controls whose checksums a state has are compared one by one, and need no general warning. */
function unheldOnLoad(state: unknown): ('sort' | 'filter')[] {
  const isCompared = isRecord(state) && Object.keys(state.otherControls ?? {}).length > 0;
  return unheldIn(state, !isCompared);
}

/** A grid as a part of views. `predecessor` is another id under which a view may hold it. */
export function gridSlice(grid: Grid, bus: EventBus, predecessor: string | undefined): Slice {
  const { adapter, isAuto } = grid;
  const whole = (own: unknown): unknown => {
    const state = grid.surroundings?.addTo(own) ?? own;
    const mayBeDoubted = isGridState(state) && (isAuto || state.unheld);
    return mayBeDoubted ? { ...state, rows: rowsSum(grid, state) } : state;
  };
  return {
    capture: () => whole(adapter.captureState()),
    captureForLink: () => whole(adapter.captureChanges()),
    restore: (state) =>
      andThen(restoreGrid(grid, state, bus), (isWhole) => (isWhole ? undefined : PARTLY)),
    accepts: (state) => !isAuto || isGridState(state),
    // Views saved with the script tag alone still apply once the app sets its own adapter.
    alias() {
      const name = predecessor ?? (isAuto ? undefined : nameOnPage(adapter.getElement()));
      return name && `grid:${name}`;
    },
  };
}
