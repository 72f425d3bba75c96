import { CtrlKError, type DensityLevel, type Dispose, type RowId } from '@ctrlk/core';
import type { CtrlK } from './shared-instance.js';

/** A value that a binding shows. `get` returns the same object until it changes. */
export interface Observable<T> {
  get(): T;
  /** What a server renders, and so what hydration starts from. */
  readonly initial: T;
  subscribe(onChange: () => void): Dispose;
}

export interface Keybinding {
  shortcut: string | null;
  /** As the platform writes it. Empty when there is no key. */
  formatted: string;
}

export interface SelectionActions {
  select(ids: RowId | Iterable<RowId>): void;
  deselect(ids: RowId | Iterable<RowId>): void;
  toggle(id: RowId): void;
  clear(): void;
}

export function featureOf<Name extends keyof CtrlK>(instance: CtrlK, name: Name): CtrlK[Name] {
  if (instance[name]) return instance[name];
  throw new CtrlKError(
    'invalid-argument',
    `This needs the "${name}" feature. Pass it to createCtrlK({ features }).`,
  );
}

function observe<T>(
  instance: CtrlK,
  events: string[],
  initial: T,
  read: () => T,
  isSame: (a: T, b: T) => boolean = Object.is,
): Observable<T> {
  let known: { value: T } | undefined;
  const update = (): T => {
    const value = read();
    if (!known || !isSame(known.value, value))
      known = { value: isSame(initial, value) ? initial : value };
    return known.value;
  };
  return {
    initial,
    get: () => (known ? known.value : update()),
    subscribe(onChange) {
      const check = (): void => {
        if (known?.value !== update()) onChange();
      };
      const stops = ['ctrlk:initialized', ...events].map((event) =>
        instance.bus.watch(event, check),
      );
      check();
      return () => stops.forEach((stop) => stop());
    },
  };
}

export function observeDensity(instance: CtrlK): Observable<DensityLevel> {
  return observe<DensityLevel>(instance, ['density:changed'], 'comfortable', () =>
    featureOf(instance, 'density').get(),
  );
}

export function observeSelection(instance: CtrlK): Observable<ReadonlySet<RowId>> {
  const events = ['selection:counted', 'grid:activated', 'grid:detached'];
  const isSame = (a: ReadonlySet<RowId>, b: ReadonlySet<RowId>): boolean =>
    a.size === b.size && [...a].every((id) => b.has(id));
  return observe(
    instance,
    events,
    new Set(),
    () => featureOf(instance, 'selection').getSelected(),
    isSame,
  );
}

export function selectionActions(instance: CtrlK): SelectionActions {
  return {
    select: (ids) => featureOf(instance, 'selection').select(ids),
    deselect: (ids) => featureOf(instance, 'selection').deselect(ids),
    toggle: (id) => featureOf(instance, 'selection').toggle(id),
    clear: () => featureOf(instance, 'selection').clear(),
  };
}

/** The key of a command, or given `keys`, those keys as they are written here. */
export function observeKeybinding(
  instance: CtrlK,
  { command = '', keys }: { command?: string; keys?: string },
): Observable<Keybinding> {
  const read = (): Keybinding => {
    const shortcut = keys ?? instance.keys.shortcutOf(command);
    return { shortcut, formatted: shortcut ? instance.keys.format(shortcut) : '' };
  };
  const isSame = (a: Keybinding, b: Keybinding): boolean =>
    a.shortcut === b.shortcut && a.formatted === b.formatted;
  return observe(
    instance,
    ['shortcut:rebound', 'locale:changed'],
    { shortcut: keys ?? null, formatted: keys ?? '' },
    read,
    isSame,
  );
}

/** The key joins views at the first subscription, which never happens on a server. */
export function observeViewValue<T>(
  instance: CtrlK,
  key: string,
  initial: T,
  options?: { isForField?: boolean },
): Observable<T> & { set(next: T | ((previous: T) => T)): void } {
  const values = (): CtrlK['views']['values'] => featureOf(instance, 'views').values;
  const observable = observe(instance, ['view:value-changed'], initial, () =>
    values().get(key, initial),
  );
  return {
    ...observable,
    subscribe(onChange) {
      values().define(key, initial, options);
      return observable.subscribe(onChange);
    },
    set(next) {
      values().define(key, initial, options);
      values().set(
        key,
        typeof next === 'function'
          ? (next as (previous: T) => T)(values().get(key, initial))
          : next,
      );
    },
  };
}
