import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { isRecord } from '../kernel/values.js';
import { readAddress } from '../page/screens/address.js';
import {
  addressNow,
  isListAddress,
  urlFor,
  type ListAddress,
} from '../page/screens/list-address.js';
import { navigationOf } from '../page/screens/navigation.js';
import { PageActivity } from '../page/settling/activity.js';
import { gridsOf } from './attached-grids.js';
import { pageWatcherOf, sharedService } from './shared.js';
import { tabStore } from './tab-store.js';
import { isScopeThePath } from './view-services.js';

/** A page that loads later than this was not opened for the view. */
const ARRIVAL_MS = 60_000;

/** Nothing on a screen with no list, or where the app names its screens itself. */
export function addressOfList(context: Context): ListAddress | undefined {
  return isScopeThePath(context) && gridsOf(context).all().length ? addressNow() : undefined;
}

/** Where a view's address leads. Nothing if the page is there. */
export function urlOfList(context: Context, address: unknown): string | undefined {
  return isListAddress(address) && isScopeThePath(context) ? urlFor(address) : undefined;
}

/** Runs a task once the app has drawn the list of a new hash. Until then it may still show the old one. */
export function afterRouting(context: Context, lifetime: Lifetime, task: () => void): void {
  const watching = new Lifetime();
  let isOver = false;
  watching.add(() => (isOver = true));
  const end = lifetime.add(() => watching.end());
  void new PageActivity(pageWatcherOf(context), watching).rest('answer').then(() => {
    if (isOver) return;
    end();
    task();
  });
}

/** The query that a view asked for, where the app sent the page on to another. The list's restore takes it. */
export const redirectedOf = /* @__PURE__ */ sharedService('redirected-view', () => ({ query: '' }));

/** Returns how to go to another address with a view, which `onArrival` gets there. */
export function travelWith<View>(
  context: Context,
  lifetime: Lifetime,
  name: string,
  onArrival: (view: View) => void,
): (url: string, view: View) => void {
  const awaited = tabStore(context).collection({
    name,
    version: 1,
    isValid: (data): data is { view: View; at: number; query?: string } =>
      isRecord(data) && isRecord(data.view) && typeof data.at === 'number',
  });
  const arrive = (): void => {
    const { view, at = 0, query = '' } = awaited.get(location.pathname) ?? {};
    if (!view) return;
    awaited.delete(location.pathname);
    if (Date.now() - at > ARRIVAL_MS) return;
    if (navigationOf().redirectCount) redirectedOf(context).query = query;
    onArrival(view);
  };
  lifetime.add(context.bus.watch('ctrlk:initialized', arrive));
  lifetime.listen(window, 'hashchange', () => {
    if (awaited.get(location.pathname)) afterRouting(context, lifetime, arrive);
  });
  return (url, view) => {
    const { path, query } = readAddress(url);
    awaited.set(path, { view, at: Date.now(), query });
    location.assign(url);
  };
}
