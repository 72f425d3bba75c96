import type { SignLayer } from '../layer.js';

export const select2: SignLayer = {
  selectors: { popup: '.select2-dropdown, .select2-drop', skinBefore: 'div.select2-container' },
};
