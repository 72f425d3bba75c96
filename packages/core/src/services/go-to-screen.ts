import { press } from '../dom/press.js';
import type { Context } from '../instance/context.js';

/** The page's own link goes through its router, and asks about unsaved changes as the app does. */
export function goToScreen(
  { hooks, i18n, ui }: Context,
  address: string,
  name: string,
  link?: HTMLElement,
): void {
  const leave = (): void => location.assign(address);
  if (link?.isConnected) press(link);
  else if (!hooks.run('record:unsaved', 0, undefined)) leave();
  else
    ui.notify(i18n.t('view.unsaved', { name }), {
      actions: [{ title: i18n.t('view.leave'), run: leave }],
    });
}
