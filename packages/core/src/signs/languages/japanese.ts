import type { SignLayer } from '../layer.js';

export const japanese: SignLayer = {
  words: {
    destroys: '削除|ゴミ箱',
    signsIn: 'ログイン',
    errorPage: '見つかりません',
    signsOut: 'ログアウト',
    opens: '開く|詳細|表示|編集',
    opensMenu: '操作|その他|メニュー',
    saves: '保存',
    reveals: '表示|詳細',
    edits: '編集',
    filters: '(検索|絞り込み)\\P{L}*$',
    totals: '[合小]計',
    confirms: '確定|適用',
    declines: '^(キャンセル|いいえ|閉じる)($|,)',
    loadsMore: 'もっと|さらに',
    nextPage: '次',
    previousPage: '前',
    prompt: '.*選択してください',
    private: 'パスワード|カード番号|暗証|(セキュリティ|確認|認証)コード',
  },
};
