import type { GridDetector } from '@ctrlk/core';
import { HtmlTableAdapter } from './html-table-adapter.js';
import { isDataTable } from './table-model.js';

export { HtmlTableAdapter };

/** For `autoConnect()`: finds tables with a header row, and passes over layout tables and calendars. */
export const tableDetector: GridDetector = {
  selector: 'table',
  id: 'table',
  connect: (element) =>
    isDataTable(element as HTMLTableElement)
      ? new HtmlTableAdapter(element as HTMLTableElement)
      : undefined,
};
