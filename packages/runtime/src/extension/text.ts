import { chrome } from './chrome.js';
import type english from './locales/en.json';

export type TextKey = keyof typeof english;

/** A text in the browser's language. The values stand for `$1` and so on. */
export const text = (key: TextKey, ...values: string[]): string =>
  chrome.i18n.getMessage(key, values);
