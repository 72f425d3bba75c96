import { type GridRow, type RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { CtrlKError, ensure, ensureFunction, ensureText } from '../../kernel/errors.js';
import type { Dispose } from '../../kernel/lifetime.js';
import { SCOPED } from '../../page/screens/migrate-scopes.js';
import { type KnownRow, areKnownRows, knownRowsOf } from '../../services/known-rows.js';
import { slicesOf } from '../../services/view-services.js';
import { GuestRowSet } from './guest-row-set.js';
import type { RowSet } from './row-set.js';
import { isIdList, RowSets } from './row-sets.js';

export interface RowSource<Row> {
  rows: Iterable<Row> | (() => Iterable<Row>);
  /** The property that holds a row's id, `id` unless given, or a function that returns it. */
  id?: keyof Row | ((row: Row) => RowId);
}

type Ids = RowId | Iterable<RowId>;

/** The selection of the grid last used. It is a set of ids, so it outlasts the grid's rows. */
export class SelectionModel {
  /** @internal */
  readonly sets: RowSets;
  private readonly named: Collection<RowId[]>;
  private readonly namedRows: Collection<KnownRow[]>;
  private source?: () => GridRow[];

  constructor(private readonly context: Context) {
    this.sets = new RowSets(context, (set) => this.announce(set));
    this.named = context.storage.collection({
      name: 'selection-sets',
      version: 1,
      isValid: isIdList,
      ...SCOPED,
    });
    this.namedRows = context.storage.collection({
      name: 'selection-set-rows',
      version: 1,
      isValid: areKnownRows,
    });
  }

  select(ids: Ids): void {
    this.update(this.sets.current(), listOf(ids), []);
  }

  deselect(ids: Ids): void {
    this.update(this.sets.current(), [], listOf(ids));
  }

  toggle(id: RowId): void {
    if (this.isSelected(id)) this.deselect(id);
    else this.select(id);
  }

  /** Makes these the selection. */
  replace(ids: Ids, set = this.sets.current()): void {
    const wanted = listOf(ids);
    if (set.pull('selection')) this.sets.changed(set);
    const kept = new Set(wanted.map(String));
    this.update(
      set,
      wanted,
      [...set.ids.keys()].filter((id) => !kept.has(id)),
    );
  }

  clear(): void {
    const set = this.sets.current();
    const spanned = set instanceof GuestRowSet && set.spansPages;
    this.replace([]);
    if (spanned) this.keepAcrossPages(false);
    this.context.bus.emit('selection:cleared');
  }

  /**
   * On a grid that connected by itself, makes the rows that are ticked by hand last, and gives a
   * plain form's action those of other pages too. Off, only this page's ticks remain.
   */
  keepAcrossPages(isOn = true): void {
    const set = this.sets.current();
    if (!(set instanceof GuestRowSet)) return;
    set.spansPages = isOn;
    if (isOn) set.keep();
    else set.release();
    set.push();
    this.sets.changed(set);
  }

  /** Brings back the last selection of a grid that connected by itself. False if there is none. */
  restore(): boolean {
    const offer = this.sets.guests.offerFor(this.sets.current());
    if (offer) this.replace(offer);
    return Boolean(offer);
  }

  /** A copy. */
  getSelected(): Set<RowId> {
    return new Set(this.sets.current().ids.values());
  }

  count(): number {
    return this.sets.current().ids.size;
  }

  isSelected(id: RowId): boolean {
    return this.sets.current().ids.has(String(id));
  }

  /** Selects the rows that pass, of the source or else all that the grid has loaded. Returns how many. */
  where<Row = Record<string, unknown>>(
    predicate: (row: Row) => unknown,
    { additive = false } = {},
  ): number {
    ensureFunction(predicate, 'The predicate of where()');
    const { adapter } = this.sets.current();
    const rows =
      this.source?.() ?? (adapter?.can('getRows') ? adapter.getRows({ all: true }) : undefined);
    ensure(
      rows,
      'no-rows',
      'where() needs rows. Call selection.setSource({ rows, id }), or set a grid adapter.',
    );
    const ids = rows.filter(({ data }) => predicate(data as Row)).map(({ id }) => id);
    if (additive) this.select(ids);
    else this.replace(ids);
    return ids.length;
  }

  setSource<Row>({ rows, id = 'id' as keyof Row }: RowSource<Row>): Dispose {
    ensure(
      rows && (typeof rows === 'function' || Symbol.iterator in Object(rows)),
      'invalid-argument',
      'A source needs rows: a list, or a function that returns one.',
    );
    const source = (): GridRow[] =>
      Array.from(typeof rows === 'function' ? rows() : rows, (data) => ({
        data,
        id: typeof id === 'function' ? id(data) : (data[id] as RowId),
      }));
    this.source = source;
    return () => {
      if (this.source === source) this.source = undefined;
    };
  }

  saveAs(name: string): void {
    ensureText(name, 'The name of a set');
    const [id, set] = [this.prefix() + name, this.sets.current()];
    const isGuest = set instanceof GuestRowSet && set.adapter.getSelectionBoxes().size > 0;
    this.named.set(id, [...set.ids.values()]);
    if (isGuest)
      this.namedRows.set(id, [
        ...knownRowsOf(set.adapter, (row) => set.ids.has(row)),
        ...set.known.values(),
      ]);
    else this.namedRows.delete(id);
    this.context.bus.emit('selection:set-saved', { name });
  }

  /** The named sets of this screen. */
  listSets(): { name: string; count: number }[] {
    const prefix = this.prefix();
    const sets = Array.from(this.named.entries(prefix), ([id, ids]) => ({
      name: id.slice(prefix.length),
      count: ids.length,
    }));
    return sets.sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Returns a function that brings it back. */
  deleteSet(name: string): Dispose {
    const [id, ids] = [this.prefix() + name, this.setNamed(name)];
    const rows = this.namedRows.get(id);
    this.named.delete(id);
    this.namedRows.delete(id);
    return () => {
      this.named.set(id, ids);
      if (rows) this.namedRows.set(id, rows);
    };
  }

  loadSet(name: string): Set<RowId> {
    return this.withSet(name, (ids) => this.replace(ids));
  }

  union(name: string): Set<RowId> {
    return this.withSet(name, (ids) => this.select(ids));
  }

  intersect(name: string): Set<RowId> {
    const { ids } = this.sets.current();
    this.replace(this.setNamed(name).filter((id) => ids.has(String(id))));
    return this.getSelected();
  }

  subtract(name: string): Set<RowId> {
    this.deselect(this.setNamed(name));
    return this.getSelected();
  }

  /** @internal Selects rows that may be on other pages, with what is known of them there. */
  selectWhole(select: () => void, rows: KnownRow[]): void {
    const set = this.sets.current();
    select();
    if (!(set instanceof GuestRowSet)) return;
    set.learn(rows);
    this.sets.changed(set);
  }

  private withSet(name: string, select: (ids: RowId[]) => void): Set<RowId> {
    const ids = this.setNamed(name);
    this.selectWhole(() => select(ids), this.namedRows.get(this.prefix() + name) ?? []);
    return this.getSelected();
  }

  private prefix(): string {
    return `${slicesOf(this.context).scope()}\n`;
  }

  private setNamed(name: string): RowId[] {
    const ids = this.named.get(this.prefix() + name);
    if (ids) return ids;
    throw new CtrlKError(
      'set-not-found',
      `No set is named "${name}". Save one with selection.saveAs(name).`,
    );
  }

  private update(set: RowSet, add: RowId[], remove: RowId[]): void {
    // The grid reports late, and a click just before this call must not be undone by it.
    const wasBehind = set.pull('selection');
    if (!set.ask(add, remove) && !wasBehind) return;
    set.push();
    this.sets.changed(set);
  }

  /** The ids are copied only if somebody listens, so toggling one of 100,000 rows stays cheap. */
  private announce({ ids }: RowSet): void {
    const { bus } = this.context;
    if (bus.isHeard('selection:changed'))
      bus.emit('selection:changed', { selected: [...ids.values()], count: ids.size });
    bus.emit('selection:counted');
  }
}

function listOf(ids: Ids): RowId[] {
  const list: unknown = typeof ids === 'object' && ids && Symbol.iterator in ids ? [...ids] : [ids];
  ensure(isIdList(list), 'invalid-argument', 'Row ids must be strings or numbers.');
  return list;
}
