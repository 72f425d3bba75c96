// This runs in the page. pack-locales.js writes what it reads.

/** Exchanges each character of `pairs` for its partner: the first and the second, the third and the fourth, and so on. */
export function swap(text, pairs) {
  const partners = {};
  for (let at = 0; at < pairs.length; at++) partners[pairs[at]] = pairs[at ^ 1];
  let swapped = '';
  for (let at = 0; at < text.length; at++) swapped += partners[text[at]] ?? text[at];
  return swapped;
}

/** A language, from its texts in the order of the English ones. */
export function unpackTexts(english, packed, pairs) {
  const texts = JSON.parse(`[${swap(packed, pairs).replace(/\n/g, '","')}]`);
  return Object.fromEntries(Object.keys(english).map((key, at) => [key, texts[at]]));
}
