import { lookup } from 'node:dns/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createServer, type AddressInfo, type Server as NetServer } from 'node:net';
import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import type { Server as SocketServer } from 'socket.io';
import { METHODS, REQUEST_MS } from './limits.js';
import { decideUpgrades, turnAway } from './upgrades.js';

const LIVE_PATH = /^\/v1\/live\/?(\?|$)/;

/** Takes our requests from an HTTP server, ours or an app's, and knows which are under way. */
export class Entrance {
  /** Each connection's latest response, while it is under way. Earlier ones end before it. */
  private readonly responses = new Map<Duplex, ServerResponse>();
  private readonly watched = new WeakSet<Duplex>();
  private readonly liveSockets = new Set<Duplex>();
  private readonly relays: NetServer[] = [];
  private isClosing = false;
  private onIdle?: () => void;

  constructor(
    private readonly app: FastifyInstance,
    private readonly live: SocketServer['engine'],
  ) {}

  async listen(host: string, port: number): Promise<string> {
    const { server } = this.app;
    this.intercept(server, (url) => url);
    // Fastify would give each address of localhost a server of its own, which we could not reach.
    const [first = host, ...others] =
      host === 'localhost' ? (await lookup(host, { all: true })).map((each) => each.address) : [];
    const url = await this.app.listen({ host: first, port });
    for (const address of others) {
      const relay = createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
        server.emit('connection', socket),
      );
      // A computer may name an address, such as ::1, that it does not have.
      relay.on('error', () => {}).listen((server.address() as AddressInfo).port, address);
      this.relays.push(relay);
    }
    return url;
  }

  mount(server: Server, basePath: string): void {
    const base = basePath.replace(/\/+$/, '');
    this.intercept(server, (whole) => {
      if (!whole.startsWith(`${base}/v1/`)) return undefined;
      const url = whole.slice(base.length);
      const isOurs =
        LIVE_PATH.test(url) || METHODS.some((method) => this.app.findRoute({ method, url }));
      return isOurs || !server.listenerCount('request') ? url : undefined;
    });
  }

  /** Turns new requests away, and waits for those under way. One that never ends is cut. */
  async close(): Promise<void> {
    this.isClosing = true;
    for (const relay of this.relays) relay.close();
    const timer = setTimeout(() => {
      for (const socket of this.responses.keys()) socket.destroy();
    }, REQUEST_MS);
    if (this.responses.size) await new Promise<void>((resolve) => (this.onIdle = resolve));
    clearTimeout(timer);
    // Closing the transport, and not Socket.IO's socket, lets clients reconnect by themselves.
    this.live.close();
    for (const socket of this.liveSockets) socket.end(() => socket.destroy());
  }

  /** The server's listeners, present and future, hear every request but those that `ownUrl` gives an address. */
  private intercept(server: Server, ownUrl: (url: string) => string | undefined): void {
    decideUpgrades(server, ({ url = '', headers }) => {
      const own = ownUrl(url);
      return own === undefined
        ? undefined
        : LIVE_PATH.test(own) && headers.upgrade?.toLowerCase() === 'websocket';
    });
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
    server.emit = (event: string, ...args: unknown[]): boolean => {
      if (!['request', 'checkContinue', 'upgrade'].includes(event)) return emit(event, ...args);
      const [request, target, head] = args as [IncomingMessage, unknown, Buffer];
      const url = ownUrl(request.url ?? '');
      if (url === undefined) return emit(event, ...args);
      request.url = url;
      if (event === 'checkContinue') (target as ServerResponse).writeContinue();
      if (event === 'upgrade') this.upgrade(request, target as Duplex, head);
      else this.answer(request, target as ServerResponse);
      return true;
    };
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    if (this.isClosing) {
      response.writeHead(503, { 'content-type': 'application/json', 'retry-after': '2' });
      response.end(
        JSON.stringify({ code: 'unavailable', message: 'The server is stopping. Try again.' }),
      );
      return;
    }
    const { socket } = request;
    if (!this.watched.has(socket))
      this.watched.add(socket.once('close', () => this.forget(socket)));
    this.responses.set(socket, response);
    response.once('close', () => {
      if (this.responses.get(socket) === response) this.forget(socket);
    });
    this.app.routing(request, response);
  }

  private forget(socket: Duplex): void {
    this.responses.delete(socket);
    if (!this.responses.size) this.onIdle?.();
  }

  private upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    if (this.isClosing || !LIVE_PATH.test(request.url ?? '')) return turnAway(socket);
    this.liveSockets.add(socket.once('close', () => this.liveSockets.delete(socket)));
    this.live.handleUpgrade(request, socket, head);
  }
}
