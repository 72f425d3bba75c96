import type { SignLayer } from '../layer.js';

export const htmx: SignLayer = {
  selectors: { sends: '[hx-post], [hx-delete], [hx-put], [hx-patch]' },
};
