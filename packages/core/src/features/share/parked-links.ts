import { whenParsed } from '../../dom/when-parsed.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { readAddress } from '../../page/screens/address.js';
import { urlOf } from '../../page/screens/list-address.js';
import { asksForPassword } from '../../page/screens/revisit.js';
import { tabStore } from '../../services/tab-store.js';
import { slicesOf } from '../../services/view-services.js';
import { joinLink, splitLink } from './link-url.js';
import { askToGo } from './shared-address.js';
import type { AppliedLink, ViewShare } from './view-share.js';

/** A page that is left this soon, with the view still waiting, was redirected. */
const REDIRECT_MS = 15_000;
const SIGN_IN_MS = 10 * 60 * 1000;
/** For a link that does not say where it leads, and so is for the first page after signing in. */
const ANY_PATH = '*';

/** Keeps a link that met a sign-in page, by the path that it leads to, and applies it there. */
export function keepLinkThroughSignIn(
  context: Context,
  lifetime: Lifetime,
  share: ViewShare,
): void {
  // For the tab and for no user, since nobody is signed in yet.
  const parked = tabStore(context, '').collection({
    name: 'parked-link',
    version: 1,
    background: true,
    isValid: (data): data is AppliedLink & { isSigningIn?: boolean } =>
      isRecord(data) && typeof data.url === 'string' && typeof data.at === 'number',
  });

  lifetime.listen(window, 'pagehide', () => {
    const { applied } = share;
    if (!applied) return;
    const { url, at, address } = applied;
    const { path } = readAddress(address ?? url);
    const isWaiting = slicesOf(context).isWaiting();
    const isAway = path !== location.pathname;
    const isSigningIn = asksForPassword() ? isAway || isWaiting : isAway && isWaiting;
    if (isSigningIn || (isWaiting && Date.now() - at < REDIRECT_MS))
      parked.set(isSigningIn && !address ? ANY_PATH : path, { ...applied, isSigningIn });
  });

  whenParsed(lifetime, () => {
    for (const [path, { url, at, address, isSigningIn }] of parked.entries()) {
      const forget = (): void => parked.delete(path);
      const isHere = path === ANY_PATH || path === location.pathname;
      const there = address && urlOf(address);
      const go = (): void => {
        forget();
        if (there) location.assign(joinLink(there, splitLink(url)?.code ?? ''));
        else share.apply(url);
      };
      if (share.applied || Date.now() - at > SIGN_IN_MS) forget();
      else if (asksForPassword()) return;
      else if (isHere) go();
      else if (there && isSigningIn)
        askToGo(context, there, context.i18n.t('link.copyTitle'), go, forget);
    }
  });
}
