import { CtrlKError, groupBy, webStorage, type Plugin } from '@ctrlk/core';
import { hear, type Change } from './channel.js';
import { SiteStorage } from './site-storage.js';

/** A key without its record's id. */
const collectionOf = (key: string): string => key.slice(0, key.lastIndexOf(':'));

/**
 * Has `'local'` stand for the extension's storage, and calls `onLoaded` once the site's records have come.
 * The plugin tells an instance what other tabs write, and what could not be saved.
 */
export function useSiteRecords(onLoaded: () => void): Plugin<'siteRecords', void> {
  const storage = new SiteStorage();
  const ofSite = webStorage.local;
  let isLoaded = false;
  let listener: { changed(key: string): void; refused(): void } | undefined;
  webStorage.local = () => storage;

  const receive = (changes: Change[]): void => {
    for (const change of changes) storage.receive(change);
    // Whoever watches a collection reads all of it again, so one key of each will do.
    for (const [first] of groupBy(changes, ([key]) => collectionOf(key)).values())
      if (first) listener?.changed(first[0]);
  };
  hear('records', (records) => {
    if (isLoaded) return;
    isLoaded = true;
    if (records) receive(records);
    else webStorage.local = ofSite;
    onLoaded();
  });
  hear('changed', receive);
  hear('refused', () => listener?.refused());

  return {
    name: 'siteRecords',
    start({ bus, i18n }, lifetime) {
      listener = {
        changed: (key) => bus.emit('storage:received', { key }),
        refused() {
          const message = i18n.t('storage.failed');
          const error = new CtrlKError('storage-write-failed', message);
          bus.emit('error', { error, source: 'storage', notice: message });
        },
      };
      lifetime.add(() => (listener = undefined));
    },
  };
}
