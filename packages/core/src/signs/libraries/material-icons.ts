import type { SignLayer } from '../layer.js';

export const materialIcons: SignLayer = {
  selectors: {
    ligatureIcon: 'mat-icon, [class*=material-icons], [class*=material-symbols]',
  },
};
