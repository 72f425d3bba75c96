import type { Command } from '../kernel/command.js';
import { Commands, type CommandServices } from '../kernel/commands.js';
import { ensure } from '../kernel/errors.js';
import { EventBus } from '../kernel/event-bus.js';
import { Store } from '../kernel/store.js';
import { Usage } from '../kernel/usage.js';
import { SearchIndex, type Results } from './search-index.js';

export class CommandRegistry extends Commands {
  /** Recent and frequent use, which breaks ties and orders the empty query. */
  readonly usage: Usage;
  private index?: SearchIndex<Command>;

  constructor(
    bus: EventBus = new EventBus(),
    services: CommandServices & { storage?: Store } = {},
  ) {
    super(bus, services);
    this.usage = new Usage(services.storage ?? new Store(bus));
  }

  override reload(): void {
    super.reload();
    this.usage.reload();
  }

  /** The offered commands that fit, best first. */
  search(query: string, { limit = Infinity }: { limit?: number } = {}): Command[] {
    ensure(limit >= 0, 'invalid-argument', 'The limit of a search must be 0 or more.');
    return this.match(query).items.slice(0, limit);
  }

  /** As `search`, with the matched positions. */
  match(
    query: string,
    filter = (command: Command): boolean => this.isOffered(command),
  ): Results<Command> {
    ensure(typeof query === 'string', 'invalid-argument', 'A query must be a string.');
    const commands = this.all();
    if (this.index?.items !== commands) this.index = new SearchIndex(commands);
    return this.index.search(query, {
      filter,
      ranks: this.usage.ranks(),
    });
  }
}
