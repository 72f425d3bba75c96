import type { Messages } from '../kernel/i18n.js';
import type { Lifetime } from '../kernel/lifetime.js';
import type { Context } from './context.js';

/** A feature. CtrlK's own and an app's have the same shape. */
export interface Plugin<Name extends string = string, Api = unknown> {
  /** The property of the instance that holds what `install` returns. */
  name: Name;
  /** The option that switches it off. Its name, unless given. */
  option?: string;
  /** Its English texts by key, for `i18n.t`. */
  messages?: Messages;
  /**
   * Runs once, perhaps before `init()` and with no DOM. Returns the plugin's API, or a
   * function that cleans up. `lifetime` ends when the plugin is taken back or at `destroy()`.
   */
  install?(context: Context, lifetime: Lifetime): Api;
  /** Runs at each `init()` in a page, unless switched off. `lifetime` ends before the next. */
  start?(context: Context, lifetime: Lifetime, api: Api): void;
}

/** Short for a plugin that has only `install`. */
export type PluginFunction = (context: Context, lifetime: Lifetime) => unknown;

/** The properties that a list of plugins adds to an instance. */
export type ApisOf<Plugins extends readonly Plugin[]> = {
  readonly [P in Plugins[number] as P['name']]: P extends Plugin<string, infer Api> ? Api : never;
};
