import { onUsersBehalf } from '../../dom/own-input.js';
import { finishDoubleClick } from '../../dom/press.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { reachability } from '../../page/modal.js';
import { PageActivity } from '../../page/settling/activity.js';
import { pageWatcherOf } from '../../services/shared.js';
import { activateControl } from '../../services/use-widgets.js';

/** Opens a record by a text in its row: with a click, and with a double click where the list is still there after that. */
export function openRow(context: Context, lifetime: Lifetime, text: HTMLElement): void {
  const watcher = pageWatcherOf(context);
  const watching = new Lifetime();
  const place = location.href;
  watching.add(lifetime.add(() => watching.end()));
  activateControl(context, lifetime, text, 'button');
  // The user has gone on to something else, or the click has.
  for (const type of ['beforeunload', 'pointerdown', 'keydown'])
    watching.listen(window, type, () => watching.end(), true);
  void new PageActivity(watcher, watching).rest('save').then((hasSettled) => {
    watching.end();
    const isStillListed =
      location.href === place && isRendered(text) && reachability(watcher.roots())(text);
    if (hasSettled && isStillListed) onUsersBehalf(() => finishDoubleClick(text));
  });
}
