import type { GridChange, RowBox, RowId } from '../../grid/adapter.js';
import type { List } from '../../grid/list.js';
import { isListOf, isRecord } from '../../kernel/values.js';
import { areAlike, filterOfPage } from '../../page/screens/list-scope.js';
import { type KnownRow, areKnownRows, knownRowsOf } from '../../services/known-rows.js';
import { Clicks, type ButtonPress } from './clicks.js';
import { RowSet } from './row-set.js';

/** What a tab stores of a selection that CtrlK keeps. */
export interface KeptRecord {
  ids: RowId[];
  values: KnownRow[];
  /** The list's columns, so that no other list takes these ids for its own. */
  columns: string[];
  spansPages: boolean;
  /** The filters in the address under which rows were ticked. */
  filters?: string[];
  press?: ButtonPress;
}

export function isKeptRecord(data: unknown): data is KeptRecord {
  return (
    isRecord(data) &&
    isListOf(data.ids, 'string', 'number') &&
    isListOf(data.columns, 'string') &&
    isListOf(data.filters ?? [], 'string') &&
    areKnownRows(data.values)
  );
}

/** An app may take this long to show a tick that we gave it. */
const TICK_MS = 1000;
const RUNNING_NUMBER = /^\d{1,3}\.?$/;

/**
 * The selection of a grid that connected by itself. It only follows the app's ticks, until CtrlK is
 * asked for a selection; it then keeps that, and ticks its rows wherever they are drawn.
 */
export class GuestRowSet extends RowSet {
  /** Whether the user asked to keep it across pages, which a form's action then takes too. */
  spansPages = false;
  /** From when a kept selection ended until the next tick, the page's ticks are only what is left of it. */
  hasEnded = false;
  readonly known = new Map<string, KnownRow>();

  filters = new Set<string>();
  readonly clicks: Clicks;
  private isKept = false;
  private columns: string[] = [];
  /** The boxes as last seen, which tell a row that was unticked from one that was drawn again. */
  private boxes = new Map<string, RowBox>();
  /** When we ticked each row that does not show it yet. */
  private readonly awaited = new Map<string, number>();

  /** `onActed` is called when the page shows that a button has acted on these rows. */
  constructor(
    storageKey: string,
    override readonly adapter: List,
    private readonly onActed: (taken: string[]) => void,
  ) {
    super(storageKey, adapter);
    this.clicks = new Clicks(adapter);
    adapter.showSelection(false);
  }

  override get isHeld(): boolean {
    return this.isKept;
  }

  override ask(add: Iterable<RowId>, remove: Iterable<RowId>): boolean {
    const wasKept = this.isKept;
    // The app may have forgotten these since it last drew them.
    const unseen = wasKept ? [] : this.unticked();
    const hadUnseen = this.update([], unseen);
    const hasChanged = this.update(add, remove) || hadUnseen;
    if (hasChanged || this.ids.size) this.keep();
    return hasChanged || this.isKept !== wasKept;
  }

  keep(): void {
    if (!this.isKept) this.columns = this.columnsNow();
    this.isKept = true;
    this.hasEnded = false;
  }

  /** Goes back to following. The ticks on the page are the app's, and stay. */
  release(): void {
    if (this.isKept && !this.adapter.getSelectionBoxes().size && this.adapter.can('showSelection'))
      this.adapter.setSelectedRows([]);
    this.hasEnded = true;
    this.isKept = this.spansPages = false;
    this.awaited.clear();
    this.known.clear();

    this.clicks.press = undefined;
    this.filters.clear();
    this.ids.clear();
    this.update(this.selectedInGrid(), []);
    this.seen = new Set(this.ids.keys());
    this.adapter.showSelection(false);
  }

  /** The ids of the rows that the grid itself has selected. */
  ticked(): Set<string> {
    return this.seen;
  }

  /** Takes what is known of rows on other pages, and has the page's form take them too. */
  learn(rows: KnownRow[]): void {
    for (const row of rows) if (!this.known.has(row[0])) this.known.set(row[0], row);
    this.spansPages ||= this.isKept && this.unticked().some((id) => !this.adapter.hasRow(id));
  }

  /** The selected rows that the grid itself does not have selected, such as those of other pages. */
  unticked(): string[] {
    return [...this.ids.keys()].filter((id) => !this.seen.has(id));
  }

  toRecord(): KeptRecord {
    const { columns, spansPages, clicks } = this;
    const values = [...this.known.values()].filter(
      ([id, value]) => this.ids.has(id) || value === '1',
    );
    return {
      ids: [...this.ids.values()],
      values,
      columns,
      spansPages,
      filters: [...this.filters],
      press: clicks.press,
    };
  }

  resume({ ids, values, columns, spansPages, filters, press }: KeptRecord): void {
    this.ids.clear();
    this.update(ids, []);
    for (const row of values) this.known.set(row[0], row);
    Object.assign(this, { isKept: true, hasEnded: false, columns, spansPages });
    this.clicks.press = press;
    this.filters = new Set(filters);
    this.seen = new Set();
    this.boxes = new Map();
    this.pull('rows');
  }

