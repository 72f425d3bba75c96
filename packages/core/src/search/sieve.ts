import type { Entry } from './entry.js';
import { fold } from './fold.js';
import type { Query } from './query.js';

function hasSeveralBits(bits: number): boolean {
  return (bits & (bits - 1)) !== 0;
}

/** The entries' bits side by side in memory: reading the texts themselves is what makes a search slow. */
export class Sieve {
  private readonly letters: Int32Array;
  private readonly initials: Int32Array;
  private readonly pairs: Int32Array;
  private readonly lengths: Int32Array;

  constructor(entries: readonly Entry[]) {
    const column = (): Int32Array => new Int32Array(entries.length);
    [this.letters, this.initials] = [column(), column()];
    [this.pairs, this.lengths] = [column(), column()];
    entries.forEach((entry, at) => {
      this.letters[at] = entry.letters | entry.otherLetters;
      this.initials[at] = entry.initials | entry.otherInitials;
      this.pairs[at] = entry.pairs | entry.otherPairs;
      this.lengths[at] = entry.text.length;
    });
  }

  /** The texts that may hold the query's words, abbreviate to it, or be one slip away from it. */
  mayFit(query: Query, canSlip: boolean): number[] {
    const { letters, initials, pairs, lengths } = this;
    const { text, letters: mask, pairs: wantedPairs, words, isDense } = query;
    const initial = words.length === 1 ? query.firstLetter : 0;
    // One letter is in nearly every title, so it counts only at the start of a word.
    const mayBeInside = text.length > 1 || isDense;
    const found: number[] = [];
    for (let at = 0; at < letters.length; at++) {
      const lacking = mask & ~(letters[at] as number);
      const mayHold =
        !lacking &&
        ((initials[at] as number) & initial ||
          (mayBeInside && !(wantedPairs & ~(pairs[at] as number))));
      const maySlip =
        canSlip && Math.abs((lengths[at] as number) - text.length) <= 1 && !hasSeveralBits(lacking);
      if (mayHold || maySlip) found.push(at);
    }
    return found;
  }

  /** The texts that lack at most one letter of the query, and may hold one or the other in full. */
  mayHoldSlip(query: Query, one: string, other: string): number[] {
    const { letters, pairs } = this;
    const [onePairs, otherPairs] = [fold(one).pairs, fold(other).pairs];
    const found: number[] = [];
    for (let at = 0; at < letters.length; at++) {
      if (hasSeveralBits(query.letters & ~(letters[at] as number))) continue;
      const lacking = ~(pairs[at] as number);
      if (!(onePairs & lacking) || !(otherPairs & lacking)) found.push(at);
    }
    return found;
  }
}
