import { IS_COMPLETE } from '../build-kind.js';
import type { Context } from '../instance/context.js';
import { Lifetime } from '../kernel/lifetime.js';
import { isPromise, type Awaitable } from '../kernel/values.js';
import { holdKeys } from '../ui/held-keys.js';

/** Tells the user that code has failed to load, and offers another try. */
export function offerAnotherTry(
  { bus, i18n, ui }: Context,
  error: unknown,
  run: () => unknown,
): void {
  bus.emit('error', { error, source: 'load' });
  const actions = [{ title: i18n.t('load.again'), run }];
  ui.notify(i18n.t('load.failed'), { key: 'load', kind: 'error', actions });
}

/**
 * Does what the user asked for with code that may first have to load. The keys that are pressed
 * meanwhile go to whatever it opens, and Escape gives it up.
 */
export function withPart<Part>(
  context: Context,
  load: () => Awaitable<Part>,
  use: (part: Part) => unknown,
): unknown {
  const loading = load();
  // One file has no part to wait for.
  if (!IS_COMPLETE || !isPromise(loading)) return use(loading as Part);
  const holding = new Lifetime();
  let isWanted = true;
  const done = Promise.resolve(loading)
    .finally(() => holding.end())
    .then(
      (part) => (isWanted ? use(part) : undefined),
      (error: unknown) => {
        isWanted = false;
        offerAnotherTry(context, error, () => withPart(context, load, use));
      },
    );
  const hold = holdKeys(done, () => isWanted);
  holding.add(
    context.keys.dispatcher.grabbers.add((event) => {
      isWanted = event.key !== 'Escape';
      if (isWanted) hold(event);
      else holding.end();
      return true;
    }),
  );
  return done;
}
