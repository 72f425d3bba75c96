import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { keepLast } from '../../kernel/values.js';
import { closedItemsOf, type ClosedItem } from '../../services/closed-menus.js';
import { controlsOf, guessesOf } from '../../services/page-scans.js';
import { pageWatcherOf, sharedService, slowReadsOf } from '../../services/shared.js';
import { bindMarkupShortcuts } from './markup-shortcuts.js';
import { findOffers } from './offers.js';
import { PageCommands } from './page-commands.js';
import type { Offer } from './record-rows.js';

const offersOf = /* @__PURE__ */ sharedService('offers', (context) => {
  const [controls, guesses] = [controlsOf(context), guessesOf(context)];
  return slowReadsOf(context).add(pageWatcherOf(context), () =>
    findOffers(controls().controls, guesses(), context.i18n),
  );
});

/** Offers the page's own controls as commands. It reads the page only when they are asked for. */
export class AutoDiscovery {
  private readonly offering = new Lifetime();
  private readonly following = new Lifetime();
  private read?: () => PageCommands;
  /** What was found last, while the page is not followed. */
  private kept?: PageCommands;

  constructor(private readonly context: Context) {}

  start(): void {
    if ((this.read && !this.kept) || typeof document === 'undefined') return;
    const { context, following } = this;
    const watcher = pageWatcherOf(context);
    const reload = (): void => watcher.invalidate();
    this.offer();
    this.kept = undefined;
    following.add(reload);
    following.add(watcher.onStale(() => context.bus.emit('commands:changed')));
    following.add(context.bus.watch('locale:changed', reload));
    following.add(context.windows.each(reload));
    following.listen(window, 'resize', reload);
  }

  /** Stops following the page. What was found stays on offer. */
  stop(): void {
    this.kept ??= this.read?.();
    this.following.end();
  }

  /** Reads the page now, for a change that no mutation shows or after `stop()`. Returns what it found. */
  rescan(): Command[] {
    if (typeof document === 'undefined') return [];
    const isFollowing = this.read && !this.kept;
    pageWatcherOf(this.context).invalidate();
    const found = this.offer()();
    if (!isFollowing) this.kept = found;
    this.context.bus.emit('commands:changed');
    return [...found.list];
  }

  /** @internal Takes back all that was found. */
  end(): void {
    this.following.end();
    this.offering.end();
    this.read = this.kept = undefined;
  }

  private offer(): () => PageCommands {
    if (this.read) return this.read;
    const { context, offering } = this;
    const [offers, closedItems] = [offersOf(context), closedItemsOf(context)];
    const commandsFor = keepLast(
      (offered: Offer[], closed: ClosedItem[]) =>
        new PageCommands(context, offering, offered, closed),
    );
    const read = (this.read = () => commandsFor(offers(), closedItems()));
    const current = (): PageCommands => this.kept ?? read();
    offering.add(
      context.commands.addProvider({
        list: () => current().list,
        get: (id) => current().get(id),
        reload: () => pageWatcherOf(context).invalidate(),
      }),
    );
    bindMarkupShortcuts(context, offering, () => current().list);
    return read;
  }
}
