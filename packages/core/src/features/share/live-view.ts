import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, ensureText, messageOf } from '../../kernel/errors.js';
import { Lifetime, type Dispose } from '../../kernel/lifetime.js';
import { Registrations } from '../../kernel/registrations.js';
import { Store } from '../../kernel/store.js';
import { attempt } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';
import { isSameScreen } from '../../page/screens/list-scope.js';
import { slicesOf } from '../../services/view-services.js';
import { ensureSafeState, offerWayBack } from './incoming.js';
import { askToGo, splitAddress, withAddress } from './shared-address.js';
import { tabTransport } from './tab-transport.js';
import type { LiveNews, LiveTransport, LiveUpdate } from './transport.js';

/** Providers report no changes, so the view is compared this often. That also coalesces updates. */
const SAMPLE_MS = 150;

export interface Following {
  userId: string;
  name: string;
  status: 'waiting' | 'live' | 'elsewhere';
}

/** Broadcasting the view, or following someone else's. Starting one stops the other. */
export class LiveView {
  isBroadcasting = false;
  following?: Following;
  private readonly transports = new Registrations<LiveTransport>();
  private readonly active = new Lifetime();
  private readonly tabsOnAir: Collection<true>;

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    const { bus, i18n, log, options } = context;
    // For every user of the browser, as the channel between tabs is.
    const store = new Store(bus, Object.create(options, { userId: { value: '' } }), i18n, log);
    this.tabsOnAir = store.collection({
      name: 'tabs-on-air',
      version: 1,
      background: true,
      isValid: (data): data is true => data === true,
    });
    this.transports.add(tabTransport(options, lifetime));
    lifetime.add(() => this.stop());
  }

  get transport(): LiveTransport {
    return this.transports.values().at(-1) as LiveTransport;
  }

  /** Without a transport of the app's, only another tab of this browser can be followed. */
  get hasAnyoneToFollow(): boolean {
    return this.transports.size > 1 || this.tabsOnAir.entries().size > Number(this.isBroadcasting);
  }

  setTransport(transport: LiveTransport): Dispose {
    for (const method of ['broadcast', 'follow', 'listBroadcasters'] as const)
      ensureFunction(transport?.[method], `The ${method} of a transport`);
    this.stop();
    const remove = this.transports.add(transport);
    return () => {
      if (this.transport === transport) this.stop();
      remove();
    };
  }

  startBroadcast(): void {
    if (this.isBroadcasting) return;
    const { active, context, transport } = this;
    const slices = slicesOf(context);
    const startedAt = Date.now();
    let [seq, sent] = [0, ''];
    const sample = (): void => {
      active.delay(SAMPLE_MS, sample);
      const view = {
        screen: slices.scope(),
        state: withAddress(context, slices.capture({ forLink: true })),
      };
      if (JSON.stringify(view) === sent) return;
      sent = JSON.stringify(view);
      this.guard(() => {
        ensureSafeState(view.state, context.i18n);
        return transport.broadcast({ startedAt, seq: ++seq, ...view });
      });
    };
    this.stop();
    this.isBroadcasting = true;
    active.add(() => {
      this.isBroadcasting = false;
      this.guard(() => transport.broadcast(null));
      context.bus.emit('share:broadcast-stop');
    });
    if (this.transports.size === 1) {
      const goOffAir = (): void => this.tabsOnAir.delete(String(startedAt));
      this.tabsOnAir.set(String(startedAt), true);
      active.add(goOffAir);
      active.listen(window, 'pagehide', goOffAir);
    }
    context.bus.emit('share:broadcast-start');
    sample();
  }

  follow(userId: string, name = userId): void {
    ensureText(userId, 'The id of the user to follow');
    const { active, context } = this;
    const { bus, i18n } = context;
    const slices = slicesOf(context);
    const following: Following = { userId, name, status: 'waiting' };
    let last: LiveUpdate | undefined;
    let before: ViewState | undefined;

    const show = (given: ViewState): void => {
      const { state, url } = splitAddress(context, given);
      if (url) askToGo(context, url, { name, state });
      else before = { ...slices.restore(state, 'live'), ...before };
    };
    const hear = (news: LiveNews): void => {
      if (this.following !== following) return;
      if (news === 'ended') return this.stop();
      if (news !== 'away') {
        ensure(
          Number.isFinite(news?.startedAt) && Number.isFinite(news.seq),
          'invalid-view',
          i18n.t('team.invalid'),
        );
        const order = last ? news.startedAt - last.startedAt || news.seq - last.seq : 1;
        if (order < 0) return;
        ensureSafeState(news.state, i18n);
        last = news;
        if (order > 0 && isSameScreen(String(news.screen), slices.scope())) show(news.state);
      }
      following.status =
        news === 'away'
          ? 'waiting'
          : isSameScreen(String(news.screen), slices.scope())
            ? 'live'
            : 'elsewhere';
      bus.emit('share:following', { ...following });
    };
    this.stop();
    this.following = following;
    active.add(() => {
      this.following = undefined;
      if (before) offerWayBack(context, i18n.t('live.stopped', { name }), before);
      bus.emit('share:follow-stop', { userId });
    });
    bus.emit('share:following', { ...following });
    active.add(this.transport.follow(userId, (news) => this.guard(() => hear(news))));
  }

  stop(): void {
    this.active.end();
  }

  private guard(task: () => unknown): void {
    attempt(task, (error) =>
      this.context.bus.emit('error', { error, source: 'live', notice: messageOf(error) }),
    );
  }
}
