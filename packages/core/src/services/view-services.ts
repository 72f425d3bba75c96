import type { List } from '../grid/list.js';
import type { Context } from '../instance/context.js';
import { Registrations } from '../kernel/registrations.js';
import { ViewSlices, type ViewState } from '../kernel/view-state.js';
import { pathOfPage } from '../page/screens/address.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import { ListNames } from './list-names.js';
import type { Reversal } from './reversal.js';
import { pageWatcherOf, sharedService, sharedWork } from './shared.js';

const LOOK_DELAY_MS = 100;

const listNamesOf = /* @__PURE__ */ sharedService(
  'list-names',
  ({ storage }) => new ListNames(storage),
);

/** The `viewScope` option, and whether it is the page's path, at which there may be several lists. */
function scopeOption({ options: { viewScope } }: Context): { scope: string; isPath: boolean } {
  const scope = String((typeof viewScope === 'function' ? viewScope() : viewScope) ?? '');
  const isPath =
    typeof viewScope === 'function' &&
    typeof location !== 'undefined' &&
    [pathOfPage(), location.pathname].includes(scope);
  return { scope, isPath };
}

export const slicesOf = /* @__PURE__ */ sharedService('slices', (context) => {
  const slices: ViewSlices = new ViewSlices(context, () => {
    const { scope, isPath } = scopeOption(context);
    if (!isPath) return scope;
    const names = listNamesOf(context);
    if (names.isInDoubt(names.scopeAt(scope))) slices.find();
    return names.scopeAt(scope);
  });
  return slices;
});

/** Lets a grid's columns show that the query names another list than it did before. */
export function noticeList(context: Context, gridId: string, adapter: List): void {
  const { scope, isPath } = scopeOption(context);
  if (isPath && adapter.can('getColumns'))
    listNamesOf(context).notice(
      scope,
      gridId,
      adapter.getColumns().map(({ colId }) => colId),
    );
}

/** Reasons to connect a grid as soon as it appears, and not only when the user turns to it. */
export const gridWishesOf = /* @__PURE__ */ sharedService(
  'grid-wishes',
  () => new Registrations<() => unknown>(),
);

/** Follows the page only while a view or a feature waits for something to appear in it. */
export const watchForArrivals = /* @__PURE__ */ sharedWork('arrivals', (context, lifetime) => {
  const slices = slicesOf(context);
  const watcher = pageWatcherOf(context);
  const lookSoon = lifetime.throttle(LOOK_DELAY_MS, () => {
    if (
      !slices.isWaiting() &&
      !gridWishesOf(context)
        .values()
        .some((wish) => wish())
    )
      return;
    slices.find();
    watcher.roots(ROOT_AGE_MS);
  });
  lifetime.add(watcher.onStale(lookSoon));
  for (const event of ['ctrlk:initialized', 'view:restored', 'density:applied', 'grid:changed'])
    lifetime.add(context.bus.watch(event, lookSoon));
});

/** Goes back to the state that a restore replaced. */
export function viewReversal(context: Context, before: ViewState): Reversal {
  return () => viewReversal(context, slicesOf(context).restore(before, 'undo'));
}

/** Whether views are kept for each page, and so may hold its query. */
export function isScopeThePath(context: Context): boolean {
  return scopeOption(context).isPath;
}
