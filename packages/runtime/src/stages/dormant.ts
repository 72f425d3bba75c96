import { densityLook, IS_COMPLETE, languages, Lifetime, visits } from '@ctrlk/core';
import type { Startable } from '../from-tag.js';
import { createShared, type CtrlK } from '../shared.js';
import { IDLE_RECORDS, isNeededAtStart, KEYED_RECORDS, watchForUse } from './needs.js';
import { noting } from './noting.js';

/** The build makes this function of `later.ts` and all that only it needs. Each call evaluates them anew. */
declare const evaluateLater: () => typeof import('./later.js').later;

/**
 * An instance that starts only the density and the noting of visits, since most page loads need no more. The rest starts,
 * at once and unseen, at the first key or press, or when anybody asks for `instance`.
 */
export function createDormant(attributes: object): Startable & ReturnType<typeof createShared> {
  const shared = createShared([languages, densityLook, ...(IS_COMPLETE ? noting : [visits])]);
  const { instance } = shared;
  const waiting = new Lifetime();
  let isAwake = false;
  const wake = (pressed?: Element | null): CtrlK => {
    if (isAwake) return instance;
    isAwake = true;
    waiting.end();
    shared.add(evaluateLater(), pressed);
    return instance;
  };
  const start = (): void => {
    if (isNeededAtStart(attributes, [...IDLE_RECORDS, ...KEYED_RECORDS])) wake();
    instance.init();
    if (isAwake) return;
    watchForUse(instance, waiting, wake);
    // The page may have hidden the keydown of an Alt+K from us.
    waiting.listen(window, 'keyup', () => wake(), true);
    waiting.listen(window, 'hashchange', () => {
      if (isNeededAtStart(attributes, [...IDLE_RECORDS, ...KEYED_RECORDS])) wake();
    });
  };
  return Object.assign(Object.defineProperty(shared, 'instance', { get: wake }), { start });
}
