import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { AutoDiscovery } from './auto-discovery.js';

export { AutoDiscovery } from './auto-discovery.js';

declare module '../../kernel/options.js' {
  interface Options {
    autoDiscover: boolean;
  }
}
declare module '../../kernel/hooks.js' {
  interface CtrlKHooks {
    /** Return `null` to leave the element out. */
    'discovery:command': { value: Command | null; context: { element: Element } };
  }
}

export const discovery: Plugin<'discovery', AutoDiscovery> = {
  name: 'discovery',
  option: 'autoDiscover',
  install(context, lifetime) {
    const api = new AutoDiscovery(context);
    lifetime.add(() => api.stop());
    return api;
  },
  start(_context, lifetime, api) {
    api.start();
    lifetime.add(() => api.stop());
  },
};
