import { sharedTexts } from '../../services/messages.js';

export const discoveryTexts = {
  ...sharedTexts,
  'kind.button': 'Buttons',
  'kind.link': 'Links',
  'kind.tab': 'Tabs',
  'kind.item': 'Other things to click',

  'discovery.whichRecord': 'Which one? Add its name, or choose it with the arrow keys.',
  'row.select': 'Select',
  'kind.toggle': 'Checkboxes',
  'kind.heading': 'Headings',
  'kind.region': 'Regions',
} as const;
