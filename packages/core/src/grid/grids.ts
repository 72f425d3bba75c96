import { isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { ensure, ensureText } from '../kernel/errors.js';
import type { EventBus } from '../kernel/event-bus.js';
import { Lifetime, type Dispose } from '../kernel/lifetime.js';
import { Registrations } from '../kernel/registrations.js';
import type { ViewSlices } from '../kernel/view-state.js';
import type { GridAdapter, GridChange, RestoreReport } from './adapter.js';
import type { Grid } from './grid.js';
import { gridSlice } from './grid-slice.js';
import { listOf, type List } from './list.js';

declare module '../kernel/events.js' {
  interface CtrlKEvents {
    'grid:attached': { gridId: string };
    'grid:detached': { gridId: string };
    /** Another grid became the one that commands act on. */
    'grid:activated': { gridId: string };
    'grid:changed': { gridId: string; change: GridChange };
    'grid:filters-dropped': { gridId: string; columns: string[] };
    /** A state was restored that says it could not hold these, and the rows do not show otherwise. */
    'grid:parts-unheld': { gridId: string; parts: ('sort' | 'filter')[] };
    'grid:parts-missed': { gridId: string; parts: NonNullable<RestoreReport['missed']> };
  }
}

export const DEFAULT_GRID = 'default';

/** The grids now attached, and which of them was used last. */
export class Grids {
  private readonly attached = new Map<string, Grid>();
  private readonly clients = new Registrations<(grid: Grid) => void>();
  private lastUsed?: Grid;

  constructor(
    private readonly bus: EventBus,
    private readonly slices: ViewSlices,
  ) {
    slices.addFinder(() => this.known());
  }

  /** Takes the place of the adapter with that id, and of one that connected by itself. */
  set(adapter: GridAdapter, id = DEFAULT_GRID): Dispose {
    ensure(
      typeof adapter?.captureState === 'function' && typeof adapter.restoreState === 'function',
      'invalid-argument',
      'A grid adapter needs captureState() and restoreState(state).',
    );
    ensureText(id, 'A grid id');
    return this.attach(listOf(adapter), id, false);
  }

  /** For an adapter that was found on the page. */
  connect(adapter: List, id: string, formerId?: string): Dispose {
    return this.attach(adapter, id, true, formerId);
  }

  /** An app's adapter that does not say where its grid is stands for every grid on the page. */
  isTakenByApp(element: Element): boolean {
    return this.known().some(({ adapter, isAuto }) => {
      const own = isAuto ? undefined : adapter.getElement();
      return (
        !isAuto &&
        (!adapter.can('getElement') || (own && (isWithin(own, element) || isWithin(element, own))))
      );
    });
  }

  /** Without looking at the page. */
  known(): Grid[] {
    for (const grid of this.attached.values()) {
      // One that a router keeps alive off the page connects again when it is back.
      const isOffPage = grid.isAuto && grid.adapter.getElement()?.isConnected === false;
      if (isOffPage || grid.adapter.isDestroyed()) grid.lifetime.end();
    }
    return [...this.attached.values()];
  }

  all(): Grid[] {
    this.slices.find();
    return this.known();
  }

  /** The one last used; failing that the app's, or the first in sight. */
  active(): Grid | undefined {
    const grids = this.all().sort((a, b) => Number(a.isAuto) - Number(b.isAuto));
    const candidates =
      this.lastUsed && grids.includes(this.lastUsed) ? [this.lastUsed, ...grids] : grids;
    const inSight = candidates.find(({ adapter }) => {
      const element = adapter.getElement();
      return !element || isRendered(element);
    });
    return inSight ?? candidates.find(({ isAuto }) => !isAuto);
  }

  /** Makes the grid around an element the one last used. */
  noteUse(element: Element): void {
    const used = this.known().findLast(({ adapter }) => {
      const own = adapter.getElement();
      return own && isWithin(own, element);
    });
    if (!used || used === this.lastUsed) return;
    this.lastUsed = used;
    this.bus.emit('grid:activated', { gridId: used.id });
  }

  /** Calls `client` for each grid, now and later, with a lifetime that ends when either goes. */
  each(lifetime: Lifetime, client: (grid: Grid, lifetime: Lifetime) => void): void {
    const serve = (grid: Grid): void => {
      const both = new Lifetime();
      for (const owner of [lifetime, grid.lifetime]) both.add(owner.add(() => both.end()));
      client(grid, both);
    };
    this.known().forEach(serve);
    lifetime.add(this.clients.add(serve));
  }

  removeAll(): void {
    for (const grid of this.attached.values()) grid.lifetime.end();
  }

  private attach(adapter: List, gridId: string, isAuto: boolean, formerId?: string): Dispose {
    const { bus } = this;
    const lifetime = new Lifetime();
    const { slices } = this;
    const scope = slices.scope();
    const grid = {
      id: gridId,
      // A page may put another list into a grid that connected by itself.
      get storageKey() {
        return `${isAuto ? slices.scope() : scope}\n${gridId}`;
      },
      formerKey: formerId && `${scope}\n${formerId}`,
      adapter,
      isAuto,
      lifetime,
    };
    let predecessor: string | undefined;
    this.attached.get(gridId)?.lifetime.end();
    this.attached.set(gridId, grid);
    for (const other of this.known()) {
      const element = other.isAuto && !isAuto && other.adapter.getElement();
      if (!element || !this.isTakenByApp(element)) continue;
      if (adapter.can('getElement')) predecessor = other.id;
      other.lifetime.end();
    }
    if (!this.attached.has(gridId)) return () => {};
    lifetime.add(() => {
      this.attached.delete(gridId);
      if (this.lastUsed === grid) this.lastUsed = undefined;
      bus.emit('grid:detached', { gridId });
    });
    const stopListening = adapter.onChange((change) =>
      bus.emit('grid:changed', { gridId, change }),
    );
    if (stopListening) lifetime.add(stopListening);
    for (const client of this.clients.values()) client(grid);
    lifetime.add(slices.register(`grid:${gridId}`, gridSlice(grid, bus, predecessor ?? formerId)));
    lifetime.add(() => {
      const state = adapter.handOver();
      const hasSuccessor = this.known().every(
        (other) => other.isAuto || other.adapter.can('getElement'),
      );
      if (state && hasSuccessor) this.slices.hold(`grid:${gridId}`, state, scope);
    });
    bus.emit('grid:attached', { gridId });
    return () => lifetime.end();
  }
}
