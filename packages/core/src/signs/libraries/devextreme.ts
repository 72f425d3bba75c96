import type { SignLayer } from '../layer.js';

export const devExtreme: SignLayer = {
  selectors: {
    grid: '.dx-datagrid',
    ownDensity: '.dx-widget',
  },
  words: {
    iconPrefix: 'dx-icon',
  },
};
