import type { Context } from '../instance/context.js';
import { Store } from '../kernel/store.js';

/** Storage that outlasts a page but not its tab. An app that chose other storage gets memory. */
export function tabStore({ bus, i18n, log, options }: Context, userId = options.userId): Store {
  const storage =
    options.storage === 'local' || options.storage === 'session' ? 'session' : 'memory';
  return new Store(bus, { storage, appId: options.appId, userId }, i18n, log);
}

/** Whether what `tabStore` holds is still there on the next page. */
export function outlastsPage({ options }: Context): boolean {
  try {
    return (
      (options.storage === 'local' || options.storage === 'session') && Boolean(sessionStorage)
    );
  } catch {
    return false;
  }
}

/** Storage that all tabs share, whoever is signed in. */
export function browserStore({ bus, i18n, log, options }: Context): Store {
  const storage =
    options.storage === 'local' || options.storage === 'session' ? options.storage : 'memory';
  return new Store(bus, { storage, appId: options.appId, userId: '' }, i18n, log);
}
