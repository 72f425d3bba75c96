import { checksum, type Context, type Lifetime } from '@ctrlk/core';
import { Refused, type Request } from './request.js';

const COLLECTIONS = ['keys', 'aliases', 'views', 'macros', 'settings'];
const SYNC_DELAY_MS = 300;
const RETRY_MS = 5000;

/**
 * Keeps the user's records in step with their account. The browser's storage stays the working
 * copy, and a checksum of each record as last synced tells which side changed, so what is done
 * offline needs no queue. Where both changed, this side wins. Returns how to ask for a sync.
 */
export function syncAccount(
  { bus, log, options, storage }: Context,
  request: Request,
  lifetime: Lifetime,
): () => void {
  const synced = storage.collection({
    name: 'synced',
    version: 1,
    background: true,
    isValid: (data): data is string => typeof data === 'string',
  });
  const refused = new Set<string>();
  const isSynced = (key: string): boolean => COLLECTIONS.some((name) => key.startsWith(`${name}:`));
  const printOf = (text: string | null): string | undefined =>
    text === null ? undefined : checksum(text);
  let isOver = false;
  let turn = Promise.resolve();
  lifetime.add(() => (isOver = true));

  async function sync(): Promise<void> {
    const [prefix, app] = [storage.prefix(), `${encodeURIComponent(options.appId)}:`];
    const isCurrent = (): boolean => !isOver && prefix === storage.prefix();
    if (!isCurrent()) return;
    // Read before asking: another tab may sync meanwhile, and make the answer out of date.
    const before = synced.entries();
    const remote = await fetchRecords(request, app);
    const keys = new Set([
      ...remote.keys(),
      ...before.keys(),
      ...storage.keys(prefix).map((key) => key.slice(prefix.length)),
    ]);
    for (const key of [...keys].filter(isSynced)) {
      if (!isCurrent()) return;
      const last = synced.get(key);
      if (last !== before.get(key)) continue;
      const [here, there] = [storage.read(prefix + key), remote.get(key) ?? null];
      const hasChangedHere = printOf(here) !== last;
      if (here !== there) {
        const isCopied = hasChangedHere
          ? await send(app + key, here)
          : storage.receive(prefix + key, there);
        if (!isCopied) continue;
      }
      const print = printOf(hasChangedHere ? here : there);
      if (!isCurrent() || print === last) continue;
      if (print) synced.set(key, print);
      else synced.delete(key);
    }
  }

  /** A record that is corrupt, or that the server will never take, stays here and holds up no other. */
  async function send(key: string, value: string | null): Promise<boolean> {
    const attempt = `${key} ${printOf(value)}`;
    if (refused.has(attempt) || (value !== null && !isJson(value))) return false;
    try {
      await (value === null
        ? request('DELETE', `/storage/${encodeURIComponent(key)}`)
        : request('PUT', `/storage/${encodeURIComponent(key)}`, { value }));
      return true;
    } catch (error) {
      if (!(error instanceof Refused && [400, 409, 413, 414].includes(error.status))) throw error;
      refused.add(attempt);
      bus.emit('error', { error, source: 'account', notice: error.message });
      return false;
    }
  }

  const run = (): void => {
    turn = turn.then(sync).catch((error: unknown) => {
      log('info', 'The account could not be reached. Changes are kept, and sent later.', error);
      retryLater();
    });
  };
  const [syncSoon, retryLater] = [
    lifetime.throttle(SYNC_DELAY_MS, run),
    lifetime.throttle(RETRY_MS, run),
  ];
  lifetime.add(
    bus.watch(
      'storage:written',
      ({ key }) => isSynced(key.slice(storage.prefix().length)) && syncSoon(),
    ),
  );
  lifetime.add(bus.watch('ctrlk:initialized', syncSoon));
  syncSoon();
  return syncSoon;
}

/** The account's records of one app. A wrong answer throws, or it would read as if all were deleted. */
async function fetchRecords(request: Request, app: string): Promise<Map<string, string>> {
  const { entries } = await request<{ entries: { key: string; value: string }[] }>(
    'GET',
    '/storage',
  );
  if (entries.some(({ value }) => typeof value !== 'string'))
    throw new Error('The server sent a record that is no text.');
  return new Map(
    entries
      .filter(({ key }) => key.startsWith(app))
      .map(({ key, value }) => [key.slice(app.length), value]),
  );
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
