import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import type { ViewState } from '../../kernel/view-state.js';
import { tidy } from '../../page/names/text.js';
import { wholeHref, urlOf } from '../../page/screens/list-address.js';
import { addressOfList, travelWith, urlOfList } from '../../services/addresses.js';
import { leaveUnlessUnsaved } from '../../services/go-to-screen.js';
import { slicesOf } from '../../services/view-services.js';
import { applyShared, travelOf, type Arriving, type OwnView } from './incoming.js';

/** The key under which the state of a team view or a broadcast holds its list's address. */
const ADDRESS = 'list:address';

export function withAddress(context: Context, state: ViewState): ViewState {
  const address = addressOfList(context);
  return address ? { ...state, [ADDRESS]: address } : state;
}

/** Parts someone else's state from the address that it is at, if that is not this one. */
export function splitAddress(
  context: Context,
  given: ViewState,
): { state: ViewState; url?: string } {
  const { [ADDRESS]: address, ...state } = given;
  return { state, url: urlOfList(context, address) };
}

export function ownView(context: Context): OwnView {
  return { state: slicesOf(context).capture(), href: wholeHref() };
}

/** Someone else's view changes the address only when the user says so. */
export function askToGo(
  context: Context,
  url: string,
  name: string,
  go: () => void,
  onClose?: () => void,
): void {
  const { i18n, ui } = context;

  const { pathname, search, hash } = new URL(url, location.href);
  const address = pathname === location.pathname ? search + hash : '';
  const words = { name: tidy(name), address: tidy(address) || pathname };
  ui.notify(i18n.t('team.otherAddress', words), {
    key: 'link',
    stays: true,
    onClose,
    actions: [
      { title: i18n.t('team.goThere'), run: () => leaveUnlessUnsaved(context, words.name, go) },
    ],
  });
}

export function applyOnArrival(context: Context, lifetime: Lifetime): void {
  const arrive = ({ state, name, from }: Arriving): unknown =>
    name === undefined
      ? slicesOf(context).restore(state, 'undo')
      : applyShared(context, state, name, 'shared', from);
  const go = travelWith(context, lifetime, 'awaited-shared-view', arrive);
  const goBack = ({ state, href }: OwnView): void => {
    const url = urlOf(href);
    if (url) leaveUnlessUnsaved(context, context.i18n.t('link.goBack'), () => go(url, { state }));
    else arrive({ state });
  };
  Object.assign(travelOf(context), { go, goBack });
}
