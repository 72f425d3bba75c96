// Foresees each bit of a text from the characters before it and from its English original, which packs a
// language smaller than gzip does. The build and the page must agree on every chance, so there is only basic arithmetic here:
// `Math.exp` and `**` may differ between engines.

/** Chances are whole numbers between 0 and this. */
export const CERTAIN = 4096;
/** What a character is foreseen from. `codeLines` names them. */
const CONTEXTS = 8;
/** A repeat of this length counts as much as a longer one. */
const LONG_REPEAT = 4;
/** One number holds a pair of counts: the zeros times this, and the ones. */
const ONE_ZERO = 64;
/** Both are halved when either has its bit here, so that recent ones weigh more. */
const FULL = 32 * ONE_ZERO + 32;
const TABLE_BITS = 21;
const LEARNING_RATE = 0.025;
/** The commonest characters, whose ranks take `SHORTEST` bits after the first. */
const SHORTEST = 3;
export const COMMONEST = 1 << SHORTEST;

/** Nearly the logistic function. */
function chanceOf(evidence) {
  let odds = 1 + Math.abs(evidence) / 16;
  for (let step = 0; step < 4; step++) odds *= odds;
  return 1 + ((((evidence > 0 ? odds : 1) / (1 + odds)) * (CERTAIN - 2)) | 0);
}

/** For each pair of counts, its vote for a 1, and which of eight kinds of experience it is. */
function meaningsOfCounts() {
  const votes = new Float64Array(FULL);
  const kinds = new Uint8Array(FULL);
  for (let pair = 0; pair < FULL; pair++) {
    const ones = pair % ONE_ZERO;
    const zeros = (pair - ones) / ONE_ZERO;
    const lean = (ones - zeros) / (ones + zeros + 0.45);
    // Counts that are all on one side say more than in proportion.
    votes[pair] = lean * (0.45 + 0.7 * lean * lean);
    kinds[pair] = Math.min(ones + zeros, 3) + (ones && zeros ? 4 : 0);
  }
  return { votes, kinds };
}

function mix(hash, value) {
  const mixed = Math.imul(hash + value + 1, 0x2f0b4c47);
  return mixed ^ (mixed >>> 15);
}

/**
 * A function that goes through one character, as its rank by frequency in an Elias gamma code, and
 * returns the rank. `code` gets the chance of a 1 and returns the bit. It gets that too if the rank is known.
 */
function rankCoder(code, contexts) {
  // How often a 0 and a 1 followed each context, and how far such counts have proved right.
  const counts = new Uint16Array(1 << TABLE_BITS);
  const trust = new Float64Array(CONTEXTS * 8).fill(0.8);
  // More or less of that, by the length of the repeat.
  const extraTrust = new Float64Array(CONTEXTS * 8);
  const { votes, kinds } = meaningsOfCounts();
  const slots = new Int32Array(CONTEXTS);
  let path, repeat;

  function codeBit(knownBit) {
    let evidence = 0;
    for (let at = 0; at < CONTEXTS; at++) {
      // A context's counts lie together, so that the processor fetches them once for a character.
      const pair = counts[(slots[at] = (contexts[at] >>> (32 - TABLE_BITS)) ^ path)];
      evidence += votes[pair] * (trust[at * 8 + kinds[pair]] + extraTrust[at * 8 + repeat]);
    }
    const chance = chanceOf(evidence);
    const bit = code(chance, knownBit);
    const step = LEARNING_RATE * (bit - chance / CERTAIN);
    for (let at = 0; at < CONTEXTS; at++) {
      const pair = counts[slots[at]];
      trust[at * 8 + kinds[pair]] += step * votes[pair];
      extraTrust[at * 8 + repeat] += step * votes[pair];
      const next = pair + (bit ? 1 : ONE_ZERO);
      counts[slots[at]] = next & FULL ? (next & ~ONE_ZERO) >> 1 : next;
    }
    path = path * 2 + bit;
    return bit;
  }

  return (known, repeatLength) => {
    repeat = repeatLength;
    const wanted = known + COMMONEST;
    let bits = SHORTEST;
    let number = (path = 1);
    while (codeBit(wanted >> (bits + 1) ? 1 : 0)) bits++;
    while (bits--) number = number * 2 + codeBit((wanted >> bits) & 1);
    return number - COMMONEST;
  };
}

/** What follows the longest repeat in `models` of the line's end, with a little of that repeat's length. */
function guessAfter(line, models) {
  const end = line.length - 1;
  let longest = 0;
  let guess = 0;
  for (let at = -1; (at = models.indexOf(line[end], at + 1)) >= 0;) {
    let length = 1;
    while (length <= end && length <= at && models[at - length] === line[end - length]) length++;
    if (length <= longest) continue;
    longest = length;
    guess = models[at + 1] ?? 0;
  }
  return guess * 8 + Math.min(longest, LONG_REPEAT);
}

/** A number for the first letters of a word. */
const stemOf = (word = '') => parseInt(word.slice(0, 5), 36) | 0;

/**
 * Goes through a line of the `alphabet`'s characters for each of the `originals`, and returns the lines. An
 * original has its English `text` and `words`, and as `kin` the earlier lines that its own may resemble.
 * To write the lines rather than read them, give them as `known`.
 */
export function codeLines(alphabet, originals, code, known = []) {
  const contexts = new Int32Array(CONTEXTS);
  const codeRank = rankCoder(code, contexts);
  const [lineBreak, space] = ['\n', ' '].map((each) => alphabet.indexOf(each));
  const lines = [];
  return originals.map(({ text: english, words, kin }, number) => {
    const models = [].concat(...kin.map((each) => lines[each]));
    const original = `\n${english}\n`.split('').map((each) => alphabet.indexOf(each));
    const stems = words.map(stemOf);

    const wanted = known[number];
    contexts.fill(0);
    const line = (lines[number] = [lineBreak]);
    let text = '';
    for (let word = 0, spaces = 0, rank = lineBreak; ; text += alphabet[rank]) {
      const guess = guessAfter(line, models);
      // The last three, two and one characters, and the word so far.
      contexts[2] = mix(contexts[1], rank);
      contexts[1] = mix(contexts[0], rank);
      contexts[0] = mix(1, rank);
      contexts[3] = word = rank === space ? (spaces++, 0) : mix(word + 9999, rank);
      // What came next in the kin, and in the original.
      contexts[4] = mix(-9999, guess);
      contexts[5] = mix(9999, guessAfter(line, original));
      // The original's word at this place.
      contexts[6] = mix(word, stems[spaces] ?? stems.at(-1) ?? 0);

      // How many words the original has left, and how it ends.
      const left = Math.max(-2, Math.min(6, words.length - spaces));
      contexts[7] = mix(contexts[0] + 5, left * 64 + english.endsWith('.'));

      const next = wanted === undefined ? 0 : alphabet.indexOf(wanted[text.length] ?? '\n');
      rank = codeRank(next, guess & 7);
      if (rank === lineBreak) return text;
      line.push(rank);
    }
  });
}
