import { sign, type GridDetector } from '@ctrlk/core';
import { ARIA_GRID } from './aria-drawing.js';
import { HtmlTableAdapter } from './html-table-adapter.js';
import { isDataGrid, isDataTable } from './recognise.js';

export { HtmlTableAdapter };

// For adapters of libraries that draw a table or an ARIA grid.
export { headerText } from '@ctrlk/core';
export type { ListModel, ModelColumn, ModelRows, RowOrderState } from '@ctrlk/core';
export { ModelAdapter } from './model-adapter.js';
export { looksLikeKey } from '@ctrlk/core';

/** For `autoConnect()`: finds tables with a header row and ARIA grids, and passes over layout tables and calendars. */
export const tableDetector: GridDetector = {
  get selector() {
    return `table, ${ARIA_GRID}, ${sign('list')}`;
  },
  id: 'table',
  givesWay: true,
  connect(element) {
    const isList =
      element.matches(sign('list')) ||
      (element.localName === 'table'
        ? isDataTable(element as HTMLTableElement)
        : isDataGrid(element));
    return isList && !element.matches(sign('notAList')) ? new HtmlTableAdapter(element) : undefined;
  },
};
