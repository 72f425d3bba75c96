import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, isText } from '../../kernel/errors.js';
import type { Dispose } from '../../kernel/lifetime.js';
import { Registrations } from '../../kernel/registrations.js';
import { isSafeData } from '../../kernel/safe-data.js';
import { isRecord, type Awaitable } from '../../kernel/values.js';
import {
  libraryKindsOf,
  type LibraryEntry,
  type LibraryItem,
} from '../../services/library-kinds.js';

/** As a `ShareProvider`, for profiles, macros and texts. Saving replaces the user's own of that kind and name. */
export interface LibraryProvider {
  save(item: Pick<LibraryItem, 'kind' | 'name' | 'content'>): Awaitable<unknown>;
  load(id: string): Awaitable<LibraryItem | null | undefined>;
  list(): Awaitable<LibraryEntry[]>;
  delete(id: string): Awaitable<unknown>;
}

const MAX_CONTENT_LENGTH = 100_000;

const isEntry = (data: unknown): data is LibraryEntry =>
  isRecord(data) &&
  [data.id, data.kind, data.name, data.revision].every(isText) &&
  typeof data.owner === 'string';
const isItem = (data: unknown): data is LibraryItem =>
  isEntry(data) && 'content' in data && isSafeData(data);

export class TeamLibrary {
  /** @internal A copy of the team's, so that they are there at once, and while the server is away. */
  readonly copies: Collection<LibraryItem>;
  /** @internal By id: the content that the user has seen and accepted. */
  readonly accepted: Collection<string>;
  private readonly providers = new Registrations<LibraryProvider>();
  private refreshing: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: Context) {
    const { storage } = context;
    this.copies = storage.collection({
      name: 'team-library',
      version: 1,
      background: true,
      isValid: isItem,
    });
    this.accepted = storage.collection({ name: 'team-accepted', version: 1, isValid: isText });
  }

  setProvider(provider: LibraryProvider): Dispose {
    for (const method of ['save', 'load', 'list', 'delete'] as const)
      ensureFunction(provider?.[method], `The ${method} of a provider`);
    const remove = this.providers.add(provider);
    this.refreshQuietly();
    return remove;
  }

  /** What was fetched last. */
  list(): LibraryItem[] {
    const kinds = libraryKindsOf(this.context);
    return [...this.copies.entries().values()]
      .filter(({ kind, content }) => kinds.get(kind)?.isValid(content))
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Publishes one of the user's macros, profiles or texts. */
  async publish(kind: string, name: string): Promise<void> {
    const own = libraryKindsOf(this.context)
      .get(kind)
      ?.own()
      .find((each) => each.name === name);
    ensure(own, 'invalid-argument', `The user has no ${kind} named "${name}".`);
    await this.store({ kind, name, content: own.content() });
  }

  /** @internal */
  async store(item: Pick<LibraryItem, 'kind' | 'name' | 'content'>): Promise<void> {
    ensure(
      JSON.stringify(item.content).length <= MAX_CONTENT_LENGTH,
      'invalid-argument',
      this.context.i18n.t('library.tooLarge'),
    );
    await this.provider().save(item);
    // Nobody needs to be shown what they have just published.
    const text = JSON.stringify(item.content);
    await this.refresh().catch(() => {});
    for (const each of this.list())
      if (
        each.name === item.name &&
        JSON.stringify(each.content) === text &&
        (each.kind !== 'profile' || this.accepted.get(each.id))
      )
        this.accept(each);
  }

  async remove(id: string): Promise<void> {
    await this.provider().delete(id);
    await this.refresh();
  }

  /** Fetches what has changed. */
  refresh(): Promise<void> {
    const next = this.refreshing.then(() => this.fetchChanges());
    this.refreshing = next.catch(() => {});
    return next;
  }

  /** @internal A server that is away must not trouble the user, who has the copies. */
  refreshQuietly(): void {
    if (this.hasProvider())
      this.refresh().catch((error: unknown) =>
        this.context.log('info', 'The team library could not be fetched.', error),
      );
  }

  /** @internal */
  hasProvider(): boolean {
    return this.providers.size > 0;
  }

  /** @internal The whole content is compared, since a checksum could be matched on purpose. */
  isAccepted({ id, content }: LibraryItem): boolean {
    return this.accepted.get(id) === JSON.stringify(content);
  }

  /** @internal */
  acceptedContent(id: string): unknown {
    try {
      return JSON.parse(this.accepted.get(id) ?? '');
    } catch {
      return undefined;
    }
  }

  /** @internal */
  accept({ id, content }: LibraryItem): void {
    this.accepted.set(id, JSON.stringify(content));
  }

  private async fetchChanges(): Promise<void> {
    const { context, copies } = this;
    const [provider, user] = [this.provider(), context.storage.prefix()];
    const entries = await provider.list();
    ensure(
      Array.isArray(entries) && entries.every(isEntry),
      'invalid-argument',
      "The provider did not answer with a list of the library's entries.",
    );
    const changed = entries.filter(({ id, revision }) => copies.get(id)?.revision !== revision);
    const items = await Promise.all(
      changed.map(async (entry) => ({ ...(await provider.load(entry.id)), ...entry })),
    );
    const gone = [...copies.entries().keys()].filter(
      (id) => !entries.some((entry) => entry.id === id),
    );
    if (user !== context.storage.prefix() || !(changed.length || gone.length)) return;
    for (const item of items) if (isItem(item)) copies.set(item.id, item);
    for (const id of gone) for (const stored of [copies, this.accepted]) stored.delete(id);
    context.bus.emit('library:changed');
  }

  private provider(): LibraryProvider {
    const provider = this.providers.values().at(-1);
    ensure(
      provider,
      'no-provider',
      'The team library needs a provider. Connect the server, or call library.setProvider().',
    );
    return provider;
  }
}
