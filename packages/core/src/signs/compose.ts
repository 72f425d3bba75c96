import type { SelectorSigns, SignLayer, WordSigns } from './layer.js';
import { patternFor } from './words.js';

const NO_ELEMENT = ':not(*)';

/** One selector for what all layers say, of which a later one wins. */
export function composeSelector(layers: readonly SignLayer[], name: keyof SelectorSigns): string {
  let said = '';
  for (const { selectors, except } of layers) {
    if (said && except?.[name]) said = `:is(${said}):not(${except[name]})`;
    said = [said, selectors?.[name]].filter(Boolean).join(', ');
  }
  return said || NO_ELEMENT;
}

/** Whether a text says so, by the last layer that knows it. */
export function composeTest(
  layers: readonly SignLayer[],
  name: keyof WordSigns,
): (text: string) => boolean {
  const rules: { words: string[]; verdict: boolean }[] = [];
  const add = (words: string | undefined, verdict: boolean): void => {
    if (words && rules[0]?.verdict === verdict) rules[0].words.push(words);
    else if (words) rules.unshift({ words: [words], verdict });
  };
  for (const { words, except } of layers) {
    add(except?.[name], false);
    add(words?.[name], true);
  }
  const patterns = rules.map(({ words }) => patternFor(name, words.join('|')));
  return (text) => rules[patterns.findIndex((pattern) => pattern.test(text))]?.verdict ?? false;
}
