import { type GridColumn } from '../../grid/adapter.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureText } from '../../kernel/errors.js';
import { isListOf, type Awaitable } from '../../kernel/values.js';
import { SCOPED } from '../../page/screens/migrate-scopes.js';
import { SearchIndex } from '../../search/search-index.js';
import { gridsOf } from '../../services/attached-grids.js';
import { activeAdapter } from '../../services/use-grids.js';

const isColumnList = (data: unknown): data is string[] => isListOf(data, 'string');

/** Finds, shows and bookmarks the columns of the grid last used. */
export class ColumnNavigator {
  private readonly bookmarks: Collection<string[]>;
  private readonly profiles: Collection<string[]>;
  private lastJump?: string;

  constructor(private readonly context: Context) {
    this.bookmarks = context.storage.collection({
      name: 'bookmarks',
      version: 1,
      isValid: isColumnList,
      ...SCOPED,
    });
    this.profiles = context.storage.collection({
      name: 'column-profiles',
      version: 1,
      isValid: isColumnList,
      ...SCOPED,
    });
  }

  /** In the order shown, hidden ones too. */
  list(): Required<GridColumn>[] {
    void this.load();
    return columnsOf(activeAdapter(this.context, 'getColumns'));
  }

  /** Where a grid draws only the columns in sight, `list()` has them all once this is done. */
  load(): Awaitable<void> {
    return activeAdapter(this.context, 'loadColumns')?.loadColumns();
  }

  search(query: string): Required<GridColumn>[] {
    const items = this.list().map((column) => ({
      column,
      id: column.colId,
      title: column.headerName,
    }));
    return new SearchIndex(items).search(query).items.map(({ column }) => column);
  }

  /** Shows the column if it is hidden, scrolls to it, flashes it and focuses it. */
  jumpTo(colId: string): boolean {
    const adapter: List | undefined =
      activeAdapter(this.context, 'getColumns') ??
      activeAdapter(this.context, 'ensureColumnVisible');
    // An adapter that lists no columns is taken at the caller's word.
    const column = activeAdapter(this.context, 'getColumns')
      ? columnsOf(adapter).find((each) => each.colId === colId)
      : { visible: true };
    if (!adapter || !column) return false;
    if (!column.visible) adapter.setColumnVisible(colId, true);
    adapter.ensureColumnVisible(colId);
    adapter.focusColumn(colId);
    adapter.flashCells({ columns: [colId] });
    this.lastJump = colId;
    this.context.bus.emit('column:jumped', { colId });
    return true;
  }

  /** The column with the focus, or else the one last jumped to. */
  current(): string | undefined {
    return activeAdapter(this.context, 'getFocusedCell')?.getFocusedCell()?.colId ?? this.lastJump;
  }

  /** Toggles, and returns whether the column is now bookmarked. */
  bookmark(colId: string): boolean {
    ensureText(colId, 'A column id');
    const marked = this.getBookmarks();
    const isNew = !marked.includes(colId);
    this.bookmarks.set(
      this.gridKey(),
      isNew ? [...marked, colId] : marked.filter((other) => other !== colId),
    );
    return isNew;
  }

  getBookmarks(): string[] {
    return [...(this.bookmarks.get(this.gridKey()) ?? [])];
  }

  nextBookmark(): string | undefined {
    return this.jumpToBookmark(this.list());
  }

  prevBookmark(): string | undefined {
    return this.jumpToBookmark(this.list().reverse());
  }

  setVisibilityProfile(name: string, colIds: readonly string[]): void {
    ensureText(name, 'The name of a profile');
    ensure(isColumnList(colIds), 'invalid-argument', 'A profile is an array of column ids.');
    this.profiles.set(`${this.gridKey()}\n${name}`, colIds);
  }

  listProfiles(): string[] {
    const prefix = `${this.gridKey()}\n`;
    return Array.from(this.profiles.entries(prefix).keys(), (id) => id.slice(prefix.length)).sort();
  }

  /** Returns the columns that it held. */
  deleteProfile(name: string): string[] | undefined {
    const id = `${this.gridKey()}\n${name}`;
    const colIds = this.profiles.get(id);
    this.profiles.delete(id);
    return colIds;
  }

  /** Shows the profile's columns and hides the others. False if there is no such profile, or none of its columns. */
  applyProfile(name: string): boolean {
    const wanted = this.profiles.get(`${this.gridKey()}\n${name}`) ?? [];
    const adapter = activeAdapter(this.context, 'getColumns', 'setColumnVisible');
    if (!adapter || !columnsOf(adapter).some(({ colId }) => wanted.includes(colId))) return false;
    showOnly(adapter, wanted);
    return true;
  }

  private gridKey(): string {
    const { storageKey = '', formerKey } = gridsOf(this.context).active() ?? {};
    const isUsed = (key: string): boolean =>
      Boolean(this.bookmarks.get(key)) || this.profiles.entries(`${key}\n`).size > 0;
    return formerKey && !isUsed(storageKey) && isUsed(formerKey) ? formerKey : storageKey;
  }

  private jumpToBookmark(columns: GridColumn[]): string | undefined {
    const ids = columns.map(({ colId }) => colId);
    const from = ids.indexOf(this.current() ?? '') + 1;
    const marked = this.getBookmarks();
    const next = [...ids.slice(from), ...ids.slice(0, from)].find((colId) =>
      marked.includes(colId),
    );
    return next !== undefined && this.jumpTo(next) ? next : undefined;
  }
}

function columnsOf(adapter: List | undefined): Required<GridColumn>[] {
  const columns = adapter?.getColumns() ?? [];
  return columns.map(({ colId, headerName, visible = true }) => ({
    colId,
    headerName: headerName || colId,
    visible,
  }));
}

export function showOnly(adapter: List, colIds: readonly string[]): void {
  const wanted = new Set(colIds);
  const columns = columnsOf(adapter);
  for (const visible of [true, false]) {
    const changing = columns
      .filter((column) => column.visible !== visible && wanted.has(column.colId) === visible)
      .map(({ colId }) => colId);
    adapter.setColumnsVisible(changing, visible);
  }
}
