export const reachTexts = {
  'reach.searchList': 'Search {title} for “{text}”',
  'reach.searchApp': 'Search this app for “{text}”',
  'reach.noBox': 'This screen no longer has that search box.',
} as const;
