import type { LibraryEntry, LibraryItem, LibraryProvider } from '@ctrlk/core';
import { Refused, type Request } from './request.js';

const isMissing = (error: unknown): boolean => error instanceof Refused && error.status === 404;

/** A server from before the library answers 404, which reads as an empty one. */
export function libraryProvider(request: Request): LibraryProvider {
  const pathOf = (id: string): string => `/library/${encodeURIComponent(id)}`;
  return {
    save: (item) => request('POST', '/library', item),
    load: (id) =>
      request<LibraryItem>('GET', pathOf(id)).catch((error: unknown) =>
        isMissing(error) ? null : Promise.reject(error),
      ),
    delete: (id) => request('DELETE', pathOf(id)),
    list: () =>
      request<{ items: LibraryEntry[] }>('GET', '/library').then(
        ({ items }) => items,
        (error: unknown) => (isMissing(error) ? [] : Promise.reject(error)),
      ),
  };
}
