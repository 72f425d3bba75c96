import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isListOf } from '../../kernel/values.js';
import { SCOPED } from '../../page/screens/migrate-scopes.js';
import { gridsOf } from '../../services/attached-grids.js';
import { gridWishesOf } from '../../services/view-services.js';
import { GuestRowSet } from './guest-row-set.js';
import { GuestSelections } from './guest-selections.js';
import { RowSet } from './row-set.js';

/** Selecting row after row should not write 100,000 ids each time. */
const SAVE_DELAY_MS = 200;

export function isIdList(data: unknown): data is RowId[] {
  return isListOf(data, 'string', 'number');
}

/** One selection for each grid, and one for a page with none, each stored and brought back. */
export class RowSets {
  private readonly byGrid = new Map<Grid, { set: RowSet; reattach(): void }>();
  private readonly unsaved = new Set<RowSet>();
  private readonly stored: Collection<RowId[]>;
  readonly guests: GuestSelections;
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
      ...SCOPED,
    });
    this.guests = new GuestSelections(context, this.stored, (set) => this.changed(set));
  }

  current(): RowSet {
    const grid = gridsOf(this.context).active();
    const set = (grid && this.setOf(grid)) ?? this.loose;
    // An adapter that reports no changes is asked at each use, and a page's checkboxes report only clicks.
    const isSilent =
      !set.adapter?.can('onChange') || (grid?.isAuto && set.adapter.can('getSelectionBoxes'));
    if (set.adapter && isSilent && set.pull('selection')) this.changed(set);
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
    this.guests.start(lifetime);
    gridsOf(context).each(lifetime, (grid, life) => this.serve(grid, life));
    this.saveSoon = lifetime.throttle(SAVE_DELAY_MS, () => this.save());
    lifetime.listen(window, 'pagehide', () => this.save());
    lifetime.add(() => this.save());
    lifetime.add(gridWishesOf(context).add(() => this.guests.isAwaited()));
  }

  /** A grid that stays while the address names another list gets that list's selection. */
  private setOf(grid: Grid): RowSet | undefined {
    const served = this.byGrid.get(grid);
    if (served && served.set.storageKey !== grid.storageKey) served.reattach();
    return this.byGrid.get(grid)?.set;
  }

  private serve(grid: Grid, lifetime: Lifetime): void {
    const attached = new Lifetime();
    const reattach = (): void => {
      const hadRows = this.byGrid.get(grid)?.set.ids.size;
      attached.end();
      this.save();
      const set = grid.isAuto ? this.guests.attach(grid, attached) : this.setForApp(grid);
      this.byGrid.set(grid, { set, reattach });
      if (this.isLooseFresh && this.byGrid.size === 1) this.handLooseTo(set);
      set.pull('selection');
      if (set.ids.size) set.push();
      if (set.ids.size || hadRows) this.changed(set);
    };
    lifetime.add(() => {
      attached.end();
      this.byGrid.delete(grid);
    });
    reattach();
    lifetime.add(
      this.context.bus.watch('grid:changed', ({ gridId, change }) => {
        const set = gridId === grid.id && change !== 'state' ? this.setOf(grid) : undefined;
        if (set?.pull(change)) this.changed(set);
      }),
    );
  }

  private setForApp({ storageKey, adapter }: Grid): RowSet {
    const set = new RowSet(storageKey, adapter);
    if (set.isLasting) this.load(set);
    return set;
  }

  private handLooseTo(set: RowSet): void {
    set.pull('selection');
    set.ask(this.loose.ids.values(), []);
    this.loose.ids.clear();
    this.unsaved.add(this.loose);
    this.isLooseFresh = false;
  }

  private load(set: RowSet): void {
    set.update(this.stored.get(set.storageKey) ?? [], []);
  }

  private save(): void {
    for (const set of this.unsaved) {
      if (set instanceof GuestRowSet) this.guests.save(set);
      else if (set.ids.size && set.isLasting)
        this.stored.set(set.storageKey, [...set.ids.values()]);
      else this.stored.delete(set.storageKey);
    }
    this.unsaved.clear();
  }
}
