import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grids.js';
import type { Context } from '../../instance/context.js';
import { gridsOf, gridWishesOf, slicesOf } from '../../instance/view-services.js';
import type { Collection } from '../../kernel/collection.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isListOf } from '../../kernel/values.js';
import { RowSet } from './row-set.js';

/** Selecting row after row should not write 100,000 ids each time. */
const SAVE_DELAY_MS = 200;

export function isIdList(data: unknown): data is RowId[] {
  return isListOf(data, 'string', 'number');
}

/** One selection for each grid, and one for a page with none, each stored and brought back. */
export class RowSets {
  private readonly byGrid = new Map<Grid, RowSet>();
  private readonly unsaved = new Set<RowSet>();
  private readonly stored: Collection<RowId[]>;
  private loose = new RowSet('');
  /** A selection made before there was a grid goes to the first one that comes. */
  private isLooseFresh = false;
  private owner?: string;
  private saveSoon?: () => void;

  constructor(
    private readonly context: Context,
    private readonly onChange: (set: RowSet) => void,
  ) {
    this.stored = context.storage.collection({
      name: 'selection',
      version: 1,
      background: true,
      isValid: isIdList,
    });
  }

  current(): RowSet {
    const grid = gridsOf(this.context).active();
    const set = (grid && this.byGrid.get(grid)) ?? this.loose;
    // An adapter that reports no changes is asked at each use.
    if (set.adapter && !set.adapter.onChange && set.pull('selection')) this.changed(set);
    return set;
  }

  changed(set: RowSet): void {
    if (set === this.loose) this.isLooseFresh = true;
    this.unsaved.add(set);
    this.saveSoon?.();
    this.onChange(set);
  }

  start(lifetime: Lifetime): void {
    const { context } = this;
    const owner = context.storage.prefix();
    const isAnotherUser = this.owner !== undefined && this.owner !== owner;
    if (isAnotherUser) this.loose = new RowSet('');
    if (!this.loose.ids.size) this.load(this.loose);
    this.owner = owner;
    gridsOf(context).each(lifetime, (grid, life) => this.attach(grid, life));
    this.saveSoon = lifetime.throttle(SAVE_DELAY_MS, () => this.save());
    lifetime.listen(window, 'pagehide', () => this.save());
    lifetime.add(() => this.save());
    lifetime.add(
      gridWishesOf(context).add(() => this.stored.entries(`${slicesOf(context).scope()}\n`).size),
    );
  }

  private attach(grid: Grid, lifetime: Lifetime): void {
    this.save();
    const set = new RowSet(grid.storageKey, grid.adapter);
    this.byGrid.set(grid, set);
    lifetime.add(() => this.byGrid.delete(grid));
    if (set.isLasting) this.load(set);
    if (this.isLooseFresh && this.byGrid.size === 1) {
      set.update(this.loose.ids.values(), []);
      this.loose.ids.clear();
      this.unsaved.add(this.loose);
      this.isLooseFresh = false;
    }
    set.pull('selection');
    if (set.ids.size) {
      set.push();
      this.changed(set);
    }
    lifetime.add(
      this.context.bus.watch('grid:changed', ({ gridId, change }) => {
        if (gridId === grid.id && change !== 'state' && set.pull(change)) this.changed(set);
      }),
    );
  }

  private load(set: RowSet): void {
    set.update(this.stored.get(set.storageKey) ?? [], []);
  }

  private save(): void {
    for (const { storageKey, ids, isLasting } of this.unsaved) {
      if (ids.size && isLasting) this.stored.set(storageKey, [...ids.values()]);
      else this.stored.delete(storageKey);
    }
    this.unsaved.clear();
  }
}
