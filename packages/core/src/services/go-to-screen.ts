import { press } from '../dom/press.js';
import type { Context } from '../instance/context.js';

/** The page's own link goes through its router, and asks about unsaved changes as the app does. */
export function goToScreen(
  context: Context,
  address: string,
  name: string,
  link?: HTMLElement,
): void {
  if (link?.isConnected) press(link);
  else leaveUnlessUnsaved(context, name, () => location.assign(address));
}

/** With unsaved changes, it asks first. `name` is what the user is leaving for. */
export function leaveUnlessUnsaved(
  { hooks, i18n, ui }: Context,
  name: string,
  leave: () => void,
): void {
  if (!hooks.run('record:unsaved', 0, undefined)) return leave();
  ui.notify(i18n.t('view.unsaved', { name }), {
    key: 'view',
    actions: [{ title: i18n.t('view.leave'), run: leave }],
  });
}
