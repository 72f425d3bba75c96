import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { isRecord } from '../kernel/values.js';
import {
  addressNow,
  isListAddress,
  urlFor,
  type ListAddress,
} from '../page/screens/list-address.js';
import { gridsOf } from './attached-grids.js';
import { tabStore } from './tab-store.js';
import { isScopeThePath } from './view-services.js';

/** A page that loads later than this was not opened for the view. */
const ARRIVAL_MS = 60_000;
/** Time for a router to draw the list of a new hash. */
const ROUTE_MS = 100;

/** Nothing on a screen with no list, or where the app names its screens itself. */
export function addressOfList(context: Context): ListAddress | undefined {
  return isScopeThePath(context) && gridsOf(context).all().length ? addressNow() : undefined;
}

/** Where a view's address leads. Nothing if the page is there. */
export function urlOfList(context: Context, address: unknown): string | undefined {
  return isListAddress(address) && isScopeThePath(context) ? urlFor(address) : undefined;
}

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
    isValid: (data): data is { view: View; at: number } =>
      isRecord(data) && isRecord(data.view) && typeof data.at === 'number',
  });
  const arrive = (): void => {
    const { view, at = 0 } = awaited.get(location.pathname) ?? {};
    if (!view) return;
    awaited.delete(location.pathname);
    if (Date.now() - at < ARRIVAL_MS) onArrival(view);
  };
  lifetime.add(context.bus.watch('ctrlk:initialized', arrive));
  lifetime.listen(window, 'hashchange', () => lifetime.delay(ROUTE_MS, arrive));
  return (url, view) => {
    awaited.set(location.pathname, { view, at: Date.now() });
    location.assign(url);
  };
}
