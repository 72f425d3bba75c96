import type { SignLayer } from '../layer.js';

export const russian: SignLayer = {
  words: { destroys: 'удалить', signsOut: 'выйти', private: 'пароль|номер карты' },
};
