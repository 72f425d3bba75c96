import type { Context } from '../../instance/context.js';
import { slicesOf } from '../../instance/view-services.js';
import { ensure, messageOf } from '../../kernel/errors.js';
import { copyText } from '../../ui/copy-text.js';
import { decodeLink, encodeLink, type LinkContent, type LinkInfo } from './link-format.js';
import { joinLink, splitLink } from './link-url.js';

/** Discord cuts a message here, and it is the lowest limit among common chat tools. */
const CHAT_LIMIT = 2000;
const MAX_SHOWN_NAME = 80;

export type LinkOptions = Partial<Pick<LinkInfo, 'name' | 'description'>>;

export class ViewShare {
  /** @internal The link last applied. */
  applied?: { url: string; at: number };

  constructor(private readonly context: Context) {}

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
    const code = encodeLink({ name, description, date: new Date().toISOString(), state }, i18n);
    const url = joinLink(location.href, code);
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
    this.applied = { url, at: Date.now() };
    this.apply(content);
    return true;
  }

  private apply({ name, state }: LinkContent): void {
    const { bus, commands, i18n, ui } = this.context;
    const slices = slicesOf(this.context);
    const before = slices.restore(state, 'link');
    const shownName = name.slice(0, MAX_SHOWN_NAME);
    const save = {
      title: i18n.t('link.save'),
      run: () => commands.run('views.save', 'notice', ...(name ? [{ name: shownName }] : [])),
    };
    const goBack = { title: i18n.t('link.goBack'), run: () => slices.restore(before, 'undo') };
    const text = name ? i18n.t('link.applied', { name: shownName }) : i18n.t('link.appliedUnnamed');
    // The other features may still be starting.
    queueMicrotask(() =>
      ui.notify(text, {
        key: 'link',
        actions: commands.has('views.save') ? [save, goBack] : [goBack],
      }),
    );
    bus.emit('share:link-applied', { name });
  }
}
