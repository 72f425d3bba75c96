import { Band, bandOf, type Mark } from './bands.js';
import { foldBounded } from './entry.js';
import type { Query } from './query.js';
import { canSlip, isOneSlipApart } from './slips.js';

/** The characters of a title that a query matched. `slips` are the patterns tried for its words. */
export function positionsIn(raw: string, query: Query, slips: (RegExp | undefined)[]): number[] {
  const origins: number[] = [];
  const title = { ...foldBounded(raw, origins), raw };
  const positions = new Set<number>();
  const mark: Mark = (start, length) => {
    for (let at = start; at < start + length; at++) {
      if (title.text[at] !== ' ') positions.add(origins[at] as number);
    }
  };
  if (!query.text) {
    const at = raw.indexOf(query.raw);
    return Array.from({ length: query.raw.length }, (_, offset) => at + offset);
  }
  if (bandOf(query, title, mark) === Band.none) {
    if (canSlip(query.text, query) && isOneSlipApart(query.text, title.text))
      mark(0, title.text.length);
    query.words.forEach((word, at) => {
      const found = title.text.includes(word) ? word : slips[at]?.exec(title.text)?.[0];
      if (found) mark(title.text.indexOf(found), found.length);
    });
  }
  return [...positions].sort((a, b) => a - b);
}
