import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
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
    if (views.apply(name, { staysHere: true })) sayWhenShown(context, name);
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
