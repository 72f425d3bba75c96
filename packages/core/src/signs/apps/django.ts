import type { SignLayer } from '../layer.js';

/** Django's admin. */
export const django: SignLayer = {
  selectors: {
    brand: '#branding',
    actionLink: '.object-tools a',
    filterBox: '#changelist-filter',
    formRow: '.form-row',
  },
};
