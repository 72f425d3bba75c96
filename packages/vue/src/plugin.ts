import { ensureStarted, instanceOr, type AnyCtrlK, type CtrlK, type Options } from '@ctrlk/runtime';
import { hasInjectionContext, inject, markRaw, type App, type InjectionKey } from 'vue';

const INSTANCE = Symbol.for('ctrlk.vue') as InjectionKey<CtrlK>;

export interface CtrlKPluginOptions extends Partial<Options> {
  /** The default instance unless given, which is the script tag's if that is on the page. */
  instance?: AnyCtrlK;
}

/** Starts the instance. It never destroys it, since the page may have other uses for it. */
export const CtrlKPlugin = {
  install(app: App, { instance, ...options }: CtrlKPluginOptions = {}): void {
    const provided = markRaw(instanceOr(instance));
    app.provide(INSTANCE, provided);
    ensureStarted(provided, options);
  },
};

export function useCtrlk(): CtrlK {
  const provided = hasInjectionContext() ? inject(INSTANCE, null) : null;
  const instance = markRaw(instanceOr(provided));
  if (!provided) ensureStarted(instance);
  return instance;
}
