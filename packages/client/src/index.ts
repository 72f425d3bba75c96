import {
  accountTexts,
  CtrlKError,
  type Context,
  type Dispose,
  type Lifetime,
  type TeamLibrary,
  type ViewShare,
} from '@ctrlk/core';
import { syncAccount } from './account/sync-account.js';
import { libraryProvider } from './library-provider.js';
import { requester, type ConnectOptions } from './request.js';
import { serverProvider } from './server-provider.js';
import { followUser, openSocket, socketTransport } from './socket.js';

export type { ConnectOptions };

/** Connects team views, live follow and the user's account. `destroy()` disconnects too. */
export function connect(ctrlk: { use(plugin: never): Dispose }, options: ConnectOptions): Dispose {
  if (typeof options?.url !== 'string' || typeof options.getToken !== 'function') {
    throw new CtrlKError(
      'invalid-argument',
      'connect() needs the instance, and { url, getToken }.',
    );
  }
  const plugin = (
    context: Context & { share?: ViewShare; library?: TeamLibrary },
    lifetime: Lifetime,
  ): void => {
    context.i18n.addDefaults(accountTexts);
    const request = requester(options, context.options);
    const socket = openSocket(options, context, lifetime);
    const changeUser = followUser(socket, context, lifetime);
    let userId: string | undefined;
    const onUser = (id: string): void => changeUser((userId = id));
    socket.on('user', (id: string) => (userId = id));
    const syncSoon = syncAccount(context, { url: options.url, request, onUser }, lifetime);
    socket.on('connect', syncSoon).on('storage', syncSoon);
    if (context.library) lifetime.add(context.library.setProvider(libraryProvider(request)));
    if (!context.share) return;
    lifetime.add(context.share.setProvider(serverProvider(request, () => userId)));
    lifetime.add(context.share.setTransport(socketTransport(socket, context, lifetime)));
  };
  return ctrlk.use(plugin as never);
}
