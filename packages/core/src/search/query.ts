import { fold, letterBit, type Folded } from './fold.js';

/** Texts are compared by their first characters only, so that no input can stall a search. */
export const MAX_TEXT_LENGTH = 300;

export interface Query extends Pick<Folded, 'text' | 'letters' | 'initials' | 'pairs'> {
  /** As a bit. */
  firstLetter: number;
  /** As typed, trimmed. */
  raw: string;
  lower: string;
  words: string[];
  /** Each word as it is looked for in keywords and labels: at the start of a word there. */
  stems: string[];
  /** Longest first, so that a short stem does not take the word that a longer one needs. */
  wordsByLength: string[];
  /** Whether it holds accents or punctuation that folding dropped. */
  isMarked: boolean;
  /** Japanese and Chinese say more with each character. */
  isDense: boolean;
}

export function prepareQuery(typed: string): Query {
  const raw = typed.trim().slice(0, MAX_TEXT_LENGTH);
  const folded = fold(raw);
  const lower = raw.toLowerCase();
  const words = folded.text.split(' ');
  const isDense = /[\u3040-\u9fff]/.test(folded.text);
  return {
    text: folded.text,
    letters: folded.letters,
    initials: folded.initials,
    pairs: folded.pairs,
    firstLetter: letterBit(folded.text.charCodeAt(0)),
    stems: isDense ? words : words.map((word) => ` ${word}`),
    raw,
    lower,
    words,
    wordsByLength: [...words].sort((a, b) => b.length - a.length),
    isMarked: lower !== folded.text,
    isDense,
  };
}
