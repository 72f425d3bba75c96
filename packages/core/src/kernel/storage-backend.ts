import { isRecord } from './values.js';

/** The part of Web Storage that CtrlK needs. `key` and `length` may be left out. */
export interface StorageLike {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
  key?(index: number): string | null;
  readonly length?: number;
}

export type StorageOption = 'local' | 'session' | 'memory' | false | StorageLike;

export interface Backend {
  get(key: string): string | null;
  /** `null` removes the key. */
  set(key: string, value: string | null): void;
  keys(): string[];
}

const KEY_LIST = 'ctrlk:keys';

/** What `'local'` and `'session'` stand for. The extension puts its own storage in the place of the first. */
export const webStorage: Record<'local' | 'session', () => StorageLike> = {
  local: () => localStorage,
  session: () => sessionStorage,
};

export function isStorageOption(value: unknown): value is StorageOption {
  if (!isRecord(value)) return ['local', 'session', 'memory', false].includes(value as string);
  return ['getItem', 'setItem', 'removeItem'].every((name) => typeof value[name] === 'function');
}

/** Throws where the browser blocks storage. Writes nothing, so a full storage still opens. */
export function openBackend(option: 'local' | 'session' | StorageLike): Backend {
  const storage = typeof option === 'string' ? webStorage[option]() : option;
  storage.getItem(KEY_LIST);
  const get = (key: string): string | null => storage.getItem(key) ?? null;
  const set = (key: string, value: string | null): void =>
    value === null ? storage.removeItem(key) : storage.setItem(key, value);
  if (storage.key) {
    const keys = (): string[] =>
      Array.from({ length: storage.length ?? 0 }, (_, index) => storage.key?.(index) ?? '');
    return { get, set, keys };
  }
  // This storage cannot list its keys, so the list is kept beside them, one a line.
  const keys = (): string[] => get(KEY_LIST)?.split('\n') ?? [];
  return {
    get,
    keys,
    set(key, value) {
      set(key, value);
      const others = keys().filter((known) => known !== key);
      set(KEY_LIST, (value === null ? others : [...others, key]).join('\n'));
    },
  };
}
