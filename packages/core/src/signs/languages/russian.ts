import type { SignLayer } from '../layer.js';

export const russian: SignLayer = {
  words: { signsOut: 'выйти' },
};
