// This runs in the page. pack-locales.js writes what it reads.
import { CERTAIN, codeRanks } from './text-model.js';

/** The decoder's state takes in a byte whenever it is below this. */
export const LOWEST_STATE = 1 << 22;

/** Reads `length` characters from bytes that are coded with asymmetric numeral systems (rANS). */
function decode(base64, alphabet, length) {
  const bytes = atob(base64);
  let at = 0;
  let state = 0;
  const ranks = codeRanks(length, (chance) => {
    while (state < LOWEST_STATE) state = (state << 8) | bytes.charCodeAt(at++);
    const slot = state % CERTAIN;
    const ones = ((state - slot) / CERTAIN) * chance;
    state = slot < chance ? ones + slot : state - ones - chance;
    return slot < chance ? 1 : 0;
  });
  return ranks.map((rank) => alphabet[rank]).join('');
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
export function unpackTexts(english, ...packed) {
  const lines = decode(...packed).split('\n');
  const read = (line, original) => {
    const json = line.includes('\t') ? line.replace(/\t/g, placeholdersOf(original)) : line;
    return JSON.parse(json.startsWith('{"') ? json : `"${json}"`);
  };
  return Object.fromEntries(
    Object.entries(english).map(([key, original], at) => [key, read(lines[at], original)]),
  );
}
