import { EventBus } from '../kernel/event-bus.js';
import { andThen, type Awaitable } from '../kernel/values.js';
import { PARTLY, type Slice } from '../kernel/view-state.js';
import type { RestoreReport } from './adapter.js';
import { isGridState } from './grid-state.js';
import type { Grid } from './grid.js';
import { nameOnPage } from './name-on-page.js';

/** Restores a grid with what is around it, and tells what did not take. Gives whether all of it did. */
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
    tell([...outside, ...droppedFilters]);
    void droppedLater?.then(tell);
    tellMissed(missed);
    void missedLater?.then(tellMissed);
    bus.emit('grid:changed', { gridId, change: 'state' });
    return outside.length + droppedFilters.length + missed.length === 0;
  };
  return andThen(surroundings?.restore(state) ?? [], (outside) =>
    andThen(adapter.restoreState(state), (report) => finish(outside, report)),
  );
}

/** A grid as a part of views. `predecessor` is another id under which a view may hold it. */
export function gridSlice(grid: Grid, bus: EventBus, predecessor: string | undefined): Slice {
  const { adapter, isAuto } = grid;
  const whole = (state: unknown): unknown => grid.surroundings?.addTo(state) ?? state;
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
