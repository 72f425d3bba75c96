import { sharedTexts } from '../../services/messages.js';

export const gridCommandsTexts = {
  ...sharedTexts,
  'title.grid.editCell': 'Edit this cell',
  'title.grid.exportCsv': 'Export grid as CSV',
  'csv.someOf': 'The file has {held} of {total} rows: only those that the page has loaded.',
  'csv.some':
    'The file has only the rows that the page has loaded: {held}. The list may have more.',
  'csv.someColumns': 'The file lacks the columns that the list has not drawn.',
  'title.grid.sort': 'Sort by column',
  'title.grid.filter': 'Filter by column',
  'title.grid.filterByCell': 'Filter by this cell’s value',
  'title.grid.pin': 'Pin column',
  'title.grid.copyRows': 'Copy rows',
  'grid.whichValue': 'Which value?',
  'grid.noSuchValue': '“{name}” cannot be filtered by “{value}”.',
  'grid.sortedUp': 'Sorted by “{name}”, ascending.',
  'grid.sortedDown': 'Sorted by “{name}”, descending.',
  'grid.filtered': 'Filtered “{name}” by “{value}”.',
  'grid.pinned': 'Pinned “{name}”.',
  'grid.unpinned': 'Unpinned “{name}”.',
  'rows.copied': 'Rows copied: {count}',
  'rows.copiedSome': 'Copied {count} of {total} rows: only those that the page has loaded.',
} as const;

export const rowCheckTexts = { 'grid.unconfirmed': 'The rows do not confirm it. Check “{name}”.' };
