import { whenParsed } from '../../dom/when-parsed.js';
import type { Context } from '../../instance/context.js';
import { ensure } from '../../kernel/errors.js';
import type { I18n } from '../../kernel/i18n.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isSafeData } from '../../kernel/safe-data.js';
import { andThen, isRecord } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';
import { wholeHref } from '../../page/screens/list-address.js';
import { asksForPassword } from '../../page/screens/revisit.js';
import { sharedService } from '../../services/shared.js';
import { slicesOf } from '../../services/view-services.js';
import { MAX_STATE_LENGTH } from './link-format.js';

const MAX_SHOWN_NAME = 80;

/** A view on its way to its address. One with no name is the user's own. */
export interface Arriving {
  name?: string;
  state: ViewState;
  from?: OwnView;
}

export const travelOf = /* @__PURE__ */ sharedService(
  'shared-travel',
  (): { go?(url: string, view: Arriving): void; goBack?(to: OwnView): void } => ({}),
);

/** A state from a provider or a broadcaster gets the checks of a link. */
export function ensureSafeState(state: unknown, i18n: I18n): asserts state is ViewState {
  ensure(
    isRecord(state) && isSafeData([state]) && JSON.stringify(state).length <= MAX_STATE_LENGTH,
    'invalid-view',
    i18n.t('team.invalid'),
  );
}

/** What the user had before someone else's view. */
export interface OwnView {
  state: ViewState;
  href: string;
}

/** Says what is shown now, and offers to keep it or to go back. */
export function offerWayBack(context: Context, text: string, before?: OwnView, name = ''): void {
  const { commands, i18n, ui } = context;
  const save = {
    title: i18n.t('link.save'),
    run: () => commands.run('views.save', 'notice', ...(name ? [{ name }] : [])),
  };
  const goBack = {
    title: i18n.t('link.goBack'),
    run: () => before && travelOf(context).goBack?.(before),
  };
  // The other features may still be starting.
  queueMicrotask(() =>
    ui.notify(text, {
      key: 'link',
      actions: before && (commands.has('views.save') ? [save, goBack] : [goBack]),
    }),
  );
}

export function applyShared(
  context: Context,
  state: ViewState,
  fullName: string,
  source: 'link' | 'shared',
  from?: Partial<OwnView>,
): void {
  const { i18n } = context;
  const name = fullName.slice(0, MAX_SHOWN_NAME);
  const href = typeof document === 'undefined' ? '' : wholeHref();
  const before = { href, state: slicesOf(context).restore(state, source), ...from };
  const shown = name ? i18n.t('link.applied', { name }) : i18n.t('link.appliedUnnamed');
  const tell = (): unknown =>
    andThen(slicesOf(context).outcome(), (isWhole) =>
      offerWayBack(context, isWhole ? shown : i18n.t('link.appliedPartly'), before, name),
    );
  if (typeof document === 'undefined') tell();
  // A sign-in page only passes the link on.
  else
    whenParsed(new Lifetime(), () => {
      slicesOf(context).find();
      if (!slicesOf(context).isWaiting() || !asksForPassword()) tell();
    });
}
