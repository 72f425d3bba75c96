import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { andThen } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import { LOADING_MS } from '../../page/settling/settle.js';
import { gridsOf } from '../../services/attached-grids.js';
import { addressOfList, travelWith, urlOfList } from '../../services/addresses.js';
import { leaveUnlessUnsaved } from '../../services/go-to-screen.js';
import { sayWhenShown } from './say-when-shown.js';
import { ViewStateManager } from './view-state-manager.js';

/** Has views hold the address of the screen's list, and go there before the rest of them applies. */
export function followAddresses(
  context: Context,
  lifetime: Lifetime,
  views: ViewStateManager,
): void {
  const travel = travelWith<{ name: string }>(context, lifetime, 'awaited-view', ({ name }) => {
    if (!views.apply(name, { staysHere: true })) return;
    // The app may have answered the address with an error, and no list.
    const list = waitFor(lifetime, LOADING_MS, () => gridsOf(context).all().length);
    void andThen(list, (isThere) => isThere && sayWhenShown(context, name));
  });
  views.addresses = {
    read: () => addressOfList(context),
    leaveFor({ name, address }) {
      const url = urlOfList(context, address);
      if (url) leaveUnlessUnsaved(context, name, () => travel(url, { name }));
      return Boolean(url);
    },
  };
  lifetime.add(() => (views.addresses = undefined));
}
