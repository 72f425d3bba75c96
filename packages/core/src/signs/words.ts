import type { WordSigns } from './layer.js';

type Place = 'anywhere' | 'word' | 'start' | 'firstWord' | 'whole';

const PATTERNS: Record<Place, (words: string) => string> = {
  anywhere: (words) => words,
  word: (words) => `(?<![a-z])(?:${words})(?![a-z])`,
  start: (words) => `^(?:${words})`,
  firstWord: (words) => `^(?:${words})(?: |$)`,
  whole: (words) => `^(?:${words})$`,
};

/** Where in a text a sign's words must stand, if not anywhere. */
const PLACES: Partial<Record<keyof WordSigns, Place>> = {
  acts: 'word',
  edits: 'word',
  operator: 'whole',
  opens: 'firstWord',
  saves: 'start',
  opensMenu: 'whole',
  everything: 'whole',
  confirms: 'whole',
  resets: 'whole',
  all: 'whole',
  totals: 'whole',
  prompt: 'whole',
  listParam: 'whole',
  pagingParam: 'whole',
  actionParam: 'whole',
  showingAction: 'whole',
};

export function patternFor(name: keyof WordSigns, words: string): RegExp {
  return new RegExp(PATTERNS[PLACES[name] ?? 'anywhere'](words), 'iu');
}

/** `deleteOrder` is two words. */
export function splitCamelCase(text: string): string {
  return text.replace(/([a-z])([A-Z])/g, '$1 $2');
}
