import type { SignLayer } from '../layer.js';

export const chinese: SignLayer = {
  words: {
    destroys: '删除|刪除',
    signsOut: '退出登录',
    prompt: '请选择',
    private: '密[码碼]|验证码',
  },
};
