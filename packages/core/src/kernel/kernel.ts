import type { Commands } from './commands.js';
import type { EventBus } from './event-bus.js';
import type { Hooks } from './hooks.js';
import type { I18n } from './i18n.js';
import type { Logger } from './logger.js';
import type { Options } from './options.js';
import type { Store } from './store.js';

/** The services that every layer may use. */
export interface Kernel {
  readonly bus: EventBus;
  readonly commands: Commands;
  readonly hooks: Hooks;
  readonly i18n: I18n;
  readonly log: Logger;
  /** Always the current values. */
  readonly options: Readonly<Options>;
  readonly storage: Store;
}
