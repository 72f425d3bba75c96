import type { Lifetime } from './lifetime.js';
import type { Logger } from './logger.js';
import { escapeKey, unescapeKey } from './storage-key.js';
import { isRecord } from './values.js';

export interface CollectionFormat<T> {
  name: string;
  version: number;
  isValid(data: unknown): data is T;
  /** Brings a record of an older version up to date. */
  migrate?(data: unknown, version: number): unknown;
  /** For what is saved in the background: of failures in a row, only the first shows a notice. */
  background?: boolean;
  /**
   * Where an id, or the start of one, was before its records were told apart more finely. A record
   * from that time has no edit time, and stands for each id that came of it.
   */
  inheritsFrom?(id: string): string | undefined;
  /** The same, for a record that stands for those ids whenever it was edited. */
  formerId?(id: string): string | undefined;
}

/** Every id under which an earlier release may have stored this one's record. */
export function formerIdsOf(
  format: Pick<CollectionFormat<unknown>, 'inheritsFrom' | 'formerId'>,
  id: string,
): string[] {
  const former = format.formerId?.(id);
  return [former, format.inheritsFrom?.(former ?? id)].filter((each) => each !== undefined);
}

/** What a collection needs of the store. */
export interface KeyedTexts {
  readonly log: Logger;
  prefix(): string;
  keys(prefix: string): string[];
  read(key: string): string | null;
  write(key: string, value: string | null, notify: boolean): boolean;
  holdInMemory(key: string, value: string): void;
  watch(lifetime: Lifetime, onChange: (key: string | null) => void): void;
}

interface Decoded<T> {
  data: T;
  /** When it was last edited. */
  at?: number;
}

/**
 * Versioned records, each under a key of its own. Web Storage has no lock, so this is what lets
 * two tabs write at the same moment without one erasing the other's record.
 */
export class Collection<T> {
  private readonly setAside = new Set<string>();
  /** Commands ask `when` at each keystroke, so a record is parsed only when its text changes. */
  private readonly parsed = new Map<string, { text: string; record?: Decoded<T> }>();
  private lastWriteFailed = false;

  constructor(
    private readonly store: KeyedTexts,
    private readonly format: CollectionFormat<T>,
  ) {}

  /** The result is shared between calls: copy it before changing it. */
  get(id: string): T | undefined {
    return (this.locate(id).record ?? this.inherited(id)?.record)?.data;
  }

  /** Returns false when the record could be kept in memory only. A write that is no edit keeps the edit time. */
  set(id: string, data: T, { isEdit = true } = {}): boolean {
    const { record } = this.locate(id);
    if (!isEdit && !record && this.inherited(id)) return true;
    const before = record?.at;
    const at = isEdit ? Math.max(Date.now(), (before ?? 0) + 1) : before;
    return this.write(id, JSON.stringify({ v: this.format.version, data, at }));
  }

  /** Keeps a record until the page closes, and leaves the stored one as it is. */
  holdInMemory(id: string, data: T): void {
    this.store.holdInMemory(this.locate(id).key, JSON.stringify({ v: this.format.version, data }));
  }

  delete(id: string): void {
    const older = this.inherited(id);
    if (older) this.write(older.id, null);
    this.write(id, null);
  }

  /** The records whose ids start with `idPrefix`. */
  entries(idPrefix = ''): Map<string, T> {
    const prefix = this.prefix();
    const records = new Map<string, T>();
    for (const start of [idPrefix, ...formerIdsOf(this.format, idPrefix)]) {
      for (const key of this.store.keys(prefix + escapeKey(start))) {
        const id =
          idPrefix + unescapeKey(key.slice(prefix.length).replace(/#\d+$/, '')).slice(start.length);
        const data = this.get(id);
        if (data !== undefined) records.set(id, data);
      }
    }
    return records;
  }

  /** Calls `onChange` when another tab or the user's account changes a record. */
  watch(lifetime: Lifetime, onChange: () => void): void {
    this.store.watch(lifetime, (key) => {
      if (key === null || key.startsWith(this.prefix())) onChange();
    });
  }

  private inherited(heir: string): { id: string; record: Decoded<T> } | undefined {
    for (const id of formerIdsOf(this.format, heir)) {
      const { record } = this.locate(id);
      if (record && (record.at === undefined || id === this.format.formerId?.(heir)))
        return { id, record };
    }
    return undefined;
  }

  private prefix(): string {
    return `${this.store.prefix()}${escapeKey(this.format.name)}:`;
  }

  private write(id: string, text: string | null): boolean {
    const notify = !(this.format.background && this.lastWriteFailed);
    this.lastWriteFailed = !this.store.write(this.locate(id).key, text, notify);
    return !this.lastWriteFailed;
  }

  /**
   * A corrupt or newer record stays where it is, untouched, for the release that can read it.
   * This release steps past it to `key#1`, then `key#2`.
   */
  private locate(id: string): { key: string; record?: Decoded<T> } {
    const base = this.prefix() + escapeKey(id);
    for (let step = 0; ; step++) {
      const key = step ? `${base}#${step}` : base;
      const text = this.store.read(key);
      if (text === null) {
        this.parsed.delete(key);
        return { key };
      }
      if (this.parsed.get(key)?.text !== text)
        this.parsed.set(key, { text, record: this.decode(text) });
      const record = this.parsed.get(key)?.record;
      if (record) return { key, record };
      if (!this.setAside.has(key)) {
        this.setAside.add(key);
        this.store.log('warning', `"${key}" is corrupt or from a newer CtrlK. It is set aside.`);
      }
    }
  }

  private decode(text: string): Decoded<T> | undefined {
    try {
      const record: unknown = JSON.parse(text);
      const { version } = this.format;
      if (!isRecord(record) || typeof record.v !== 'number' || record.v > version) return undefined;
      const data = record.v < version ? this.format.migrate?.(record.data, record.v) : record.data;
      const at = typeof record.at === 'number' ? record.at : undefined;
      return this.format.isValid(data) ? { data, at } : undefined;
    } catch {
      return undefined;
    }
  }
}
