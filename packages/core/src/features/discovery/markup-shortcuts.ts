import type { Context } from '../../instance/context.js';
import { pageWatcherOf } from '../../instance/page-watcher-of.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { queryAll } from '../../page/watcher.js';

/** This runs at key presses, so on a busy page it does not look for new shadow roots each time. */
const ROOT_AGE_MS = 1000;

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
      const id = element.dataset.ctrlkId || idOf(element);
      try {
        if (id) bindings.add(keys.bind(shortcut, id));
      } catch (error) {
        if (!warned.has(shortcut)) log('warning', error, element);
        warned.add(shortcut);
      }
    }
  }, ROOT_AGE_MS);
  lifetime.add(keys.addRefresher(rebind));
}
