import { fold } from '../../search/fold.js';
import { says } from '../../signs/table.js';

/** An action of which each record has its own. */
export interface RecordAction {
  /** Its name, and the other words that it is found by. */
  words: string;
  /** What identifies its record, most telling first. */
  texts: readonly string[];
  /** The same for the actions of one record. */
  record: unknown;
}

const FEWEST_LETTERS = 2;

const wordsOf = (text: string): string[] => fold(text).text.split(' ').filter(Boolean);

/** A number names only itself: "4" is not 45. Scripts without spaces have their words anywhere. */
function fits(typed: string, word: string): boolean {
  if (/^\d+$/.test(typed)) return word.replace(/^\D*0*/, '') === typed.replace(/^0+/, '');
  return /^[\p{sc=Latin}\d]/u.test(typed) ? word.startsWith(typed) : word.includes(typed);
}

/** How well a query names an action's record. 0 where it does not. */
export function namingScore(query: string, { words, texts }: RecordAction): number {
  const ofRecord = wordsOf(texts.join(' '));
  const own = wordsOf(words);
  // Each of the action's words accounts for one of the query's, so "trash trash day" has one left.
  const rest = wordsOf(query).filter((typed) => {
    const at = own.findIndex((word) => word.startsWith(typed));
    if (at >= 0) own.splice(at, 1);
    return at < 0;
  });
  const naming = rest.filter((typed) => ofRecord.some((word) => fits(typed, word)));
  const hasOtherNumber = rest.some((typed) => /\d/.test(typed) && !naming.includes(typed));
  if (!naming.length || hasOtherNumber) return 0;
  const namesAll = wordsOf(texts[0] ?? '').every((word) =>
    naming.some((typed) => fits(typed, word)),
  );
  return (
    naming.length * 4 +
    Number(namesAll) * 2 +
    Number(naming.every((typed) => ofRecord.includes(typed)))
  );
}

/** The first action of the one record that the query names best. Nothing where none or several are named as well. */
export function namedAmong<Action extends RecordAction>(
  query: string,
  actions: readonly Action[],
): Action | undefined {
  const scores = actions.map((action) => namingScore(query, action));
  const best = Math.max(0, ...scores);
  const named = actions.filter((_, at) => best && scores[at] === best);
  return named.every(({ record }) => record === named[0]?.record) ? named[0] : undefined;
}

/** Whether a query holds the word with which a name destroys, and that with which it takes everything. */
export function namesDestruction(query: string, name: string): boolean {
  const words = name.split(/\s+/);
  const isTyped = (word: string): boolean =>
    wordsOf(word).some((own) =>
      wordsOf(query).some(
        (typed) => typed.length >= Math.min(own.length, FEWEST_LETTERS) && fits(typed, own),
      ),
    );
  const verbs = words.filter((word) => says('destroys', word));
  return (
    (verbs.length ? verbs : words).some(isTyped) &&
    words.filter((word) => says('everything', word)).every(isTyped)
  );
}

/** Whether each word of the query starts a word of the name. */
export function nameFits(query: string, name: string): boolean {
  const words = wordsOf(name);
  return wordsOf(query).every((typed) => words.some((word) => word.startsWith(typed)));
}
