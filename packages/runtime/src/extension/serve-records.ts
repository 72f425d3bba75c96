import { hear, send, type Change } from './channel.js';
import { chrome, logError } from './chrome.js';
import { bringFromSite, handToSite } from './migrate-site-storage.js';
import { hasRoom, isRecordKey } from './record-limits.js';
import { shelfOf } from './stored-records.js';

/** Gives the page's CtrlK the records of this origin, stores what it writes, and tells it what other tabs write. */
export function serveRecords(): void {
  // A private window must leave nothing behind, and a sandboxed page has no origin to own records.
  if (chrome.extension.inIncognitoContext || origin === 'null') {
    hear('hello', () => send('records', null));
    return;
  }
  const shelf = shelfOf('record', origin);
  const records = new Map<string, string>();
  /** For each key that this page has written, how many writes it had made by then. */
  const writtenAt = new Map<string, number>();
  let writes = 0;
  let state: 'loading' | 'loaded' | 'unreadable' = 'loading';

  function note([key, value]: Change): void {
    if (value === null) records.delete(key);
    else records.set(key, value);
  }

  /** The browser reads and writes in order, so a read is out of date only for what this page wrote after it began. */
  async function takeIn(read: () => Promise<Change[]>): Promise<void> {
    const began = writes;
    const news = (await read()).filter(
      ([key, value]) => (writtenAt.get(key) ?? 0) <= began && (records.get(key) ?? null) !== value,
    );
    news.forEach(note);
    if (news.length && state === 'loaded') send('changed', news);
  }

  async function readAll(): Promise<Change[]> {
    const known = [...records.keys()];
    const leftBehind = await bringFromSite();
    const stored = new Map([...(await shelf.readAll()), ...leftBehind]);
    return [
      ...stored,
      ...known.filter((key) => !stored.has(key)).map((key): Change => [key, null]),
    ];
  }

  async function write([key, value]: Change): Promise<void> {
    if (value !== null && !hasRoom(records, key, value)) throw new Error('The storage is full.');
    writtenAt.set(key, ++writes);
    note([key, value]);
    if (chrome.runtime?.id) await shelf.write([[key, value]]);
    // An update has cut this page off from the extension. The next page brings the record along.
    else if (value !== null) localStorage.setItem(key, value);
    else throw new Error('The extension was updated or removed.');
  }

  function answer(): void {
    if (state !== 'loading') send('records', state === 'loaded' ? [...records] : null);
  }

  // Where the extension's storage cannot be read, the page goes on with the site's.
  const loaded = takeIn(readAll)
    .then(
      () => (state = 'loaded'),
      (error: unknown) => {
        logError(error);
        state = 'unreadable';
      },
    )
    .then(answer);

  hear('hello', answer);
  hear('write', ([key, value]) => {
    if (isRecordKey(key) && (value === null || typeof value === 'string'))
      write([key, value]).catch(() => send('refused', key));
  });
  hear('gave-way', () => {
    loaded.then(() => handToSite(records)).catch(logError);
  });
  chrome.storage.onChanged.addListener((changes) => {
    const keys = shelf.keysAmong(Object.keys(changes));
    if (keys.length) takeIn(() => shelf.read(keys)).catch(logError);
  });
  // A page that Back brings out of the cache has heard nothing meanwhile.
  window.addEventListener('pageshow', ({ persisted }) => {
    if (persisted && chrome.runtime?.id) takeIn(readAll).catch(logError);
  });
}
