import { addBuiltIns, param } from '../../instance/built-in.js';
import type { Plugin } from '../../instance/plugin.js';
import { useGrids } from '../../instance/use-grids.js';
import { applyArrivingLinks } from './arriving-links.js';
import { ViewShare, type LinkOptions } from './view-share.js';

export type { LinkInfo } from './link-format.js';
export { ViewShare, type LinkOptions } from './view-share.js';

declare module '../../kernel/options.js' {
  interface Options {
    share: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'share:link-created': { name: string; length: number; compressedSize: number; isLong: boolean };
    'share:link-applied': { name: string };
  }
}

export const share: Plugin<'share', ViewShare> = {
  name: 'share',
  install: (context) => new ViewShare(context),
  start(context, lifetime, api) {
    const icon = 'M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1M14 10a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1';
    const execute = (options?: LinkOptions): Promise<string> => api.copyLink(options);
    useGrids(context, lifetime);
    addBuiltIns(context, lifetime, 'category.views', [
      { id: 'share.copyLink', icon, keys: ['Ctrl+Shift+S'], execute },
      {
        id: 'share.copyNamedLink',
        icon,
        params: [param(context.i18n, 'name', 'view.name')],
        execute,
      },
    ]);
    applyArrivingLinks(context, lifetime, api);
  },
};
