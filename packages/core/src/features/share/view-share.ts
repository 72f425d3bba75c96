import type { Context } from '../../instance/context.js';
import { ensure, messageOf } from '../../kernel/errors.js';
import type { Dispose, Lifetime } from '../../kernel/lifetime.js';
import { lastingAddress } from '../../page/screens/lasting-address.js';
import { wholeHref } from '../../page/screens/list-address.js';
import { gridsOf } from '../../services/attached-grids.js';
import { slicesOf } from '../../services/view-services.js';
import { withoutCredentials } from '../../signs/credentials.js';
import { copyText } from '../../ui/copy-text.js';
import { applyShared } from './incoming.js';
import { decodeLink, encodeLink, type LinkContent, type LinkInfo } from './link-format.js';
import { joinLink, splitLink } from './link-url.js';
import { LiveView } from './live-view.js';
import {
  localProvider,
  type SharedView,
  type SharedViewInfo,
  type ShareProvider,
} from './provider.js';
import { TeamViews, type PublishOptions, type SharedViewOrder } from './team-views.js';
import type { Broadcaster, LiveTransport } from './transport.js';

/** Discord cuts a message here, and it is the lowest limit among common chat tools. */
const CHAT_LIMIT = 2000;

/** @internal */
export interface AppliedLink {
  url: string;
  at: number;
  address?: string;
}

export type LinkOptions = Partial<Pick<LinkInfo, 'name' | 'description'>>;

export class ViewShare {
  /** @internal The link last applied. */
  applied?: AppliedLink;
  /** @internal */
  readonly team: TeamViews;
  /** @internal */
  readonly live: LiveView;

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    this.team = new TeamViews(context);
    this.live = new LiveView(context, lifetime);
  }

  /** The page's URL with the present view in its fragment. Throws `link-too-large` past the limit. */
  createLink({ name = '', description = '' }: LinkOptions = {}): string {
    const { bus, i18n, log } = this.context;
    ensure(
      typeof name === 'string' && typeof description === 'string',
      'invalid-argument',
      'The name and description of a link must be strings.',
    );
    ensure(typeof location !== 'undefined', 'not-started', 'A link needs a page to point to.');
    const state = slicesOf(this.context).capture({ forLink: true });
    const href = withoutCredentials(
      gridsOf(this.context).all().length ? wholeHref() : location.href,
    );
    const content = { name, description, date: new Date().toISOString(), state };
    let code = encodeLink({ ...content, address: lastingAddress(href) }, i18n);
    if (href.length + code.length > CHAT_LIMIT) code = encodeLink(content, i18n);
    const url = joinLink(href, code);
    const isLong = url.length > CHAT_LIMIT;
    if (isLong) log('warning', i18n.t('link.long', { count: url.length }));
    bus.emit('share:link-created', {
      name,
      length: url.length,
      compressedSize: code.length,
      isLong,
    });
    return url;
  }

  /** Copies the link, or shows it where there is no clipboard. Resolves to the link either way. */
  async copyLink(options?: LinkOptions): Promise<string> {
    const { i18n, ui } = this.context;
    const url = this.createLink(options);
    await copyText(this.context, url, {
      title: i18n.t('link.copyTitle'),
      copied: i18n.t('link.copied'),
    });
    if (url.length > CHAT_LIMIT)
      ui.notify(i18n.t('link.long', { count: url.length }), { kind: 'error' });
    return url;
  }

  /** Null for a link that is damaged, or is none of ours. */
  peekLink(url: string): LinkInfo | null {
    try {
      const { name, description, date } = decodeLink(splitLink(url)?.code ?? '', this.context.i18n);
      return { name, description, date };
    } catch {
      return null;
    }
  }

  /** Applies the view in a URL, the page's own unless given. A refused link changes nothing. */
  applyFromUrl(url: string = globalThis.location?.href ?? ''): boolean {
    return this.apply(url);
  }

  /** @internal `from` is the address that the user had before the link. */
  apply(url: string, from?: string): boolean {
    const { bus, i18n } = this.context;
    const code = splitLink(url)?.code;
    if (code === undefined) return false;
    let content: LinkContent;
    try {
      content = decodeLink(code, i18n);
    } catch (error) {
      bus.emit('error', { error, source: 'share', notice: messageOf(error) });
      return false;
    }
    // Otherwise a reload would apply it again, over what the user has done since.
    const here = typeof location === 'undefined' ? undefined : splitLink(location.href);
    if (here?.code === code) history.replaceState(history.state, '', here.rest);
    this.applied = { url, at: Date.now(), address: content.address };
    applyShared(this.context, content.state, content.name, 'link', from ? { href: from } : {});
    bus.emit('share:link-applied', { name: content.name });
    return true;
  }

  /** Where shared views are kept. */
  setProvider(provider: ShareProvider): Dispose {
    return this.team.setProvider(provider);
  }

  createLocalProvider(namespace = 'default'): ShareProvider {
    return localProvider(this.context, namespace);
  }

  async publish(name: string, options?: PublishOptions): Promise<SharedView> {
    return this.team.store(this.team.draft(name, options));
  }

  /** Applies a shared view and counts a use. False if it is gone or has expired. */
  load(viewId: string): Promise<boolean> {
    return this.team.load(viewId);
  }

  list({ sort = 'date' }: { sort?: SharedViewOrder } = {}): Promise<SharedViewInfo[]> {
    return this.team.list(sort);
  }

  remove(viewId: string): Promise<void> {
    return this.team.remove(viewId);
  }

  /** Without one, following works between the tabs of this browser. */
  setTransport(transport: LiveTransport): Dispose {
    return this.live.setTransport(transport);
  }

  startBroadcast(): void {
    this.live.startBroadcast();
  }

  stopBroadcast(): void {
    if (this.live.isBroadcasting) this.live.stop();
  }

  listBroadcasters(): Promise<Broadcaster[]> {
    return this.live.transport.listBroadcasters();
  }

  follow(userId: string): void {
    this.live.follow({ userId, name: userId });
  }

  stopFollow(): void {
    if (this.live.following) this.live.stop();
  }
}
