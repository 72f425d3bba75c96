import type { Context } from '../instance/context.js';
import type { Command } from '../kernel/command.js';
import type { Lifetime } from '../kernel/lifetime.js';
import { holdsWords, nameKey } from '../page/ids/id.js';
import { fold } from '../search/fold.js';
import { optionNamed } from '../widgets/choices.js';
import type { WidgetOption } from '../widgets/options.js';

declare module '../kernel/events.js' {
  interface CtrlKEvents {
    /** One line of the palette has set this field. */
    'field:set': { element: HTMLElement };
  }
}

/** A query read as a name and a value. */
export interface Reading<T> {
  subject: T;
  value: string;
  /** A colon says that the user means a value. */
  hasColon: boolean;
}

const MOST_CHOICES = 5;
const MOST_WORDS = 8;
const SHORTEST_START = 3;

const plain = (text: string): string => nameKey(fold(text).text);

/** The subjects whose name the query starts with, by the longest such name. Before a colon, the start of a name will do. */
export function readLine<T>(
  query: string,
  subjects: T[],
  nameOf: (subject: T) => string,
): Reading<T>[] {
  const cuts = [...query.matchAll(/\s*[:：=]\s*|\s+/g)].slice(0, MOST_WORDS).reverse();
  const names = cuts.length ? subjects.map((subject) => plain(nameOf(subject))) : [];
  for (const { 0: mark, index } of cuts) {
    const [name, hasColon] = [plain(query.slice(0, index)), mark.trim() !== ''];
    const whole = subjects.filter((_, at) => names[at] === name);
    const begun =
      hasColon && name.length >= SHORTEST_START
        ? subjects.filter((_, at) => names[at]?.startsWith(name))
        : [];
    const value = query.slice(index + mark.length).trim();
    const found = whole.length ? whole : begun;
    if (found.length) return found.map((subject) => ({ subject, value, hasColon }));
  }
  return [];
}

/** The options that a text names or begins, that of its very name first. */
export function optionsBegunBy(text: string, options: readonly WidgetOption[]): WidgetOption[] {
  const start = text && plain(text);
  const beginning = (isAnyWord: boolean): WidgetOption[] =>
    options.filter(([, words]) =>
      `-${plain(words)}`[isAnyWord ? 'includes' : 'startsWith'](`-${start}`),
    );
  const named = options.filter((each) => each === optionNamed(options, text));
  return [...new Set([...named, ...beginning(false), ...beginning(true)])].slice(0, MOST_CHOICES);
}

/**
 * Adds results that are made from the query. Those that are `sure` come first, unless a result has the whole
 * query in its title. The others are offered only when nothing fits.
 */
export function offerLines(
  { hooks }: Context,
  lifetime: Lifetime,
  offersFor: (query: string) => { sure?: Command[]; unsure?: Command[] },
): void {
  lifetime.add(
    hooks.add(
      'palette:offers',
      (offers, { query }) => [...(offersFor(query).unsure ?? []), ...offers],
      { priority: -1 },
    ),
  );
  const withSure = (results: Command[], { query }: { query: string }): Command[] => {
    const { sure = [] } = offersFor(query);
    const [first] = results;
    const at = Number(Boolean(first && !first.transient && holdsWords(first.title, query)));
    return sure.length ? [...results.slice(0, at), ...sure, ...results.slice(at)] : results;
  };
  lifetime.add(hooks.add('palette:results', withSure, { priority: -2 }));
}
