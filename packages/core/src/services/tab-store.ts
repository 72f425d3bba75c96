import type { Context } from '../instance/context.js';
import type { Options } from '../kernel/options.js';
import { Store } from '../kernel/store.js';

/** Storage that outlasts a page but not its tab. An app that chose other storage gets memory. */
export function tabStore(context: Context, userId = context.options.userId): Store {
  return webStore(context, 'session', userId);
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
export function browserStore(context: Context): Store {
  return webStore(context, context.options.storage, '');
}

function webStore(
  { bus, i18n, log, options }: Context,
  kind: Options['storage'],
  userId: Options['userId'],
): Store {
  const storage = options.storage === 'local' || options.storage === 'session' ? kind : 'memory';
  return new Store(bus, { storage, appId: options.appId, userId }, i18n, log);
}
