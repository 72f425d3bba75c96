import type { SignLayer } from '../layer.js';

export const select2: SignLayer = {
  selectors: { popup: '.select2-dropdown' },
};
