import type { RowId } from '../grid/adapter.js';
import type { KnownRow } from './known-rows.js';
import type { RecordLinks } from './record-links.js';

declare module '../kernel/events.js' {
  interface CtrlKEvents {
    /** Rows of all pages are to be selected, or reviewed. */
    'pages:selected': { ids: RowId[]; rows: KnownRow[] };
    'pages:reviewed': { ids: RowId[]; links?: RecordLinks };
    /** A field was set, or a button pressed, while the selection has rows on other pages. */
    'selection:acting': { element: Element; isPress: boolean };
  }
}
