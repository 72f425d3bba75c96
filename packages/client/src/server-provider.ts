import type { SharedView, SharedViewInfo, ShareProvider } from '@ctrlk/core';
import { Refused, type Request } from './request.js';

export function serverProvider(request: Request): ShareProvider {
  const pathOf = (id: string): string => `/views/${encodeURIComponent(id)}`;
  return {
    save: ({ name, scope, screen, state, createdAt, expiresAt }) =>
      request('POST', '/views', {
        name,
        scope,
        screen: screen ?? undefined,
        state,
        expiresIn: expiresAt ? expiresAt - createdAt : undefined,
      }),
    load: (id) =>
      request<SharedView>('GET', pathOf(id)).catch((error: unknown) =>
        error instanceof Refused && error.status === 404 ? null : Promise.reject(error),
      ),
    countUse: (id) => request('POST', `${pathOf(id)}/uses`),
    delete: (id) => request('DELETE', pathOf(id)),
    async list() {
      // By id, since a view published meanwhile shifts the pages.
      const all = new Map<string, SharedViewInfo>();
      for (let offset: number | null = 0; offset !== null;) {
        const page: { views: SharedViewInfo[]; nextOffset: number | null } = await request(
          'GET',
          `/views?limit=200&offset=${offset}`,
        );
        for (const view of page.views) all.set(view.id, view);
        offset = page.nextOffset;
      }
      return [...all.values()];
    },
  };
}
