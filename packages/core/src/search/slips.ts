import Fuse from 'fuse.js/basic';
import type { Query } from './query.js';

const SHORTEST_WORD = 4;
const SHORTEST_DENSE_WORD = 3;

/** Shorter than this, one slip turns a word into too many others. */
export function canSlip(word: string, query: Query): boolean {
  return word.length >= (query.isDense ? SHORTEST_DENSE_WORD : SHORTEST_WORD);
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

/** The known words that `word` may be a slip of, in whole or in part. */
export function respell(word: string, known: string[]): Set<string> {
  // fuse.js counts a swap as two errors, so two are let through where no letter is missing.
  const fuse = new Fuse(known, {
    includeScore: true,
    shouldSort: false,
    ignoreLocation: true,
    ignoreFieldNorm: true,
    threshold: 2 / word.length,
  });
  const isSwapIn = (candidate: string): boolean =>
    Array.from(candidate, (_, at) => candidate.slice(at, at + word.length)).some((part) =>
      isOneSlipApart(word, part),
    );
  const found = fuse
    .search(word)
    .filter(({ item, score = 1 }) => score * word.length < 1.5 || isSwapIn(item));
  return new Set(found.map(({ item }) => item));
}
