import type { Lifetime } from '../kernel/lifetime.js';
import { inSlices, type Steps } from '../kernel/steps.js';
import { prepare, type Searchable } from './entry.js';
import { prepareQuery } from './query.js';

const SHORTEST = 5;
const LONGEST = 32;
const MOST_OFFERED = 5;
const TITLES_PER_STEP = 100;
/** About one slip in three letters. */
const THRESHOLD = 0.4;

/** The titles nearest to a query with several slips. That is too slow for a keystroke, so this works in slices. */
export async function closestTo<T extends Searchable>(
  typed: string,
  items: readonly T[],
  lifetime: Lifetime,
): Promise<T[]> {
  const { text } = prepareQuery(typed);
  if (text.length < SHORTEST || text.length > LONGEST) return [];
  const { default: findMatches } = await import('approx-string-match');
  const mostSlips = Math.floor(text.length * THRESHOLD);
  const found: { item: T; score: number }[] = [];
  function* search(): Steps {
    for (let from = 0; from < items.length; from += TITLES_PER_STEP) {
      for (const item of items.slice(from, from + TITLES_PER_STEP)) {
        const { text: title } = prepare(item);
        const [best] = findMatches(title, text, mostSlips);
        // Of titles with as many slips, the shortest is nearest.
        if (best) found.push({ item, score: best.errors + 1 - 1 / title.length });
      }
      yield;
    }
  }
  await inSlices(lifetime, search());
  return found
    .sort((a, b) => a.score - b.score)
    .slice(0, MOST_OFFERED)
    .map(({ item }) => item);
}
