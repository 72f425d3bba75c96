import { unshadowed } from '../../dom/unshadowed.js';
import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { controlsOf } from '../../services/page-scans.js';
import { AutoDiscovery } from './auto-discovery.js';
import { discoveryTexts } from './messages.js';
import { keepEnterSafe } from './safe-enter.js';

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
  messages: discoveryTexts,
  install(context, lifetime) {
    const api = new AutoDiscovery(context);
    lifetime.add(() => api.end());
    return api;
  },
  start(context, lifetime, api) {
    lifetime.add(
      context.hooks.add('doctor:issues', (issues) => {
        const { unnamed } = controlsOf(context)();
        const examples = unnamed
          .slice(0, 3)
          .map(({ element }) => unshadowed(element))
          .map(({ localName, classList }) => [localName, ...classList].join('.'));
        const message = `Controls with no name cannot be offered: ${unnamed.length}, such as ${examples.join(', ')}. Give each an aria-label or a data-ctrlk title.`;
        return unnamed.length
          ? [...issues, { code: 'control-unnamed', severity: 'warning' as const, message }]
          : issues;
      }),
    );
    keepEnterSafe(context, lifetime);
    api.start();
    lifetime.add(() => api.end());
  },
};
