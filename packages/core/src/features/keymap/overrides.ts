import type { Collection } from '../../kernel/collection.js';
import { messageOf } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { isRecord, type Awaitable } from '../../kernel/values.js';
import { isShortcut } from '../../keys/parse.js';

/** A shortcut, or null for a command whose keys the user removed. */
export type Override = string | null;

export interface KeymapStorage {
  /** By command id. */
  getUserKeybindings(): Awaitable<
    | Record<string, Override>
    | Map<string, Override>
    | { commandId: string; shortcut: Override }[]
    | null
    | undefined
  >;
  setUserKeybinding(commandId: string, shortcut: Override): unknown;
  resetKeybinding(commandId: string): unknown;
  resetAllKeybindings(): unknown;
}

/** With no id, every override goes. With no `value`, that command's does. */
export interface Change {
  id?: string;
  value?: Override;
}

export function isOverride(value: unknown): value is Override {
  return value === null || isShortcut(value);
}

function apply(overrides: Map<string, Override>, { id, value }: Change): void {
  if (id === undefined) overrides.clear();
  else if (value === undefined) overrides.delete(id);
  else overrides.set(id, value);
}

/** The user's keys, in the browser or in the app's store. There, a change applies at once and is taken back if its write fails. */
export class Overrides {
  readonly local: Collection<Override>;
  /** Changes at each write to the app's store, which is how other tabs hear of it. */
  readonly signal: Collection<number>;
  private remote?: {
    store: KeymapStorage;
    confirmed: Map<string, Override>;
    pending: Change[];
    turn: Promise<unknown>;
  };

  constructor(
    private readonly kernel: Kernel,
    private readonly onChange: () => void,
  ) {
    this.local = kernel.storage.collection({ name: 'keys', version: 1, isValid: isOverride });
    this.signal = kernel.storage.collection({
      name: 'keys-signal',
      version: 1,
      background: true,
      isValid: (data): data is number => typeof data === 'number',
    });
  }

  all(): Map<string, Override> {
    if (!this.remote) return this.local.entries();
    const overrides = new Map(this.remote.confirmed);
    for (const change of this.remote.pending) apply(overrides, change);
    return overrides;
  }

  useStore(store: KeymapStorage | undefined): Promise<boolean> {
    this.remote = store && { store, confirmed: new Map(), pending: [], turn: Promise.resolve() };
    return this.reload();
  }

  reload(): Promise<boolean> {
    const { remote } = this;
    this.onChange();
    if (!remote) return Promise.resolve(true);
    return this.inTurn('keymap.loadFailed', async () => {
      const loaded = (await remote.store.getUserKeybindings()) ?? {};
      const entries = Array.isArray(loaded)
        ? loaded.map(({ commandId, shortcut }) => [commandId, shortcut])
        : loaded instanceof Map || !isRecord(loaded)
          ? [...loaded]
          : Object.entries(loaded);
      remote.confirmed = new Map(
        entries.filter(([, value]) => isOverride(value)) as [string, Override][],
      );
    });
  }

  /** Resolves to whether it was saved. */
  change(change: Change): Promise<boolean> {
    const { remote, local } = this;
    const { id, value } = change;
    if (!remote) {
      let isSaved = true;
      if (id === undefined) for (const each of local.entries().keys()) local.delete(each);
      else if (value === undefined) local.delete(id);
      else isSaved = local.set(id, value);
      this.onChange();
      return Promise.resolve(isSaved);
    }
    const { store, pending } = remote;
    pending.push(change);
    this.onChange();
    return this.inTurn('keymap.saveFailed', async () => {
      try {
        if (id === undefined) await store.resetAllKeybindings();
        else if (value === undefined) await store.resetKeybinding(id);
        else await store.setUserKeybinding(id, value);
        apply(remote.confirmed, change);
        this.signal.set('changed', Math.random());
      } finally {
        pending.shift();
      }
    });
  }

  /** One at a time, so that a slow write cannot land after a later one. */
  private inTurn(
    failure: 'keymap.loadFailed' | 'keymap.saveFailed',
    task: () => Promise<void>,
  ): Promise<boolean> {
    const { bus, i18n } = this.kernel;
    const remote = this.remote as NonNullable<Overrides['remote']>;
    const fail = (error: unknown): false => {
      bus.emit('error', {
        error,
        source: 'keymap',
        notice: i18n.t(failure, { reason: messageOf(error) }),
      });
      return false;
    };
    const done = remote.turn
      .then(task)
      .finally(this.onChange)
      .then(() => true, fail);
    remote.turn = done;
    return done;
  }
}