  override push(): void {
    if (!this.isKept || !this.isSameList()) return;
    this.boxes = this.adapter.getSelectionBoxes();
    this.noteValues();
    this.clicks.ignoreDuring(() => super.push());
    for (const [id, { disabled }] of this.boxes) {
      if (!this.ids.has(id) || this.seen.has(id)) continue;
      if (disabled) this.ids.delete(id);
      else if (!this.awaited.has(id)) this.awaited.set(id, Date.now());
    }
    this.adapter.showSelection(true);
    if (!this.ids.size && !this.spansPages) this.release();
  }

  override pull(change: GridChange): boolean {
    if (this.isKept && !this.isSameList()) return false;
    const [wasKept, size, seenBefore] = [this.isKept, this.ids.size, this.seen];
    const selected = this.selectedInGrid();
    const boxes = this.adapter.getSelectionBoxes();
    this.seen = new Set(selected.map(String));
    const gone = [...seenBefore].filter((id) => !this.seen.has(id));
    const unticked = gone.filter((id) => this.wasUnticked(id, boxes, change));
    const isRedrawn = [...boxes].some(([id, box]) => this.boxes.get(id) !== box);
    const isByApp = unticked.length > 0 && !unticked.some((id) => this.clicks.isByHand(id));
    const mayBeActedOn = wasKept && (isByApp || isRedrawn || change === 'rows');
    const press = mayBeActedOn ? this.clicks.pressThatCleared(this.seen) : undefined;
    this.boxes = boxes;
    if (press) {
      this.clicks.press = undefined;
      if (press.declines) this.push();
      else this.onActed(press.ticked ?? []);
      return true;
    }
    if (change === 'selection-cleared' || (!selected.length && isByApp)) {
      this.release();
      return wasKept || size > 0;
    }
    const hasChanged = this.update(selected, [
      ...unticked,
      ...(this.isKept ? this.refused() : this.forgotten()),
    ]);
    if (selected.some((id) => !seenBefore.has(String(id)))) this.hasEnded = false;
    if (!this.isKept) return hasChanged;
    this.noteValues();
    const hasNewRows = isRedrawn || (change === 'rows' && !boxes.size);
    if (hasNewRows && this.unticked().length) this.push();
    else if (hasChanged && !this.ids.size && !this.spansPages) this.release();
    else if (hasChanged) this.adapter.showSelection(true);
    return hasChanged || size !== this.ids.size || gone.length > 0 || hasNewRows;
  }

  private wasUnticked(id: string, boxes: Map<string, RowBox>, change: GridChange): boolean {
    if (!this.isLasting) return true;
    if (boxes.has(id)) return boxes.get(id) === this.boxes.get(id);
    return change !== 'rows' && this.adapter.hasRow(id) !== false;
  }

  /** The rows whose tick the app did not take. */
  private refused(): string[] {
    const refused: string[] = [];
    for (const [id, at] of this.awaited) {
      const isWaiting = this.boxes.has(id) && !this.seen.has(id);
      if (isWaiting && Date.now() - at < TICK_MS) continue;
      this.awaited.delete(id);
      if (isWaiting) refused.push(id);
    }
    return refused;
  }

  /**
   * An app that pages in the browser holds the ticks of other pages, so they are followed until it
   * shows otherwise. A form holds only what it shows.
   */
  private forgotten(): string[] {
    const unticked = this.unticked();
    const [box] = this.boxes.values();
    const holdsOtherPages = box && !box.form && !unticked.some((id) => this.boxes.has(id));
    return holdsOtherPages ? [] : unticked;
  }

  /** An id whose box has another value now is another row's, unless the values are only places. */
  private noteValues(): void {
    const values = Array.from(this.boxes.values(), ({ value }) => value);
    const arePlaces = [0, 1].some((first) =>
      values.every((value, at) => value === String(first + at)),
    );
    const isNew = (id: string): boolean => this.ids.has(id) && !this.known.has(id);
    for (const row of knownRowsOf(this.adapter, isNew))
      if (!this.known.has(row[0])) this.known.set(row[0], row);
    for (const [id, { value = '' }] of this.boxes) {
      const [, known = value, title] = this.known.get(id) ?? [];
      if (!this.ids.has(id) || known === value) continue;
      const isPlace = known === '' || (arePlaces && !RUNNING_NUMBER.test(id));
      if (!isPlace && !this.seen.has(id)) this.ids.delete(id);
      else this.known.set(id, [id, isPlace ? '' : value, title ?? '']);
    }
    if ([...this.seen].some((id) => this.ids.has(id))) this.filters.add(filterOfPage());
    for (const [id, value] of this.known.values())
      if (!this.ids.has(id) && value !== '1') this.known.delete(id);
  }

  private columnsNow(): string[] {
    return this.adapter.getColumns().map(({ colId }) => colId);
  }

  private isSameList(): boolean {
    return areAlike(this.columns, this.columnsNow());
  }
}
