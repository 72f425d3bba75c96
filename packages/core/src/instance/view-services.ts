import { Grids } from '../grid/grids.js';
import { Registrations } from '../kernel/registrations.js';
import { ViewSlices, type ViewState } from '../kernel/view-state.js';
import { ROOT_AGE_MS } from '../page/watcher.js';
import type { Context } from './context.js';
import type { Reversal } from './reversal.js';
import { pageWatcherOf, sharedService, sharedWork } from './shared.js';

const LOOK_DELAY_MS = 100;

export const slicesOf = /* @__PURE__ */ sharedService('slices', (context) => {
  return new ViewSlices(context, () => {
    const { viewScope } = context.options;
    return String((typeof viewScope === 'function' ? viewScope() : viewScope) ?? '');
  });
});

export const gridsOf = /* @__PURE__ */ sharedService(
  'grids',
  (context) => new Grids(context.bus, slicesOf(context)),
);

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
