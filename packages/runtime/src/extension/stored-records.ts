import type { Change } from './channel.js';
import { chrome } from './chrome.js';

/**
 * A shelf holds one kind of item for one origin, each under `<kind> <origin> <key>` in the extension's
 * storage. With a key for each, two tabs that write at the same moment keep both records.
 */
export interface Shelf {
  /** Our keys among those of the extension's storage. */
  keysAmong(stored: string[]): string[];
  read(keys: string[]): Promise<Change[]>;
  readAll(): Promise<Map<string, string>>;
  /** Asks the browser before it returns, so that a write outlasts the page that made it. */
  write(changes: Change[]): Promise<unknown>;
}

const { local } = chrome.storage;

const allKeys = async (): Promise<string[]> =>
  (await local.getKeys?.()) ?? Object.keys(await local.get(null));

/** `record` is what users save. `copied` has the checksum of each copy in the site's own storage that is dealt with. */
export function shelfOf(kind: 'record' | 'copied', origin: string): Shelf {
  const prefix = `${kind} ${origin} `;
  const shelf: Shelf = {
    keysAmong: (stored) =>
      stored.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)),
    async read(keys) {
      const items = await local.get(keys.map((key) => prefix + key));
      return keys.map((key) => [key, (items[prefix + key] as string | undefined) ?? null]);
    },
    async readAll() {
      const changes = await shelf.read(shelf.keysAmong(await allKeys()));
      return new Map(changes.filter((change): change is [string, string] => change[1] !== null));
    },
    async write(changes) {
      const kept = changes.flatMap(([key, value]) =>
        value === null ? [] : [[prefix + key, value]],
      );
      const gone = changes.flatMap(([key, value]) => (value === null ? prefix + key : []));
      return Promise.all([
        gone.length && local.remove(gone),
        kept.length && local.set(Object.fromEntries(kept)),
      ]);
    },
  };
  return shelf;
}

export async function originsWithRecords(): Promise<string[]> {
  const origins = (await allKeys()).flatMap((key) => /^record (\S+) /.exec(key)?.[1] ?? []);
  return [...new Set(origins)].sort();
}

export async function deleteRecordsOf(origin: string): Promise<void> {
  const shelf = shelfOf('record', origin);
  await shelf.write(shelf.keysAmong(await allKeys()).map((key) => [key, null]));
}
