import type { Plugin } from '../../instance/plugin.js';
import { isSafeData } from '../../kernel/safe-data.js';
import { gridsOf } from '../../services/attached-grids.js';
import { sharedService } from '../../services/shared.js';
import { useGrids } from '../../services/use-grids.js';
import { userDataOf } from '../../services/user-data.js';
import { slicesOf } from '../../services/view-services.js';
import { followAddresses } from './go-to-address.js';
import { keepLastView } from './last-view.js';
import { viewsTexts } from './messages.js';
import { addViewCommands } from './view-commands.js';
import { includeViewControls } from './view-controls.js';
import { isView, type View } from './view-shelf.js';
import { ViewStateManager, type ViewSlot } from './view-state-manager.js';

export type { View } from './view-shelf.js';
export type { ListAddress } from '../../page/screens/list-address.js';
export type { ViewValues } from './view-values.js';
export {
  ViewStateManager,
  type SaveOptions,
  type ViewManagerOptions,
  type ViewSlot,
} from './view-state-manager.js';

declare module '../../kernel/options.js' {
  interface Options {
    views: boolean;
    /** Reopens each screen as it was left. The user's own choice wins. */
    autoRestore: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'view:saved': ViewSlot & {
      totalSaved: number;
      maxViews: number;
      remaining: number;
      evicted: string | null;
    };
    'view:value-changed': { key: string };
    'view:loaded': { name: string };
    'view:renamed': { name: string; previous: string };
    'view:deleted': { name: string; view: View };
    'view:evicted': {
      name: string;
      reason: 'limit' | 'limit-lowered';
      maxViews: number;
      view: View;
    };
  }
}

const restoredScopesOf = /* @__PURE__ */ sharedService('restored-scopes', () => new Set<string>());

export const views: Plugin<'views', ViewStateManager> = {
  name: 'views',
  messages: viewsTexts,
  install(context) {
    const { bus, options, storage } = context;
    let { maxViews } = options;
    const api = new ViewStateManager(bus, {
      maxViews,
      storage,
      slices: slicesOf(context),
      grids: gridsOf(context),
    });
    bus.watch('view:restored', () => restoredScopesOf(context).add(slicesOf(context).scope()));
    userDataOf(context).set('views', {
      read: () => Object.fromEntries(api.shelf.records.entries()),
      isValid: (view) => isView(view) && isSafeData(view.state),
      write(view) {
        api.shelf.adopt(view as View);
        context.commands.retitle();
      },
    });
    // A limit from `setMaxViews` stands until the option itself changes.
    for (const event of ['ctrlk:initialized', 'options:changed']) {
      bus.watch(event, () => {
        if (options.maxViews !== maxViews) api.configure((maxViews = options.maxViews));
      });
    }
    return api;
  },
  start(context, lifetime, api) {
    useGrids(context, lifetime);
    includeViewControls(context, lifetime);
    addViewCommands(context, lifetime, api);
    followAddresses(context, lifetime, api);
    keepLastView(context, lifetime, api, restoredScopesOf(context));
  },
};
