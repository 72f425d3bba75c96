import { queryAll } from '../../dom/roots.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { pause } from '../../kernel/wait-for.js';
import { sign } from '../../signs/table.js';

/** How long each kind of thing must stay the same to count as settled, and how long to wait at most. */
export const SETTLING = {
  /** An element that slides in. */
  motion: { quietMs: 30, mostMs: 1500 },
  /** A list's rows, or a menu's choices. */
  rows: { quietMs: 150, mostMs: 2000 },
  /** Fields that the page sets anew in answer to another. */
  fields: { quietMs: 120, mostMs: 1000 },
  /** The page after a press, after one that saves, and after the server has answered. */
  press: { quietMs: 50, mostMs: 500 },
  save: { quietMs: 250, mostMs: 1500 },
  answer: { quietMs: 100, mostMs: 1500 },
};

export type Settling = keyof typeof SETTLING;

/** Time for a page that is known to be loading. */
export const LOADING_MS = 60_000;

const LOOK_MS = 40;

/** Whether the page draws a spinner, a mask or another sign that it is working. */
export const showsBusy = (): boolean => queryAll([document], sign('busy')).some(isRendered);

/** Waits until `look` has given the same for a moment and nothing is busy. False if that did not come in time. */
export async function settle(
  lifetime: Lifetime,
  kind: Settling,
  look: () => string,
  isBusy: () => unknown = () => false,
): Promise<boolean> {
  const { quietMs, mostMs } = SETTLING[kind];
  const start = Date.now();
  let last = { seen: look(), since: start };
  while (Date.now() - start < mostMs && (await pause(lifetime, Math.min(LOOK_MS, quietMs)))) {
    const seen = look();
    if (seen !== last.seen) last = { seen, since: Date.now() };
    else if (Date.now() - last.since >= quietMs && !isBusy()) return true;
  }
  return false;
}

/** Waits until `look` has given the same for a moment. */
export async function untilStill(lifetime: Lifetime, look: () => string): Promise<void> {
  await settle(lifetime, 'rows', look);
}

/** Waits until an element has stopped moving, as one in a dialog that slides in has not. */
export function untilAtRest(lifetime: Lifetime, element: Element): Promise<boolean> {
  return settle(lifetime, 'motion', () =>
    JSON.stringify(unshadowed(element).getBoundingClientRect()),
  );
}
