// This runs in the page. pack-locales.js writes what it reads.

/** Exchanges each character of `pairs` for its partner: the first and the second, the third and the fourth, and so on. */
export function swap(text, pairs) {
  const partners = {};
  for (let at = 0; at < pairs.length; at++) partners[pairs[at]] = pairs[at ^ 1];
  let swapped = '';
  for (let at = 0; at < text.length; at++) swapped += partners[text[at]] ?? text[at];
  return swapped;
}

/** A short code is one of a few lead characters, and then one of `TRAILS` characters from `FIRST_TRAIL` on. */
export const TRAILS = 55;
export const FIRST_TRAIL = 37;

/** Reads the short codes. They stand for the characters whose numbers rise by `steps`. */
function decode(text, leads, steps) {
  let number = 0;
  const units = steps.map((step) => String.fromCharCode((number += step)));
  let decoded = '';
  for (let at = 0; at < text.length; at++) {
    const lead = leads.indexOf(text[at]);
    decoded += lead < 0 ? text[at] : units[lead * TRAILS + text.charCodeAt(++at) - FIRST_TRAIL];
  }
  return decoded;
}

/** A function that gives the placeholders of an English message in turn, over and over. */
export function placeholdersOf(english) {
  const all = JSON.stringify(english).match(/\{\w+\}/g) ?? [];
  const distinct = all.filter((each, at) => all.indexOf(each) === at);
  let turn = 0;
  return () => distinct[turn++ % distinct.length];
}

/**
 * A language, from a line of JSON for each English message, in that order. A plain text lacks its
 * quotes, and a tab stands for the placeholder whose turn it is.
 */
export function unpackTexts(english, packed, leads, steps, pairs) {
  const lines = swap(decode(packed, leads, steps), pairs).split('\n');
  const read = (line, original) => {
    const json = line.includes('\t') ? line.replace(/\t/g, placeholdersOf(original)) : line;
    return JSON.parse(json.startsWith('{"') ? json : `"${json}"`);
  };
  return Object.fromEntries(
    Object.entries(english).map(([key, original], at) => [key, read(lines[at], original)]),
  );
}
