import type { GridDetector } from '@ctrlk/core';
import { AgGridAdapter } from './ag-grid-adapter.js';
import { containerOf, findApi, GRID_ROOT } from './find-api.js';

export { AgGridAdapter };

/** For `autoConnect()`: finds AG Grid on a page, also where it is bundled and minified. */
export const agGridDetector: GridDetector = {
  selector: GRID_ROOT,
  needs: 'AG Grid 31 or later',
  containerOf,
  connect(element) {
    const api = findApi(element);
    return api && new AgGridAdapter(api, { element });
  },
};
