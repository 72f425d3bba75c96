import { isSameText } from '../page/records/named-by.js';
import type { WidgetOption } from './options.js';

/** As spreadsheets write them in our languages, and as people tick a cell. */
const YES = /^(true|wahr|vrai|verdadero|yes|y|ja|j|oui|s[ií]|はい|نعم|x|1|on|✓|✔)$/i;
const NO = /^(false|falsch|faux|falso|no|n|nein|non|いいえ|لا|0|off|-)$/i;

export function readYesOrNo(text: string): boolean | undefined {
  return [true, false].find((answer) => (answer ? YES : NO).test(text.trim()));
}

/** The one option that a text names: by its words, or else by its code. Case counts only where it tells two apart. */
export function optionNamed(
  options: readonly WidgetOption[],
  text: string,
): WidgetOption | undefined {
  const tests: ((option: WidgetOption) => boolean)[] = [
    ([, words]) => words === text,
    ([, words]) => isSameText(words, text),
    ([code]) => isSameText(code, text),
  ];
  const [option, another] =
    tests.map((test) => options.filter(test)).find(({ length }) => length) ?? [];
  return another ? undefined : option;
}
