import type { Options } from '../../kernel/options.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { pause } from '../../kernel/wait-for.js';
import type { Broadcaster, LiveNews, LiveTransport, LiveUpdate } from './transport.js';

/** A message with no sender asks every broadcaster for its state. */
type Message = Partial<Broadcaster> & { news?: LiveNews };

const ROLL_CALL_MS = 250;

/** Between the tabs of one browser. A channel is open only while it is in use. */
export function tabTransport(
  options: Readonly<Options>,
  lifetime: Lifetime,
  tabId: () => string,
): LiveTransport {
  const broadcasting = new Lifetime();
  lifetime.add(() => broadcasting.end());
  let own: BroadcastChannel | undefined;
  let latest: LiveUpdate | undefined;

  const open = (life: Lifetime, hear: (message: Message) => unknown): BroadcastChannel => {
    const channel = new BroadcastChannel(`ctrlk:live:1:${options.appId}`);
    channel.onmessage = ({ data }) => hear(data ?? {});
    life.add(() => channel.close());
    return channel;
  };
  const send = (news: LiveNews | undefined): void => {
    const userId = String(options.userId);
    own?.postMessage({
      userId: userId || tabId(),
      name: userId || document.title || tabId(),
      news,
    });
  };
  const listen = (hear: (message: Message) => unknown): Lifetime => {
    const life = new Lifetime();
    life.add(lifetime.add(() => life.end()));
    open(life, hear).postMessage({});
    return life;
  };

  return {
    broadcast(update) {
      if (!own) {
        own = open(broadcasting, ({ userId }) => {
          if (userId === undefined) send(latest);
        });
        broadcasting.add(() => (own = undefined));
        broadcasting.listen(window, 'pagehide', () => {
          send('away');
          broadcasting.end();
        });
      }
      latest = update ?? undefined;
      send(latest ?? 'ended');
      if (!update) broadcasting.end();
    },
    follow(userId, hear) {
      const life = listen((message) => {
        if (message.userId === userId && message.news) hear(message.news);
      });
      return () => life.end();
    },
    async listBroadcasters() {
      const found = new Map<string, Broadcaster>();
      const life = listen(({ userId, name = '', news }) => {
        if (userId && typeof news === 'object') found.set(userId, { userId, name });
      });
      await pause(life, ROLL_CALL_MS);
      life.end();
      return [...found.values()];
    },
  };
}
