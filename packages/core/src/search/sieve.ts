import { letterBit, type Folded } from './fold.js';
import type { Query } from './query.js';

/** A few numbers that tell, without reading a text, that a query cannot be in it. */
export interface Signature {
  letters: number;
  /** The letters that words start with. */
  initials: number;
  /** Neighbouring letters within words. */
  pairs: number;
  /** Of the title alone. */
  length: number;
}

export function signatureOf(title: Folded, ...others: Folded[]): Signature {
  const signature = { letters: 0, initials: 0, pairs: 0, length: title.text.length };
  for (const { text, starts, mask } of [title, ...others]) {
    signature.letters |= mask;
    signature.pairs |= pairBits(text);
    for (const start of starts) signature.initials |= letterBit(text.charCodeAt(start));
  }
  return signature;
}

function pairBits(text: string): number {
  let bits = 0;
  for (let at = 1; at < text.length; at++) {
    const [first, second] = [text.charCodeAt(at - 1), text.charCodeAt(at)];
    if (first !== 32 && second !== 32) bits |= 1 << ((first * 7 + second * 13) % 32);
  }
  return bits;
}

export function hasSeveralBits(bits: number): boolean {
  return (bits & (bits - 1)) !== 0;
}

/** Signatures side by side in memory: reading the texts themselves is what makes a search slow. */
export class Sieve {
  private readonly columns: Record<keyof Signature, Int32Array>;

  constructor(signatures: readonly Signature[]) {
    const column = (name: keyof Signature): Int32Array =>
      new Int32Array(signatures.map((each) => each[name]));
    this.columns = {
      letters: column('letters'),
      initials: column('initials'),
      pairs: column('pairs'),
      length: column('length'),
    };
  }

  /** The texts that may hold the query's words, abbreviate to it, or be one slip away from it. */
  mayFit({ text, mask, words, isDense }: Query, canSlip: boolean): number[] {
    const { letters, initials, pairs, length } = this.columns;
    const wantedPairs = pairBits(text);
    const initial = words.length === 1 ? letterBit(text.charCodeAt(0)) : 0;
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
        canSlip && Math.abs((length[at] as number) - text.length) <= 1 && !hasSeveralBits(lacking);
      if (mayHold || maySlip) found.push(at);
    }
    return found;
  }

  /** The texts that lack at most one letter of the query, and may hold all of `intact`. */
  mayHoldSlip({ mask }: Query, intact: string): number[] {
    const { letters, pairs } = this.columns;
    const wantedPairs = pairBits(intact);
    const found: number[] = [];
    for (let at = 0; at < letters.length; at++) {
      if (
        !hasSeveralBits(mask & ~(letters[at] as number)) &&
        !(wantedPairs & ~(pairs[at] as number))
      )
        found.push(at);
    }
    return found;
  }
}
