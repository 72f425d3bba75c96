import type { IncomingMessage, Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';

/** Whether a request's offer of an upgrade is taken. Nothing for one that is not ours to decide. */
type Decide = (request: IncomingMessage) => boolean | undefined;

interface ParsedSocket extends Socket {
  parser?: { onIncoming(request: IncomingMessage & { upgrade: boolean }, more: unknown): unknown };
}
type NewerServer = Server & { shouldUpgradeCallback?(request: IncomingMessage): boolean };

const deciders = new WeakMap<Server, Decide[]>();

/**
 * Once a server has an `upgrade` listener, Node hands it every request that offers one, such as
 * Java's offer of HTTP/2. This keeps those as plain requests that would be so without us.
 */
export function decideUpgrades(server: NewerServer, decide: Decide): void {
  const known = deciders.get(server);
  if (known) {
    known.unshift(decide);
    return;
  }
  const all = [decide];
  deciders.set(server, all);

  const hasOtherListener = (): boolean => server.listenerCount('upgrade') > 1;
  // Only a connection that is older than this call can bring such a request here.
  server.on('upgrade', (_request, socket: Duplex) => {
    if (!hasOtherListener()) turnAway(socket);
  });
  const ownCallback = server.shouldUpgradeCallback?.bind(server);
  const isTaken = (request: IncomingMessage): boolean =>
    all.map((each) => each(request)).find((answer) => answer !== undefined) ??
    (hasOtherListener() && (ownCallback?.(request) ?? true));

  if (ownCallback) {
    server.shouldUpgradeCallback = isTaken;
    return;
  }
  // Before 22.21 and 24.9, Node has no such callback, and its parser is the only place to say so.
  const watch = ({ parser }: ParsedSocket): void => {
    if (!parser) return;
    const { onIncoming } = parser;
    parser.onIncoming = (request, more) => {
      if (request.upgrade && request.method !== 'CONNECT') request.upgrade = isTaken(request);
      return onIncoming(request, more);
    };
  };
  server.on('connection', watch).on('secureConnection', watch);
}

/** Tells the client of an upgrade to try again. */
export function turnAway(socket: Duplex): void {
  socket
    .on('error', () => {})
    .end('HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\nContent-Length: 0\r\n\r\n', () =>
      socket.destroy(),
    );
}
