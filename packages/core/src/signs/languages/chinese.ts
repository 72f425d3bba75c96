import type { SignLayer } from '../layer.js';

export const chinese: SignLayer = {
  words: { signsOut: '退出登录', prompt: '请选择' },
};
