// Foresees each bit of a text from the characters before it, which packs a language smaller than gzip
// does. The build and the page must agree on every chance, so there is only basic arithmetic here:
// `Math.exp` and `**` may differ between engines.

/** Chances are whole numbers between 0 and this. */
export const CERTAIN = 4096;
/** Each context is this many of the last characters. */
const ORDERS = [0, 1, 2, 3, 6];
const TABLE_BITS = 21;
const LEARNING_RATE = 0.04;
/** The commonest characters, whose ranks take `SHORTEST` bits after the first. */
const SHORTEST = 3;
const COMMONEST = 1 << SHORTEST;

/** Nearly the logistic function. */
function chanceOf(evidence) {
  let odds = 1 + Math.abs(evidence) / 16;
  for (let step = 0; step < 4; step++) odds *= odds;
  return 1 + ((((evidence > 0 ? odds : 1) / (1 + odds)) * (CERTAIN - 2)) | 0);
}

/**
 * Goes through `length` characters, each as its rank by frequency in an Elias gamma code, and returns
 * the ranks. `code` gets the chance of a 1 and returns the bit. It gets that too if `known` has the ranks.
 */
export function codeRanks(length, code, known = []) {
  const size = ORDERS.length;
  // How often a 0 and a 1 followed each context, and how far such counts have proved right.
  const counts = new Uint8Array(2 << TABLE_BITS);
  const trust = new Float64Array(size * 8).fill(1.3);
  const [contexts, slots, kinds] = ORDERS.map(() => new Int32Array(size));
  const votes = new Float64Array(size);
  const ranks = [];
  let path;

  function codeBit(knownBit) {
    let evidence = 0;
    for (let at = 0; at < size; at++) {
      const slot = (Math.imul(contexts[at] + path, 0x9e3779b1) >>> (32 - TABLE_BITS)) * 2;
      const zeros = counts[slot];
      const ones = counts[slot + 1];
      slots[at] = slot;
      const lean = (ones - zeros) / (ones + zeros + 1);
      // Counts that are all on one side say more than in proportion.
      votes[at] = lean * (0.6 + 0.7 * lean * lean);
      kinds[at] = at * 8 + Math.min(ones + zeros, 3) + (ones && zeros ? 4 : 0);
      evidence += votes[at] * trust[kinds[at]];
    }
    const chance = chanceOf(evidence);
    const bit = code(chance, knownBit);
    for (let at = 0; at < size; at++) {
      trust[kinds[at]] += LEARNING_RATE * (bit - chance / CERTAIN) * votes[at];
      // Old counts fade, so that recent ones weigh more.
      if (++counts[slots[at] + bit] > 24) {
        counts[slots[at]] >>= 1;
        counts[slots[at] + 1] >>= 1;
      }
    }
    path = path * 2 + bit;
    return bit;
  }

  for (let at = 0; at < length; at++) {
    for (let back = 0, order = 0, hash = 1; order < size; back++) {
      if (back === ORDERS[order]) contexts[order++] = hash;
      hash = Math.imul(hash + (back < at ? ranks[at - back - 1] : 0) + 1, 0x2f0b4c47);
      hash ^= hash >>> 15;
    }
    const wanted = at < known.length ? known[at] + COMMONEST : 0;
    let bits = SHORTEST;
    let number = (path = 1);
    while (codeBit(wanted >> (bits + 1) ? 1 : 0)) bits++;
    while (bits--) number = number * 2 + codeBit((wanted >> bits) & 1);
    ranks.push(number - COMMONEST);
  }
  return ranks;
}
