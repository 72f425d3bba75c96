// Tells which character, in a blank of a text, would let gzip copy the most from what came before.

/** Gzip looks back this far. */
const WINDOW = 32_000;
/** Blanks are compared if they agree in so many characters before and after them. */
const SURROUNDINGS = [
  [3, 0],
  [0, 3],
  [1, 1],
  [2, 2],
  [7, 0],
  [0, 7],
];
/** Of those that agree in one way, only this many of the latest are compared. */
const LATEST = 40;
/** A repeat is followed this far to each side, and one below the shortest saves nothing. */
const LONGEST = 48;
const SHORTEST = 3;

/** The kinds of blank. Those that are being filled are `ASKED`. */
export const [SMALL_LETTER, ANY_CHARACTER] = [-1, -2];
const ASKED = -3;

const isSmallLetter = (unit) => unit >= 97 && unit <= 122;

/** For each blank, the earlier ones with like surroundings. */
function likeBlanksIn(text) {
  const alike = new Map();
  text.forEach((unit, at) => unit < 0 && alike.set(at, []));
  for (const [before, after] of SURROUNDINGS) {
    const seen = new Map();
    for (const [at, found] of alike) {
      let hash = 0;
      for (let to = at - before; to <= at + after; to++)
        hash = (Math.imul(hash, 1_000_003) + text[to]) | 0;
      const latest = seen.get(hash) ?? [];
      while (latest.length > LATEST || at - latest[0] > WINDOW) latest.shift();
      found.push(...latest);
      latest.push(at);
      seen.set(hash, latest);
    }
  }
  return alike;
}

/** A character that joins two repeats saves more than one that lengthens one. Roots are the same on every machine. */
const worthOf = (before, after) =>
  before + after < SHORTEST
    ? 0
    : Math.sqrt(before + after + 1 - SHORTEST) + Math.sqrt(Math.min(before, after)) / 2;

/**
 * `text` has character codes, and blanks, which the caller fills as it goes. The
 * result takes blanks that are to get the same character, and gives what each ASCII code would be worth.
 */
export function echoesIn(text) {
  const alike = likeBlanksIn(text);
  function reach(at, earlier, step) {
    let length = 0;
    for (let by = step; length < LONGEST; by += step, length++) {
      const here = text[at + by] === ASKED ? text[earlier] : text[at + by];
      const there = text[earlier + by];
      if (here !== there && !(here === SMALL_LETTER && isSmallLetter(there))) break;
    }
    return length;
  }
  return (blanks) => {
    const sums = new Float64Array(128);
    for (const at of blanks) text[at] = ASKED;
    for (const at of blanks) {
      const best = new Map();
      for (const earlier of alike.get(at)) {
        const unit = text[earlier];
        if (unit < 0) continue;
        const worth = worthOf(reach(at, earlier, -1), reach(at, earlier, 1));
        if (worth > (best.get(unit) ?? 0)) best.set(unit, worth);
      }
      for (const [unit, worth] of best) sums[unit] += worth;
    }
    for (const at of blanks) text[at] = ANY_CHARACTER;
    return sums;
  };
}
