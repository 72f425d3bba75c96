import type { SignLayer } from '../layer.js';

export const quill: SignLayer = {
  selectors: { popup: '.ql-tooltip, .ql-toolbar', editorFurniture: '.ql-ui' },
};
