import { findFields } from '../page/fields.js';
import { ControlScan } from '../page/scan.js';
import { pageWatcherOf, sharedService } from './shared.js';

/** Each returns a function that reads the page, or gives what it read if nothing has changed. */
export const controlsOf = /* @__PURE__ */ sharedService('controls', (context) =>
  pageWatcherOf(context).cached((roots) => new ControlScan(roots, context.i18n)),
);

export const pageFieldsOf = /* @__PURE__ */ sharedService('page-fields', (context) =>
  pageWatcherOf(context).cached(findFields),
);
