import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import type { ViewState } from '../../kernel/view-state.js';
import { tidy } from '../../page/names/text.js';
import { addressOfList, travelWith, urlOfList } from '../../services/addresses.js';
import { sharedService } from '../../services/shared.js';
import { applyShared } from './incoming.js';

/** The key under which the state of a team view or a broadcast holds its list's address. */
const ADDRESS = 'list:address';

interface Arriving {
  name: string;
  state: ViewState;
}

const travelOf = /* @__PURE__ */ sharedService('shared-travel', () => ({
  go: undefined as ((url: string, view: Arriving) => void) | undefined,
}));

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

/** Someone else's view changes the address only when the user says so. */
export function askToGo(context: Context, url: string, view: Arriving): void {
  const { hooks, i18n, ui } = context;
  const isUnsaved = hooks.run('record:unsaved', 0, undefined);
  const { search, hash } = new URL(url);
  const words = { name: tidy(view.name), address: tidy(search + hash) || location.pathname };
  const run = (): void => travelOf(context).go?.(url, view);
  ui.notify(i18n.t(isUnsaved ? 'view.unsaved' : 'team.otherAddress', words), {
    key: 'link',
    stays: true,
    actions: [{ title: i18n.t(isUnsaved ? 'view.leave' : 'team.goThere'), run }],
  });
}

export function applyOnArrival(context: Context, lifetime: Lifetime): void {
  travelOf(context).go = travelWith<Arriving>(
    context,
    lifetime,
    'awaited-shared-view',
    ({ state, name }) => applyShared(context, state, name, 'shared'),
  );
}
