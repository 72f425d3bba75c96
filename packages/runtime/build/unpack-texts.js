// This runs in the page. pack-locales.js writes what it reads.
import { CERTAIN, codeLines } from './text-model.js';

/** The decoder's state takes in a byte whenever it is below this. */
export const LOWEST_STATE = 1 << 22;

/** In the alphabet, a byte is a character's distance from the one before. This one says that its two bytes follow, and 0 ends it. */
export const FAR = 255;

/** A message is compared with this many others. */
const MOST_KIN = 6;

/** Each English message with its words, and the earlier messages that have the rarest of them. Their translations tend to share words too. */
export function originalsIn(english) {
  const holders = new Map();
  return Object.values(english).map((message, at) => {
    const text = (message.other ?? message).replace(/\{\w+\}/g, '\t');
    const words = text.toLowerCase().match(/[a-z]+|\t/g) ?? [];
    const stems = (message.other ?? message).toLowerCase().match(/[a-z]{1,5}/g) ?? [];
    const lists = stems.map((stem) => holders.get(stem) ?? holders.set(stem, []).get(stem));
    const kin = new Set();
    for (const list of lists.sort((a, b) => a.length - b.length))
      for (const other of list.slice(-2)) if (kin.size < MOST_KIN) kin.add(other);
    for (const list of lists) list.push(at);
    return { text, words, kin: [...kin] };
  });
}

/** Reads a line for each English message from an alphabet and bytes that are coded with asymmetric numeral systems (rANS). */
function decode(english, base64) {
  const bytes = atob(base64);
  let at = 0;
  const next = () => bytes.charCodeAt(at++);
  let alphabet = '';
  for (let unit = 0, step; (step = next()); alphabet += String.fromCharCode(unit))
    unit = step < FAR ? unit + step : next() * 256 + next();
  let state = 0;
  return codeLines(alphabet, originalsIn(english), (chance) => {
    while (state < LOWEST_STATE) state = (state << 8) | next();
    const slot = state % CERTAIN;
    const ones = ((state - slot) / CERTAIN) * chance;
    state = slot < chance ? ones + slot : state - ones - chance;
    return slot < chance ? 1 : 0;
  });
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
export function unpackTexts(english, packed) {
  const lines = decode(english, packed);
  const read = (line, original) => {
    const json = line.includes('\t') ? line.replace(/\t/g, placeholdersOf(original)) : line;
    return JSON.parse(json.startsWith('{"') ? json : `"${json}"`);
  };
  return Object.fromEntries(
    Object.entries(english).map(([key, original], at) => [key, read(lines[at], original)]),
  );
}
