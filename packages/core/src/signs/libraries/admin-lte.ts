import type { SignLayer } from '../layer.js';

export const adminLte: SignLayer = {
  attributes: { action: ['data-widget', 'data-card-widget'] },
};
