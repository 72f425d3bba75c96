import type { GridDetector } from '@ctrlk/core';
import { DevExtremeAdapter } from './devextreme-adapter.js';
import { findGrid } from './find-grid.js';

export { DevExtremeAdapter };

/** For `autoConnect()`: finds a DataGrid of a page that has the library as a global, or uses it through jQuery or React. */
export const devExtremeDetector: GridDetector = {
  selector: '.dx-widget:has(> .dx-datagrid)',
  needs: 'its DevExtremeAdapter',
  connect(element) {
    const grid = findGrid(element);
    return grid && new DevExtremeAdapter(grid);
  },
};
