import type { Lifetime } from './lifetime.js';
import type { Awaitable } from './values.js';

const POLL_MS = 40;

/** The first truthy result of `look`: at once if it is there. Nothing after `ms`, or once `lifetime` ends. */
export function waitFor<T>(
  lifetime: Lifetime,
  ms: number,
  look: () => T,
): Awaitable<T | undefined> {
  const deadline = Date.now() + ms;
  const poll = (): Awaitable<T | undefined> => {
    const found = look();
    if (found || Date.now() >= deadline) return found || undefined;
    return pause(lifetime, Math.min(POLL_MS, deadline - Date.now())).then((isOver) =>
      isOver ? poll() : undefined,
    );
  };
  return poll();
}

/** Other clocks, which may end a pause before the page's own timer does. */
export const alarms = /* @__PURE__ */ new Set<(ms: number, task: () => void) => void>();

/** Resolves to true after `ms`, or to false as soon as `lifetime` ends. */
export function pause(lifetime: Lifetime, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const giveUp = lifetime.add(() => resolve(false));
    const ring = (): void => {
      resolve(true);
      giveUp();
      cancel();
    };
    const cancel = lifetime.delay(ms, ring);
    for (const alarm of alarms) alarm(ms, ring);
  });
}
