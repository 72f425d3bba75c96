import type { SignLayer } from '../layer.js';

export const slate: SignLayer = {
  selectors: { editorFurniture: '[data-slate-placeholder]' },
};
