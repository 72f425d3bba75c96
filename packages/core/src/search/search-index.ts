import { entryOf } from '../kernel/values.js';
import { Band, bandOf, type Mark } from './bands.js';
import { foldBounded, MOST_LETTERS, prepare, SIZES, type Entry, type Searchable } from './entry.js';
import { fold } from './fold.js';
import { prepareQuery, type Query } from './query.js';
import { hasSeveralBits, Sieve } from './sieve.js';
import { canSlip, intactParts, isOneSlipApart, respell } from './slips.js';

export interface SearchHit<T> {
  item: T;
  /** The matched characters, as indexes into the title. */
  positions: number[];
}

export interface SearchOptions<T> {
  filter?(item: T): boolean;
  /** Places by id, best first from 0. They break ties within a band. */
  ranks?: ReadonlyMap<string, number>;
}

export interface Results<T> {
  /** Best first. */
  items: T[];
  /** Worked out on request, since only the rows in sight need them. */
  positionsOf(item: T): number[];
}

const UNRANKED = 255;
/** A score and an index share one number, so that hits sort as a typed array. */
const MOST_ITEMS = 2 ** 24;

/** The one ranker. Build it once for a list, and search it at each keystroke. */
export class SearchIndex<T extends Searchable> {
  private built?: { entries: Entry[]; sieve: Sieve };

  constructor(readonly items: readonly T[]) {}

  search(typed: string, { filter, ranks }: SearchOptions<T> = {}): Results<T> {
    const query = prepareQuery(typed);
    if (!query.raw) return { items: this.browse({ filter, ranks }), positionsOf: () => [] };

    const { entries } = this.build();
    const scores: number[] = [];
    const seen = new Uint8Array(entries.length);
    let hasTitleHit = false;
    const add = (index: number, band: Band): void => {
      const item = this.items[index] as T;
      if (band === Band.none || seen[index] || (filter && !filter(item))) return;
      seen[index] = 1;
      if (band <= Band.slip) hasTitleHit = true;
      const rank = ranks?.size ? ranks.get(item.id ?? '') : undefined;
      scores.push(score(band, query, entries[index] as Entry, rank) * MOST_ITEMS + index);
    };

    const respelled = new Set<string>();
    if (query.text) this.findLiteral(query, add);
    else entries.forEach(({ raw }, index) => raw.includes(query.raw) && add(index, Band.inside));
    // A slip in one word is a guess, so it is tried only when no title fits as typed.
    if (!hasTitleHit) this.findWordSlips(query, add, respelled);

    const sorted = new Float64Array(scores).sort();
    // `&` keeps the low bits, and is many times faster than `%` on numbers this large.
    const items = scores.map(
      (_, place) => this.items[(sorted[place] as number) & (MOST_ITEMS - 1)] as T,
    );
    return { items, positionsOf: (item) => positionsIn(item.title, query, respelled) };
  }

  /** The empty query: what was used first, then the rest as given. */
  private browse({ filter, ranks }: SearchOptions<T>): T[] {
    const items = filter ? this.items.filter(filter) : [...this.items];
    if (!ranks?.size) return items;
    const rankOf = (item: T): number => ranks.get(item.id ?? '') ?? -1;
    const used = items.filter((item) => rankOf(item) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
    return used.concat(items.filter((item) => rankOf(item) < 0));
  }

  private findLiteral(query: Query, add: (index: number, band: Band) => void): void {
    const { entries, sieve } = this.build();
    const slips = canSlip(query.text, query);
    for (const index of sieve.mayFit(query, slips)) {
      const entry = entries[index] as Entry;
      let band: Band = query.mask & ~entry.mask ? Band.none : bandOf(query, entry);
      if (band > Band.slip && slips && isOneSlipApart(query.text, entry.text)) band = Band.slip;
      add(index, band === Band.none ? bandBelowTitle(query, entry) : band);
    }
  }

  /** Narrows to titles that hold all other words, and asks fuse.js about their few like words. */
  private findWordSlips(
    query: Query,
    add: (index: number, band: Band) => void,
    respelled: Set<string>,
  ): void {
    const { entries, sieve } = this.build();
    query.words.forEach((word, slipped) => {
      if (!canSlip(word, query)) return;
      const others = query.words.filter((_, at) => at !== slipped);
      const { mask } = fold(word);
      const holders = new Map<string, number[]>();
      for (const part of intactParts(word)) {
        for (const index of sieve.mayHoldSlip(query, [part, ...others].join(' '))) {
          const { text } = entries[index] as Entry;
          if (!text.includes(part) || !others.every((other) => text.includes(other))) continue;
          for (const known of text.split(' ')) {
            if (known.length + 1 >= word.length && known.includes(part))
              entryOf(holders, known, () => []).push(index);
          }
        }
      }
      const candidates = [...holders.keys()].filter(
        (known) => !hasSeveralBits(mask & ~fold(known).mask),
      );
      for (const known of respell(word, candidates)) {
        respelled.add(known);
        for (const index of holders.get(known) ?? []) add(index, Band.wordSlip);
      }
    });
  }

  private build(): NonNullable<SearchIndex<T>['built']> {
    if (!this.built) {
      const entries = this.items.map(prepare);
      this.built = { entries, sieve: new Sieve(entries.map((entry) => entry.signature)) };
    }
    return this.built;
  }
}

/** Ranks a list once, with the matched positions of every hit. */
export function rank<T extends Searchable>(items: readonly T[], query: string): SearchHit<T>[] {
  const results = new SearchIndex(items).search(query);
  return results.items.map((item) => ({ item, positions: results.positionsOf(item) }));
}

function bandBelowTitle({ words, stems }: Query, { text, keywords, labels }: Entry): Band {
  let band: Band = Band.keyword;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    const stem = stems[at] as string;
    if ((words.length > 1 && text.includes(word)) || keywords.includes(stem)) continue;
    if (!labels.includes(stem)) return Band.none;
    band = Band.label;
  }
  return band;
}

/** Lower is better: the band, accents and punctuation as typed, use, fewer words, fewer letters. */
function score(band: Band, query: Query, entry: Entry, rank = UNRANKED): number {
  const differs =
    (query.isMarked || band === Band.whole) && !entry.raw.toLowerCase().includes(query.lower);
  const use = (band * 2 + Number(differs)) * 256 + Math.min(rank, UNRANKED);
  return use * SIZES + (query.isDense ? entry.size % MOST_LETTERS : entry.size);
}

function positionsIn(raw: string, query: Query, respelled: Set<string>): number[] {
  const origins: number[] = [];
  const title = { ...foldBounded(raw, origins), raw };
  const positions = new Set<number>();
  const mark: Mark = (start, length) => {
    if (start < 0) return;
    for (let at = start; at < start + length; at++) {
      if (title.text[at] !== ' ') positions.add(origins[at] as number);
    }
  };
  if (!query.text) {
    const at = raw.indexOf(query.raw);
    return Array.from({ length: query.raw.length }, (_, offset) => at + offset);
  }
  if (bandOf(query, title, mark) === Band.none) {
    const slipped = canSlip(query.text, query) && isOneSlipApart(query.text, title.text);
    const words = slipped ? [title.text] : [...query.words, ...respelled];
    for (const word of words) mark(title.text.indexOf(word), word.length);
  }
  return [...positions].sort((a, b) => a - b);
}
