import type { SignLayer } from '../layer.js';

export const rails: SignLayer = {
  selectors: {
    sends:
      '[data-method], [data-turbo-method], [data-confirm], [data-turbo-confirm], [data-remote]',
  },
};
