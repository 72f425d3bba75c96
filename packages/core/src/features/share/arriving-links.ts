import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { placeOf } from '../../page/screens/address.js';
import { applyOnArrival } from './shared-address.js';
import { splitLink } from './link-url.js';
import { keepLinkThroughSignIn } from './parked-links.js';
import type { ViewShare } from './view-share.js';
import { afterRouting } from '../../services/addresses.js';

/** Applies a link that the page opens with, one pasted into the open tab, and one that sign-in dropped. */
export function applyArrivingLinks(context: Context, lifetime: Lifetime, share: ViewShare): void {
  applyOnArrival(context, lifetime);
  lifetime.listen<HashChangeEvent>(window, 'hashchange', ({ oldURL, newURL }) => {
    // The event's URL, since a router that heard it first may have rewritten the address.
    const apply = (): boolean => share.apply(newURL || location.href, oldURL);
    const link = splitLink(newURL ?? '');
    if (link && oldURL && link.rest !== oldURL) afterRouting(context, lifetime, apply);
    else apply();
  });
  share.apply(location.href, formerAddress());
  keepLinkThroughSignIn(context, lifetime, share);
}

/** Where this tab was before, if that was the same screen. */
function formerAddress(): string | undefined {
  const { navigation } = window as { navigation?: { activation?: { from?: { url?: string } } } };
  const url = navigation?.activation?.from?.url ?? document.referrer;
  return url.startsWith(`${location.origin}/`) && placeOf(url) === placeOf() ? url : undefined;
}
