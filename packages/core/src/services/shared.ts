import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { entryOf } from '../kernel/values.js';
import { SlowReads } from '../page/slow-reads.js';
import { PageWatcher } from '../page/watcher.js';
import { sign } from '../signs/table.js';

/**
 * A service that features share: one for each instance, bundled only if a feature asks for it.
 * `destroy()` calls its `removeAll()`, if it has one.
 */
export function sharedService<T>(
  name: string,
  create: (context: Context) => T,
): (context: Context) => T {
  return (context) => entryOf(context.services, name, () => create(context)) as T;
}

/** Work that features share: it starts for the first that asks, and ends when the last is done. */
export function sharedWork(
  name: string,
  start: (context: Context, lifetime: Lifetime) => void,
): (context: Context, lifetime: Lifetime) => void {
  const stateOf = sharedService(`work:${name}`, () => ({ users: 0, running: new Lifetime() }));
  return (context, lifetime) => {
    const state = stateOf(context);
    lifetime.add(() => {
      if (!--state.users) state.running.end();
    });
    if (!state.users++) start(context, state.running);
  };
}

export const pageWatcherOf = /* @__PURE__ */ sharedService('page', ({ hooks }) => {
  hooks.add('ui:host-parts', ({ pager, dialog }) => ({
    pager: `${pager}, ${sign('pager')}`,
    dialog: `${dialog}, ${sign('openModal')}`,
  }));
  return new PageWatcher();
});

export const slowReadsOf = /* @__PURE__ */ sharedService('slow-reads', () => new SlowReads());
