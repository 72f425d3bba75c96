import type { SignLayer } from '../layer.js';

export const agGrid: SignLayer = {
  selectors: { grid: '.ag-root-wrapper', rowCheckbox: '.ag-selection-checkbox input' },
};
