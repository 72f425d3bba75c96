import type { Context } from '../../instance/context.js';
import { pageWatcherOf } from '../../instance/shared.js';
import { ROOT_AGE_MS } from '../../instance/view-services.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { closestAcross } from '../../keys/focus.js';
import { queryAll } from '../../page/watcher.js';

/** Binds `data-ctrlk-shortcut` when a key is pressed, and reads the page only where there is some. */
export function bindMarkupShortcuts(
  context: Context,
  lifetime: Lifetime,
  idOf: (element: Element) => string | undefined,
): void {
  const { keys, log } = context;
  const bindings = new Lifetime();
  const warned = new Set<string>();
  lifetime.add(() => bindings.end());
  const rebind = pageWatcherOf(context).cached((roots) => {
    bindings.end();
    for (const element of queryAll(roots, '[data-ctrlk-shortcut]')) {
      const shortcut = element.dataset.ctrlkShortcut ?? '';
      const id = idOf(element);
      const scope =
        closestAcross(element, '[data-ctrlk-scope]')?.getAttribute('data-ctrlk-scope') || undefined;
      try {
        if (id) bindings.add(keys.bind(shortcut, id, { scope }));
      } catch (error) {
        if (!warned.has(shortcut)) log('warning', error, element);
        warned.add(shortcut);
      }
    }
  }, ROOT_AGE_MS);
  lifetime.add(keys.addRefresher(rebind));
}
