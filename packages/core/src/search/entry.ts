import type { Title } from './bands.js';
import { fold, type Folded } from './fold.js';
import { MAX_TEXT_LENGTH } from './query.js';

export interface Searchable {
  title: string;
  id?: string;
  keywords?: readonly string[] | string;
  category?: string;
}

/** An item, prepared for searching. */
export interface Entry extends Title, Folded {
  /** The bits of `keywords` and `labels`. */
  otherLetters: number;
  otherInitials: number;
  otherPairs: number;
  /** The fields that `keywords` and `labels` were folded from. */
  source: string;
  keywords: string;
  labels: string;
  /** Smaller for fewer words, then for fewer letters. */
  size: number;
}

const MOST_WORDS = 32;
export const MOST_LETTERS = 512;
const NOTHING = /* @__PURE__ */ fold('');

/** Kept by item, so that registering one more command does not fold all the others again. */
const prepared = new WeakMap<object, Entry>();

export function foldBounded(text: string, origins?: number[]): Folded {
  return fold(text.slice(0, MAX_TEXT_LENGTH), origins);
}

export function prepare(item: Searchable): Entry {
  const { title: raw, id = '', category = '' } = item;
  const keywordText = String(item.keywords ?? '');
  const source = keywordText + category + id;
  const known = prepared.get(item);
  if (known?.raw === raw && known.source === source) return known;
  const title = foldBounded(raw);
  const keywords = keywordText ? foldBounded(keywordText) : NOTHING;
  const labels = foldBounded(category ? `${category} ${id}` : id);
  const entry = {
    raw,
    source,
    text: title.text,
    starts: title.starts,
    letters: title.letters,
    initials: title.initials,
    pairs: title.pairs,
    size: sizeOf(raw, title),
    keywords: ` ${keywords.text}`,
    labels: ` ${labels.text}`,
    otherLetters: keywords.letters | labels.letters,
    otherInitials: keywords.initials | labels.initials,
    otherPairs: keywords.pairs | labels.pairs,
  };
  prepared.set(item, entry);
  return entry;
}

/** What follows " · " only tells look-alikes apart, and they keep the order they were given in. */
function sizeOf(raw: string, whole: Folded): number {
  const end = raw.indexOf(' · ');
  const { starts, text } = end < 0 ? whole : foldBounded(raw.slice(0, end));
  return (
    Math.min(starts.length, MOST_WORDS - 1) * MOST_LETTERS + Math.min(text.length, MOST_LETTERS - 1)
  );
}
