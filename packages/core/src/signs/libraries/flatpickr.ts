import type { SignLayer } from '../layer.js';

export const flatpickr: SignLayer = {
  selectors: { popup: '.flatpickr-calendar' },
};
