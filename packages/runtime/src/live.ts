import type { Command, FieldOptions, Options } from '@ctrlk/core';
import { sharedInstance, type CtrlK } from './shared-instance.js';

/** Any instance, also one from `createCtrlK` or from another copy of the packages. */
export interface AnyCtrlK {
  readonly version: string;
  isInitialized(): boolean;
}

export function instanceOr(given: AnyCtrlK | null | undefined): CtrlK {
  return (given as CtrlK | null | undefined) ?? sharedInstance().instance;
}

/** Starts an instance in a page. One that runs already, as after the script tag, only takes new options. */
export function ensureStarted(instance: CtrlK, options: Partial<Options> = {}): void {
  const hasNews = Object.entries(options).some(
    ([name, value]) => value !== undefined && Reflect.get(instance.options, name) !== value,
  );
  if (typeof document !== 'undefined' && (hasNews || !instance.isInitialized()))
    instance.init(options);
}

/** Every property is read from the latest object, so that a handler never sees stale props. */
function live<T extends object>(latest: () => T): T {
  return new Proxy({} as T, {
    get: (_, name) => Reflect.get(latest(), name),
    has: (_, name) => name in latest(),
    ownKeys: () => Reflect.ownKeys(latest()),
    getOwnPropertyDescriptor: (_, name) => ({
      value: Reflect.get(latest(), name),
      enumerable: true,
      configurable: true,
    }),
  });
}

export const liveCommand: (latest: () => Command) => Command = live;

/** Changes when a command has to be registered again: what is bound or indexed differs. */
export function commandIdentity({ id, title, shortcut, category, keywords }: Command): string {
  return JSON.stringify([id, title, shortcut, category, keywords]);
}

/** With no `element`, the field is the control with that id or name. */
export function liveField(id: string, latest: () => FieldOptions): FieldOptions {
  const byName = (): Element | null =>
    document.getElementById(id) ?? document.getElementsByName(id)[0] ?? null;
  return live(() => {
    const options = latest();
    // Frameworks write a control's value after they have made it.
    return { filledLater: !options.getValue, ...options, element: options.element ?? byName };
  });
}
