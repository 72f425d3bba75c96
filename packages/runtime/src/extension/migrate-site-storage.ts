import { checksum } from '@ctrlk/core';
import type { Change } from './channel.js';
import { isRecordKey } from './record-limits.js';
import { shelfOf } from './stored-records.js';

// An earlier release kept the records in the site's `localStorage`, and a page's own CtrlK still does.
// So they are copied and never taken. Each is copied once, or what the user deletes would come back.

const copied = shelfOf('copied', origin);

function editedAt(record: string): number {
  try {
    return Number(JSON.parse(record).at) || 0;
  } catch {
    return 0;
  }
}

function siteRecords(): Map<string, string> {
  try {
    return new Map(Object.entries(localStorage).filter(([key]) => isRecordKey(key)));
  } catch {
    // Storage is blocked, so nothing is stored.
    return new Map();
  }
}

/** The records that have changed since they were last copied. */
async function uncopied(records: Map<string, string>): Promise<[string, string][]> {
  if (!records.size) return [];
  const sums = new Map(await copied.read([...records.keys()]));
  return [...records].filter(([key, value]) => sums.get(key) !== checksum(value));
}

/** Of two edits of one record, the later stays. */
function laterThan(others: Map<string, string>, records: [string, string][]): [string, string][] {
  return records.filter(([key, value]) => {
    const other = others.get(key);
    return other === undefined || editedAt(value) > editedAt(other);
  });
}

function noteCopied(records: [string, string][]): Promise<unknown> {
  return copied.write(records.map(([key, value]): Change => [key, checksum(value)]));
}

/** Copies what is new in the site's storage to the extension's. Returns what found no room, for which the next page tries again. */
export async function bringFromSite(): Promise<[string, string][]> {
  const fresh = await uncopied(siteRecords());
  if (!fresh.length) return [];
  const shelf = shelfOf('record', origin);
  const later = laterThan(await shelf.readAll(), fresh);
  try {
    await shelf.write(later);
    await noteCopied(fresh);
    return [];
  } catch {
    return later;
  }
}

/** Copies the other way, for a page that has a CtrlK of its own. */
export async function handToSite(records: Map<string, string>): Promise<void> {
  const fresh = laterThan(siteRecords(), await uncopied(records));
  for (const [key, value] of fresh) localStorage.setItem(key, value);
  await noteCopied(fresh);
}
