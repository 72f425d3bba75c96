import type { SignLayer } from '../layer.js';

export const dataTables: SignLayer = {
  selectors: {
    notAField: '.dataTables_length, .dataTables_filter, .dt-length, .dt-search',
  },
};
