import type { GridAdapter } from '../../grid/adapter.js';
import { Grids } from '../../grid/grids.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, ensureText } from '../../kernel/errors.js';
import type { EventBus } from '../../kernel/event-bus.js';
import { Hooks } from '../../kernel/hooks.js';
import { I18n } from '../../kernel/i18n.js';
import type { Dispose } from '../../kernel/lifetime.js';
import { Store } from '../../kernel/store.js';
import { isRecord } from '../../kernel/values.js';
import { ViewSlices, type ViewProvider, type ViewState } from '../../kernel/view-state.js';
import type { ListAddress } from '../../page/screens/list-address.js';
import { SCOPED } from '../../page/screens/migrate-scopes.js';
import { freeSlot, ViewShelf, type View } from './view-shelf.js';
import { ViewValues } from './view-values.js';

export const KEYED_SLOTS = 9;
export const MAX_NAME_LENGTH = 200;

export interface SaveOptions {
  description?: string;
  scope?: string;
  /** True unless given. With `false`, a name in use throws `view-exists`. */
  overwrite?: boolean;
}

export interface ViewSlot {
  slot: number;
  name: string;
  /** Null past slot 9. */
  shortcut: string | null;
}

export interface ViewManagerOptions {
  maxViews?: number;
  /** In memory unless given. */
  storage?: Store;
  /** @internal */
  slices?: ViewSlices;
  /** @internal */
  grids?: Grids;
}

/** These say who a view is for, and name no screen. */
const AUDIENCES = ['personal', 'team', 'org'];

export class ViewStateManager {
  /** @internal */
  readonly shelf: ViewShelf;
  /** Values that outlast the components that show them, and are part of views and links. */
  readonly values: ViewValues;
  /** @internal `leaveFor` returns whether the view is at another address, where it will be applied. */
  addresses?: { read(): ListAddress | undefined; leaveFor(view: View): boolean };
  private readonly slices: ViewSlices;
  private readonly grids: Grids;
  private readonly lastViews: Collection<ViewState>;
  private readonly savedByApp: Collection<true>;
  private maxViews = 5;

  constructor(
    private readonly bus: EventBus,
    options: ViewManagerOptions = {},
  ) {
    const { maxViews, storage = new Store(bus), slices, grids } = options;
    this.slices = slices ?? new ViewSlices({ bus, hooks: new Hooks(bus), i18n: new I18n(bus) });
    this.grids = grids ?? new Grids(bus, this.slices);
    this.values = new ViewValues(bus, this.slices);
    this.shelf = new ViewShelf(storage);
    this.lastViews = storage.collection({
      name: 'last-view',
      version: 1,
      background: true,
      isValid: isRecord,
      ...SCOPED,
    });
    this.savedByApp = storage.collection({
      name: 'last-view-by-app',
      version: 1,
      background: true,
      isValid: (data): data is true => data === true,
    });
    if (maxViews !== undefined) this.configure(maxViews);
  }

  save(name: string, options: SaveOptions = {}): View {
    ensureName(name);
    const { scope: given, overwrite = true } = options;
    const scope = given === undefined || AUDIENCES.includes(given) ? this.slices.scope() : given;
    const existing = this.find(name, scope);
    ensure(
      overwrite || !existing,
      'view-exists',
      `A view named "${name}" exists. Choose another name, or pass overwrite.`,
    );
    const description = options.description ?? existing?.description ?? '';
    const address = scope === this.slices.scope() ? this.addresses?.read() : undefined;
    return this.put({
      name,
      scope,
      description,
      state: this.capture(),
      ...(address && { address }),
    });
  }

  /** Stores a view as it is given, such as one that was deleted. It gets its old slot if that is free. */
  put(given: Omit<View, 'slot' | 'savedAt' | 'usedAt'> & Partial<View>): View {
    const { name, scope } = given;
    ensureName(name);
    const replaced = this.find(name, scope);
    const others = this.shelf.list(scope).filter((other) => other.name !== name);
    // One at most, though an import or another tab may have left more than the limit.
    const leaving = replaced
      ? []
      : leastUsed(others, Math.min(1, others.length + 1 - this.maxViews));
    const staying = others.filter((other) => !leaving.includes(other));
    const isFree = !staying.some((other) => other.slot === given.slot);
    const slot = replaced?.slot ?? ((isFree && given.slot) || freeSlot(staying));
    const now = this.shelf.now(scope);
    const view = { savedAt: now, ...given, slot, usedAt: now };
    // No view is given up for one that would be gone at the next reload.
    const evicted = this.shelf.put(view) ? leaving : [];
    this.evict(evicted, 'limit');
    const totalSaved = others.length + 1 - evicted.length;
    const { maxViews } = this;
    const counts = { totalSaved, maxViews, remaining: Math.max(0, maxViews - totalSaved) };
    this.bus.emit('view:saved', { ...slotOf(view), ...counts, evicted: evicted[0]?.name ?? null });
    return structuredClone(view);
  }

