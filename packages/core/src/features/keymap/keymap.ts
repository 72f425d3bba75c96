import type { Context } from '../../instance/context.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureFunction, ensureText, isText } from '../../kernel/errors.js';
import { disposeOnce, type Dispose } from '../../kernel/lifetime.js';
import { parseShortcut, shortcutText } from '../../keys/parse.js';
import { userDataOf } from '../../services/user-data.js';
import { KeptTargets } from './kept-targets.js';
import { Overrides, type Change, type KeymapStorage, type Override } from './overrides.js';
import { readUserFile, writeUserFile } from './user-file.js';

const MAX_ALIAS_LENGTH = 60;
const STORE_METHODS = [
  'getUserKeybindings',
  'setUserKeybinding',
  'resetKeybinding',
  'resetAllKeybindings',
] as const;

export function isAlias(value: unknown): value is string {
  return isText(value) && value.length <= MAX_ALIAS_LENGTH;
}

/** The user's own keys and aliases. A change applies at once, and its promise says whether it was saved. */
export class Keymap {
  /** @internal */
  readonly overrides: Overrides;
  /** @internal */
  readonly aliases: Collection<string>;
  /** @internal */
  readonly targets: KeptTargets;
  private store?: KeymapStorage;

  constructor(private readonly context: Context) {
    this.aliases = context.storage.collection({ name: 'aliases', version: 1, isValid: isAlias });
    this.targets = new KeptTargets(context);
    this.overrides = new Overrides(context, () => {
      context.keys.bindings.setOverrides(context.options.keymap ? this.overrides.all() : new Map());
      context.bus.emit('keymap:changed');
    });
  }

  /** The key that runs the command now, the user's or else its own. */
  get(commandId: string): string | null {
    const { keys } = this.context;
    keys.refresh();
    return keys.shortcutOf(commandId);
  }

  isChanged(commandId: string): boolean {
    return this.overrides.all().has(commandId);
  }

  /** Replaces all the command's keys; `null` leaves it none. The command may be registered later. */
  set(commandId: string, shortcut: Override): Promise<boolean> {
    ensureText(commandId, 'A command id');
    return this.change({
      id: commandId,
      value: shortcut === null ? null : shortcutText(parseShortcut(shortcut)),
    });
  }

  reset(commandId: string): Promise<boolean> {
    ensureText(commandId, 'A command id');
    return this.change({ id: commandId });
  }

  resetAll(): Promise<boolean> {
    return this.overrides.change({});
  }

  getAlias(commandId: string): string | null {
    return this.aliases.get(commandId) ?? null;
  }

  /** Typed whole into the palette, an alias puts its command first. */
  setAlias(commandId: string, alias: string | null): void {
    ensureText(commandId, 'A command id');
    const text = alias?.trim();
    ensure(
      !text || isAlias(text),
      'invalid-argument',
      `An alias has at most ${MAX_ALIAS_LENGTH} characters.`,
    );
    if (text) this.aliases.set(commandId, text);
    else this.aliases.delete(commandId);
    this.targets.note(commandId);
    this.context.bus.emit('keymap:changed');
  }

  /** The user's keys, aliases, macros, views and settings, as JSON. */
  export(): string {
    return writeUserFile(userDataOf(this.context));
  }

  /** Adds a file's entries, replacing those of the same name. A wrong file throws `invalid-file` and changes nothing. */
  import(file: string | ArrayBuffer | ArrayBufferView): number {
    return readUserFile(file, userDataOf(this.context), this.context.i18n);
  }

  /** Keeps the user's keys in the app's store. Awaiting the result waits for the first load; calling it takes the store back. */
  setStorage(store: KeymapStorage): Dispose & PromiseLike<boolean> {
    for (const method of STORE_METHODS)
      ensureFunction(store?.[method], `The ${method} of a keymap's storage`);
    this.store = store;
    const loaded = this.overrides.useStore(store);
    const remove = disposeOnce(() => {
      if (this.store !== store) return;
      this.store = undefined;
      void this.overrides.useStore(undefined);
    });
    return Object.assign(remove, { then: loaded.then.bind(loaded) });
  }

  private change(change: Change & { id: string }): Promise<boolean> {
    const isSaved = this.overrides.change(change);
    this.targets.note(change.id);
    return isSaved;
  }
}
