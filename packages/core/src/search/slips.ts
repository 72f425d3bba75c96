import type { Query } from './query.js';

const SHORTEST_WORD = 4;
const SHORTEST_DENSE_WORD = 3;
/** A word's pattern grows with the square of its length. */
const LONGEST_WORD = 40;

/** Shorter than this, one slip turns a word into too many others. A number with a slip is another record's. */
export function canSlip(word: string, query: Query): boolean {
  return word.length >= (query.isDense ? SHORTEST_DENSE_WORD : SHORTEST_WORD) && !/\d/.test(word);
}

/** One letter added, dropped, changed, or swapped with its neighbour. */
export function isOneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  // Most pairs differ at both ends, and are ruled out before any text is cut.
  if (head < a.length - 2 && a[a.length - 1] !== b[b.length - 1]) return false;
  const restsMatch = (skipA: number, skipB: number): boolean =>
    a.slice(head + skipA) === b.slice(head + skipB);
  if (a.length !== b.length) return a.length > b.length ? restsMatch(1, 0) : restsMatch(0, 1);
  return (
    restsMatch(1, 1) || (a[head] === b[head + 1] && a[head + 1] === b[head] && restsMatch(2, 2))
  );
}

/** One slip leaves one of these stretches of a word as it was. */
export function intactParts(word: string): [string, string] {
  const middle = word.length >> 1;
  return [word.slice(0, middle), word.slice(middle + 1)];
}

/** Whether a slip is in a whole word, or in a long start of one. "city" in "density" is neither. */
export function slipsInWord(slip: RegExp, word: string): RegExp {
  return new RegExp(`(?:^| )(?:${slip.source})${word.length > SHORTEST_WORD ? '' : '(?: |$)'}`);
}

/** Finds a folded word with one slip, anywhere within a word of a text. Nothing if it cannot slip. */
export function slipPattern(word: string, query: Query): RegExp | undefined {
  if (!canSlip(word, query) || word.length > LONGEST_WORD) return undefined;
  const spellings = word.split('').flatMap((letter, at) => {
    const [head, rest] = [word.slice(0, at), word.slice(at + 1)];
    const changedOrLeftOut = `${head}\\S?${rest}`;
    const added = `${head}\\S${letter}${rest}`;
    const swapped = head + rest.slice(0, 1) + letter + rest.slice(1);
    return at ? [swapped, changedOrLeftOut, added] : [swapped, changedOrLeftOut];
  });
  return new RegExp(spellings.join('|'));
}
