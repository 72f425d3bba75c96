import { closestAcross, targetOf } from '../../../dom/tree.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { pressableSelector } from '../../../page/controls.js';
import { placeOf } from '../../../page/screens/address.js';
import { hearTraversal } from '../../../services/outcomes/hearing.js';

/** Time for a press to lead somewhere. */
const LEADS_MS = 400;

export interface Steering {
  /** The user is to do a step, and may go wherever it takes. */
  isUsersTurn(): boolean;
  /** The step under way may go back in the history, as it did when it was recorded. */
  mayGoBack(): boolean;
}

/** Calls `onLeave` when the user, and not a step, takes the page to another screen. */
export function watchForLeaving(
  lifetime: Lifetime,
  { isUsersTurn, mayGoBack }: Steering,
  onLeave: () => void,
): void {
  let pressedAt = -Infinity;
  const onClick = (event: Event): void => {
    const control = closestAcross(targetOf(event), `${pressableSelector()}, ctrlk-root`);
    if (!event.isTrusted || isUsersTurn() || !control || closestAcross(control, 'ctrlk-root'))
      return;
    const place = placeOf();
    const look = (): void => {
      if (placeOf() !== place) onLeave();
    };
    pressedAt = performance.now();
    for (const ms of [0, LEADS_MS]) lifetime.delay(ms, look);
  };
  lifetime.listen(window, 'click', onClick, true);
  lifetime.listen(window, 'beforeunload', () => {
    if (performance.now() - pressedAt < LEADS_MS) onLeave();
  });
  hearTraversal(lifetime, () => {
    if (!isUsersTurn() && !mayGoBack()) onLeave();
  });
}
