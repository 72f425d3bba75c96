import { CtrlKError, type SharedView, type SharedViewInfo, type ShareProvider } from '@ctrlk/core';
import { Refused, type Request } from './request.js';

interface Page {
  views: SharedViewInfo[];
  nextOffset: number | null;
}

/** `userId` gives whom the server last took this browser for. Only a view's owner may remove it. */
export function serverProvider(request: Request, userId: () => string | undefined): ShareProvider {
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
      for (let offset = 0; ;) {
        const page = await request<Page | null>('GET', `/views?limit=200&offset=${offset}`);
        if (!Array.isArray(page?.views) || !page.views.every((view) => view?.id))
          throw new CtrlKError('invalid-view', 'The server did not answer with a list of views.');
        for (const view of page.views)
          all.set(view.id, { ...view, mayRemove: view.owner === (userId() ?? view.owner) });
        if (typeof page.nextOffset !== 'number' || page.nextOffset <= offset)
          return [...all.values()];
        offset = page.nextOffset;
      }
    },
  };
}
