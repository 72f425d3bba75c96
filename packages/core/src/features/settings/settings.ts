import type { Collection } from '../../kernel/collection.js';
import { ensure, ensureText } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Dispose } from '../../kernel/lifetime.js';
import type { StorageOption } from '../../kernel/storage-backend.js';
import { Store } from '../../kernel/store.js';
import { entryOf } from '../../kernel/values.js';
import {
  problemWith,
  validateDefinition,
  type SettingDefinition,
  type SettingValue,
} from './definition.js';

export function isSettingValue(value: unknown): value is SettingValue {
  return ['boolean', 'number', 'string'].includes(typeof value);
}

export class Settings {
  /** @internal */
  readonly definitions = new Map<string, SettingDefinition>();
  private readonly collections = new Map<StorageOption | undefined, Collection<SettingValue>>();
  /** The values last reported, to tell what another tab or user has changed. */
  private readonly reported = new Map<string, SettingValue>();

  constructor(private readonly kernel: Kernel) {}

  /** Defining a key again replaces its definition, and keeps the user's value if that still fits. */
  define<Value extends SettingValue>(key: string, definition: SettingDefinition<Value>): Dispose {
    ensureText(key, 'The key of a setting');
    validateDefinition(key, definition, this.kernel.i18n);
    const own = Object.create(definition) as SettingDefinition;
    this.definitions.set(key, own);
    this.reported.set(key, this.get(key));
    return () => {
      if (this.definitions.get(key) === own) this.definitions.delete(key);
    };
  }

  get<Value extends SettingValue = SettingValue>(key: string): Value {
    return (this.getOwn(key) ?? this.definitionOf(key).default) as Value;
  }

  /** The user's own value, if there is one that is valid. */
  getOwn(key: string): SettingValue | undefined {
    const definition = this.definitionOf(key);
    const value = this.collection(definition.storage).get(key);
    return value === undefined || problemWith(value, definition, this.kernel.i18n)
      ? undefined
      : value;
  }

  set(key: string, value: SettingValue): void {
    const definition = this.definitionOf(key);
    const problem = problemWith(value, definition, this.kernel.i18n);
    ensure(!problem, 'invalid-setting', `Setting "${key}": ${problem}`);
    this.collection(definition.storage).set(key, value);
    this.report();
  }

  reset(key: string): void {
    this.collection(this.definitionOf(key).storage).delete(key);
    this.report();
  }

  /** @internal Emits for each value that is not what it was. */
  report(): void {
    const { bus } = this.kernel;
    bus.emit('settings:stored');
    for (const key of this.definitions.keys()) {
      const [value, previous] = [this.get(key), this.reported.get(key)];
      this.reported.set(key, value);
      if (value !== previous) bus.emit('setting:changed', { key, value, previous });
    }
  }

  /** @internal */
  collection(storage?: StorageOption): Collection<SettingValue> {
    const { bus, i18n, log, options } = this.kernel;
    return entryOf(this.collections, storage === options.storage ? undefined : storage, () => {
      const isShared = storage === undefined || storage === options.storage;
      // Inherited, so that it follows a change of user.
      const store = isShared
        ? this.kernel.storage
        : new Store(bus, Object.create(options, { storage: { value: storage } }), i18n, log);
      return store.collection({ name: 'settings', version: 1, isValid: isSettingValue });
    });
  }

  private definitionOf(key: string): SettingDefinition {
    const definition = this.definitions.get(key);
    ensure(
      definition,
      'setting-not-found',
      `No setting has the key "${key}". Call settings.define() first.`,
    );
    return definition;
  }
}
