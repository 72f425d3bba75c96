export const pagesTexts = {
  'pages.reading': 'Going through the pages. Rows so far: {count}',
  'pages.limit': 'CtrlK takes at most {pages} pages and {rows} rows.',
  'pages.stopped': 'Stopped before the last page. Nothing was taken.',
  'pages.unsaved': 'Turning the page would lose its unsaved changes.',
  'pages.someOf': 'This covers {held} of the list’s {total} rows.',
  'pages.some': 'Rows covered: {held}. The list may have more.',
  'pages.takeAll': 'Take all pages',
} as const;
