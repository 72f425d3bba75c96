import type { SignLayer } from '../layer.js';

export const elementPlus: SignLayer = {
  selectors: { shownValue: '.el-select__placeholder:not(.is-transparent)' },
};
