import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, ensureText, messageOf } from '../../kernel/errors.js';
import { Lifetime, type Dispose } from '../../kernel/lifetime.js';
import { Registrations } from '../../kernel/registrations.js';
import { attempt } from '../../kernel/values.js';
import { wholeHref } from '../../page/screens/list-address.js';
import { isSameScreen } from '../../page/screens/list-scope.js';
import { afterRouting } from '../../services/addresses.js';
import { leaveUnlessUnsaved } from '../../services/go-to-screen.js';
import { slicesOf } from '../../services/view-services.js';
import { ensureSafeState, offerWayBack, type OwnView } from './incoming.js';
import { storeForAll } from './provider.js';
import { askToGo, ownView, splitAddress, withAddress } from './shared-address.js';
import { tabTransport } from './tab-transport.js';
import type { LiveNews, LiveTransport, LiveUpdate } from './transport.js';

/** Providers report no changes, so the view is compared this often. That also coalesces updates. */
const SAMPLE_MS = 150;

export interface Following {
  userId: string;
  name: string;
  status: 'waiting' | 'live' | 'elsewhere';
}

/** What a follower takes along to the next page. */
export interface Followed {
  userId: string;
  name: string;
  before?: OwnView;
  /** The user has agreed to go where the broadcaster's list goes. */
  goesAlong?: boolean;
  /** Where following has just sent this tab. */
  sentTo?: string;
}

/** What a tab was doing when its page was left: following someone, or else broadcasting. */
export interface Paused {
  tabId: string;
  isRemote: boolean;
  followed?: Followed;
}

/** Broadcasting the view, or following someone else's. Starting one stops the other. */
export class LiveView {
  isBroadcasting = false;
  following?: Following;
  /** Called when the app sets a transport. */
  onTransport?: () => void;
  private followed?: Followed;
  private isPausing = false;
  private tabId = `tab-${Math.random().toString(36).slice(2, 8)}`;
  private readonly transports = new Registrations<LiveTransport>();
  private readonly active = new Lifetime();
  private readonly tabsOnAir: Collection<true>;

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    // For every user of the browser, as the channel between tabs is.
    this.tabsOnAir = storeForAll(context).collection({
      name: 'tabs-on-air',
      version: 1,
      background: true,
      isValid: (data): data is true => data === true,
    });
    this.transports.add(tabTransport(context.options, lifetime, () => this.tabId));
    lifetime.add(() => this.stop());
  }

  get transport(): LiveTransport {
    return this.transports.values().at(-1) as LiveTransport;
  }

  /** Whether the app has set a transport. */
  get isRemote(): boolean {
    return this.transports.size > 1;
  }

  /** Without a transport of the app's, only another tab of this browser can be followed. */
  get hasAnyoneToFollow(): boolean {
    return this.isRemote || this.tabsOnAir.entries().size > Number(this.isBroadcasting);
  }

  setTransport(transport: LiveTransport): Dispose {
    for (const method of ['broadcast', 'follow', 'listBroadcasters'] as const)
      ensureFunction(transport?.[method], `The ${method} of a transport`);
    this.stop();
    const remove = this.transports.add(transport);

    this.onTransport?.();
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
      if (!this.isPausing) {
        this.guard(() => transport.broadcast(null));
        context.ui.notify(context.i18n.t('live.ended'));
      }
      context.bus.emit('share:broadcast-stop');
    });
    if (!this.isRemote) {
      this.tabsOnAir.set(String(startedAt), true);
      active.add(() => this.tabsOnAir.delete(String(startedAt)));
    }
    context.bus.emit('share:broadcast-start');
    sample();
  }

  follow(followed: Followed): void {
    const { userId, name, sentTo } = followed;
    followed.sentTo = undefined;
    ensureText(userId, 'The id of the user to follow');
    const { active, context } = this;
    const { bus, i18n } = context;
    const slices = slicesOf(context);
    const following: Following = { userId, name, status: 'waiting' };
    let last: LiveUpdate | undefined;
    // A follower who went elsewhere by themselves is not pulled back.
    let isInStep = Boolean(sentTo);

    const show = ({ screen, state: given }: LiveUpdate): void => {
      if (!isSameScreen(String(screen), slices.scope())) return;
      const { state, url } = splitAddress(context, given);
      if (!url) {
        const { href = wholeHref(), state: own } = followed.before ?? {};
        followed.before = { href, state: { ...slices.restore(state, 'live'), ...own } };
        isInStep = true;
        return;
      }
      const go = (): void => {
        followed.before ??= ownView(context);
        followed.goesAlong = true;
        location.assign((followed.sentTo = url));
      };
      // An address that did not take is not tried again unasked.
      if (followed.goesAlong && isInStep && url !== sentTo) leaveUnlessUnsaved(context, name, go);
      else askToGo(context, url, name, go);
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
        if (order > 0) show(news);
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
    this.followed = followed;
    const showAgain = (): void => {
      if (last) show(last);
    };
    active.listen(window, 'hashchange', () => afterRouting(context, active, showAgain));
    active.add(() => {
      this.following = this.followed = undefined;
      if (!this.isPausing) offerWayBack(context, i18n.t('live.stopped', { name }), followed.before);
      bus.emit('share:follow-stop', { userId });
    });
    bus.emit('share:following', { ...following });
    active.add(this.transport.follow(userId, (news) => this.guard(() => hear(news))));
  }

  stop(): void {
    this.active.end();
  }

  /** Stops without telling anyone that it has ended. Gives what `resume` takes, if anything was going on. */
  pause(): Paused | undefined {
    const { tabId, isRemote, followed, isBroadcasting } = this;
    this.isPausing = true;
    this.stop();
    this.isPausing = false;
    return followed || isBroadcasting ? { tabId, isRemote, followed } : undefined;
  }

  resume({ tabId, followed }: Paused): void {
    this.tabId = tabId;
    if (followed) this.follow(followed);
    else this.startBroadcast();
  }

  private guard(task: () => unknown): void {
    attempt(task, (error) =>
      this.context.bus.emit('error', { error, source: 'live', notice: messageOf(error) }),
    );
  }
}
