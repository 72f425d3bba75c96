import type { SignLayer } from '../layer.js';

export const angularJs: SignLayer = {
  selectors: { clickable: '[ng-click]', opensOnDoubleClick: '[ng-dblclick]' },
};
