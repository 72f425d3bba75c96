import type { Plugin } from '../../instance/plugin.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { useGrids } from '../../services/use-grids.js';
import { applyArrivingLinks } from './arriving-links.js';
import { keepLiveAcrossPages } from './live-across-pages.js';
import { addLiveCommands } from './live-commands.js';
import type { Following } from './live-view.js';
import { shareTexts } from './messages.js';
import { addTeamCommands } from './team-commands.js';
import { ViewShare, type LinkOptions } from './view-share.js';

export type { LinkInfo } from './link-format.js';
export type { SharedView, SharedViewInfo, ShareProvider } from './provider.js';
export type { PublishOptions, SharedViewOrder } from './team-views.js';
export type { Broadcaster, LiveNews, LiveTransport, LiveUpdate } from './transport.js';
export { ViewShare, type LinkOptions } from './view-share.js';

declare module '../../kernel/options.js' {
  interface Options {
    share: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'share:link-created': { name: string; length: number; compressedSize: number; isLong: boolean };
    'share:published': { id: string; name: string; scope: 'team' | 'private' };
    'share:loaded': { id: string; name: string };
    'share:broadcast-start': undefined;
    'share:broadcast-stop': undefined;
    'share:following': Following;

    'share:follow-stop': { userId: string };
    'share:link-applied': { name: string };
  }
}

export const share: Plugin<'share', ViewShare> = {
  name: 'share',
  messages: shareTexts,
  install: (context, lifetime) => new ViewShare(context, lifetime),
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
    addTeamCommands(context, lifetime, api.team);
    addLiveCommands(context, lifetime, api.live);
    applyArrivingLinks(context, lifetime, api);
    keepLiveAcrossPages(context, lifetime, api.live);
  },
};
