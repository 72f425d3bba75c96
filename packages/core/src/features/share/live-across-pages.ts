import { whenParsed } from '../../dom/when-parsed.js';
import type { Context } from '../../instance/context.js';
import { isText } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { isRecord } from '../../kernel/values.js';
import { asksForPassword } from '../../page/screens/revisit.js';
import { tabStore } from '../../services/tab-store.js';
import { offerWayBack } from './incoming.js';
import type { LiveView, Paused } from './live-view.js';

/** A tab that was away for longer does not go on by itself. */
const AWAY_MS = 120_000;

/** Has the tab's next page go on broadcasting or following. It is stored only between pages, so a copy of the tab does neither. */
export function keepLiveAcrossPages(context: Context, lifetime: Lifetime, live: LiveView): void {
  const { i18n } = context;
  const stored = tabStore(context).collection({
    name: 'live',
    version: 1,
    background: true,
    isValid: (data): data is Paused & { at: number } => isRecord(data) && isText(data.tabId),
  });
  const resume = (): void =>
    whenParsed(lifetime, () => {
      const paused = stored.get('paused');
      if (!paused) return;
      const { followed, at, isRemote } = paused;
      // Whoever signs in next may be someone else.
      const hasEnded = Date.now() - at > AWAY_MS || asksForPassword();
      if (!hasEnded && isRemote !== live.isRemote) return;
      stored.delete('paused');
      if (!hasEnded) live.resume(paused);
      else
        offerWayBack(
          context,
          i18n.t(followed ? 'live.stopped' : 'live.ended', { name: followed?.name ?? '' }),
          followed?.before,
        );
    });
  lifetime.listen(window, 'pagehide', () => {
    const paused = live.pause();
    if (paused) stored.set('paused', { ...paused, at: Date.now() });
  });
  lifetime.listen(window, 'pageshow', resume);
  live.onTransport = resume;
  resume();
}
