import { checksum, type Collection, type Store } from '@ctrlk/core';
import type { Base, Sides } from './decide.js';
import { DELETED, revisionsOf, versionOf, type Lineage, type Version } from './versions.js';

interface Entry {
  base?: Base;
  /** What was sent since, with no answer yet. The account may have it all the same. */
  sent: Base[];
  /** The record's print as the first release last synced it. */
  oldPrint?: string;
}

const COLLECTIONS = [
  'keys',
  'aliases',
  'views',
  'macros',
  'settings',
  'taught',
  'profiles',
  'favourites',
  'texts',
];
const MOST_SENT = 3;
const DELETION_KEPT_MS = 180 * 24 * 60 * 60 * 1000;

export const isSyncedKey = (key: string): boolean =>
  COLLECTIONS.some((name) => key.startsWith(`${name}:`));

/** This browser's side: the records, and what it knows of each one's revisions. */
export class Ledger {
  private readonly entries: Collection<Entry>;
  private readonly deletions: Collection<number>;
  private readonly oldChecksums: Collection<string>;

  constructor(private readonly storage: Store) {
    const common = { version: 1, background: true };
    this.entries = storage.collection({ ...common, name: 'revisions', isValid: isEntry });
    this.deletions = storage.collection({
      ...common,
      name: 'deleted',
      isValid: (data): data is number => typeof data === 'number',
    });
    this.oldChecksums = storage.collection({
      ...common,
      name: 'synced',
      isValid: (data): data is string => typeof data === 'string',
    });
  }

  keys(): string[] {
    const prefix = this.storage.prefix();
    const stored = this.storage.keys(prefix).map((key) => key.slice(prefix.length));
    return [
      ...new Set([...stored, ...this.entries.entries().keys(), ...this.deletions.entries().keys()]),
    ].filter(isSyncedKey);
  }

  text(key: string): string | null {
    return this.storage.read(this.storage.prefix() + key);
  }

  isStored(key: string): boolean {
    return this.storage.isStored(this.storage.prefix() + key);
  }

  /** Changes whenever this or another tab learns something about a record. */
  stateOf(key: string): string {
    return JSON.stringify(this.entries.get(key) ?? null);
  }

  base(key: string): Base | undefined {
    return this.entries.get(key)?.base;
  }

  /** Nothing for a record that is corrupt here, which stays as it is. */
  sides(key: string, there: Sides['there']): Sides | undefined {
    const text = this.text(key);
    const { base: agreed, sent = [], oldPrint } = this.entries.get(key) ?? {};
    const base = sent.find(({ revision }) => revisionsOf(there).includes(revision)) ?? agreed;
    const deletedAt =
      this.deletions.get(key) ?? (agreed?.print === DELETED ? agreed.editedAt : undefined);
    const here =
      text !== null || deletedAt !== undefined ? versionOf(key, text, deletedAt) : undefined;
    if (text !== null && !here) return undefined;
    return { here, there, base, oldPrint, oldChecksum: this.oldChecksums.get(key) };
  }

  /** Call it before the user can open a view, after which its text is not the one that was synced. */
  noteFirstReleaseRecords(): void {
    for (const [key, old] of this.oldChecksums.entries()) {
      const text = this.text(key);
      if (text === null || checksum(text) !== old || this.entries.get(key)) continue;
      this.write(key, { sent: [], oldPrint: versionOf(key, text)?.print });
    }
  }

  /** Puts a record here as if another tab had written it. */
  receive(key: string, value: string | null): void {
    this.storage.receive(this.storage.prefix() + key, value);
  }

  noteSending(key: string, next: Base): void {
    const { base, sent = [] } = this.entries.get(key) ?? {};
    const others = sent.filter(({ revision }) => revision !== next.revision);
    this.write(key, { base, sent: [next, ...others].slice(0, MOST_SENT) });
  }

  isSending(key: string, revision: string): boolean {
    return Boolean(this.entries.get(key)?.sent.some((each) => each.revision === revision));
  }

  agree(key: string, base: Base): void {
    this.write(key, { base, sent: [] });
    if (!this.isStored(key)) return;
    // A tab of the first release that is still open would otherwise send its copy as an edit.
    const text = this.text(key);
    if (text === null && this.oldChecksums.get(key)) this.oldChecksums.delete(key);
    else if (text !== null && this.hasOldChecksums()) this.oldChecksums.set(key, checksum(text));
    const isPending = text === null && base.print !== DELETED;
    if (this.deletions.get(key) && !isPending) this.deletions.delete(key);
  }

  /** Tries again to store what is in memory only, and forgets a deletion that every browser has long heard of. */
  tidy(key: string): void {
    const entry = this.entries.get(key);
    if (!this.isStored(key)) {
      this.receive(key, this.text(key));
      if (entry) this.write(key, entry);
    }
    const isOld =
      entry?.base?.print === DELETED && Date.now() - entry.base.editedAt > DELETION_KEPT_MS;
    if (isOld && this.text(key) === null) this.entries.delete(key);
  }

  private hasOldChecksums(): boolean {
    return this.storage.keys(`${this.storage.prefix()}synced:`).length > 0;
  }

  /** After a reload the stored record is back, and what is known of it must be what was known then. */
  private write(key: string, entry: Entry): void {
    if (this.isStored(key)) this.entries.set(key, entry, { isEdit: false });
    else this.entries.holdInMemory(key, entry);
  }
}

export function baseOf(
  { content, print, editedAt }: Version,
  { revision, history }: Lineage,
): Base {
  return { revision, history, content, print, editedAt };
}

function isEntry(data: unknown): data is Entry {
  const { base, sent } = (data ?? {}) as Partial<Entry>;
  const isBase = (each: Base): boolean =>
    typeof each?.revision === 'string' && Array.isArray(each.history);
  return Array.isArray(sent) && sent.every(isBase) && (!base || isBase(base));
}