  load(name: string): boolean {
    return this.apply(name) !== undefined;
  }

  /** @internal As `load`, and returns the state from before, or `elsewhere` if the page must go to the view's address first. */
  apply(name: string, { staysHere = false } = {}): ViewState | 'elsewhere' | undefined {
    const view = this.find(name);
    if (!view) return undefined;
    if (!staysHere && this.addresses?.leaveFor(view)) return 'elsewhere';
    const before = this.slices.restore(view.state, 'view');
    this.shelf.put({ ...view, usedAt: this.shelf.now(view.scope) }, { isEdit: false });
    this.bus.emit('view:loaded', { name });
    return before;
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  get(name: string): View | undefined {
    return structuredClone(this.find(name));
  }

  /** It keeps its slot. */
  rename(name: string, newName: string): boolean {
    ensureName(newName);
    const view = this.find(name);
    if (!view || name === newName) return Boolean(view);
    ensure(
      !this.has(newName),
      'view-exists',
      `A view named "${newName}" exists. Choose another name.`,
    );
    if (this.shelf.put({ ...view, name: newName })) this.shelf.remove(view);
    this.bus.emit('view:renamed', { name: newName, previous: name });
    return true;
  }

  delete(name: string): boolean {
    const view = this.find(name);
    if (!view) return false;
    this.shelf.remove(view);
    this.bus.emit('view:deleted', { name, view });
    return true;
  }

  /** The views of this screen, by slot. */
  list(): View[] {
    return structuredClone(this.shelf.list(this.slices.scope()));
  }

  getSlots(): ViewSlot[] {
    return this.shelf.list(this.slices.scope()).map(slotOf);
  }

  capture(): ViewState {
    return this.slices.capture();
  }

  /** Keeps the present state as this screen's last, which the next `init()` restores. */
  autoSave(): void {
    this.saveLast();
    if (this.hasAutoSave()) this.savedByApp.set(this.slices.scope(), true);
  }

  /** @internal */
  isSavedByApp(): boolean {
    return this.savedByApp.get(this.slices.scope()) === true;
  }

  /** @internal A part that is not on the page now stays as it was. */
  saveLast(): void {
    const scope = this.slices.scope();
    // Density is remembered by itself, for every screen.
    const state = Object.entries(this.capture()).filter(([key]) => key !== 'density');
    if (state.length)
      this.lastViews.set(scope, { ...this.lastViews.get(scope), ...Object.fromEntries(state) });
  }

  hasAutoSave(): boolean {
    return this.lastViews.get(this.slices.scope()) !== undefined;
  }

  autoRestore(): boolean {
    const state = this.lastViews.get(this.slices.scope());
    if (state) this.slices.restore(state, 'auto');
    return Boolean(state);
  }

  /** Views of this screen past the new limit are evicted at once. */
  setMaxViews(maxViews: number): void {
    this.configure(maxViews);
    const views = this.shelf.list(this.slices.scope());
    this.evict(leastUsed(views, views.length - maxViews), 'limit-lowered');
  }

  /** @internal Evicts nothing: an app's second `init()` may be about to raise the limit again. */
  configure(maxViews: number): void {
    ensure(
      Number.isInteger(maxViews) && maxViews > 0,
      'invalid-argument',
      'maxViews must be a whole number from 1.',
    );
    this.maxViews = maxViews;
  }

  getMaxViews(): number {
    return this.maxViews;
  }

  setGridAdapter(adapter: GridAdapter, gridId?: string): Dispose {
    return this.grids.set(adapter, gridId);
  }

  registerProvider<State>(key: string, provider: ViewProvider<State>): Dispose {
    ensureText(key, 'The key of a provider');
    ensureFunction(provider?.capture, `The capture of provider "${key}"`);
    ensureFunction(provider.restore, `The restore of provider "${key}"`);
    return this.slices.register(`app:${key}`, {
      capture: () => provider.capture(),
      restore: (state) => provider.restore(state as State),
    });
  }

  private find(name: string, scope = this.slices.scope()): View | undefined {
    return this.shelf.list(scope).find((view) => view.name === name);
  }

  private evict(views: View[], reason: 'limit' | 'limit-lowered'): void {
    for (const view of views) {
      this.shelf.remove(view);
      this.bus.emit('view:evicted', { name: view.name, reason, maxViews: this.maxViews, view });
    }
  }
}

function ensureName(name: string): void {
  ensureText(name, 'The name of a view');
  ensure(
    name.length <= MAX_NAME_LENGTH,
    'invalid-argument',
    `The name of a view has at most ${MAX_NAME_LENGTH} characters.`,
  );
}

function leastUsed(views: readonly View[], count: number): View[] {
  return [...views].sort((a, b) => a.usedAt - b.usedAt).slice(0, Math.max(0, count));
}

function slotOf({ name, slot }: View): ViewSlot {
  return { name, slot, shortcut: slot <= KEYED_SLOTS ? `Ctrl+${slot}` : null };
}
