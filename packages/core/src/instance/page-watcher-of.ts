import { PageWatcher } from '../page/watcher.js';
import { sharedService } from './context.js';

export const pageWatcherOf = /* @__PURE__ */ sharedService('page', () => new PageWatcher());
