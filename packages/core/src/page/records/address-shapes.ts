import { groupBy } from '../../kernel/values.js';
import { says } from '../../signs/table.js';
import { addressToKeep } from '../screens/revisit.js';

/** The address of every record of a kind, as a profile's `records` state it. */
export interface LearntShape {
  title: string;
  pattern: string;
  address: string;
  /** Its numbers are filled up with zeros to so many digits. */
  digits?: number;
}

/** An address, with the words that the user saw for it. */
export type Sighting = [address: string, words: string];

/** A path's segment or a parameter's value with a number in it, and the word before it. */
const KEY = /(?<=([a-z_-]*)[/=])([\w-]*?)(\d+)(?=(?:\.html?)?(?:[/?&#]|$))/gi;

/**
 * The kinds of address whose number is the one that the user sees. Two records must show that,
 * and none may show otherwise: order SO-1045 at `/order/45` teaches nothing.
 */
export function shapesIn(sightings: Sighting[]): LearntShape[] {
  const keys = sightings.flatMap(([address, words]) =>
    Array.from(
      address.matchAll(KEY),
      ({ 0: key, 1: noun = '', 2: prefix, 3: number = '', index }) => ({
        address: `${address.slice(0, index)}${prefix}{number}${address.slice(index + key.length)}`,
        noun,
        number,
        shown: new RegExp(`(?:^|[\\s(])([\\p{L}#-]*${key})(?![\\w-]|[.,/]\\d)`, 'u').exec(
          words,
        )?.[1],
      }),
    ),
  );
  return [...groupBy(keys, ({ address }) => address)].flatMap(([address, all]) => {
    const patterns = new Set(
      all.map(({ shown, number }) => shown && `${shown.slice(0, -number.length)}{number}`),
    );
    const [[pattern], { noun = '', number = '' } = {}] = [
      patterns,
      all.find(({ number }) => number[0] === '0') ?? all[0],
    ];
    const isLearnt =
      pattern && patterns.size === 1 && new Set(all.map((each) => each.number)).size > 1;
    return isLearnt && !says('pagingParam', noun) && addressToKeep(address)
      ? {
          title: titleOf(address),
          pattern,
          address,
          digits: number[0] === '0' ? number.length : undefined,
        }
      : [];
  });
}

/** `/issues/47` and `/show?issue_id=47` are an issue's, and so is `/issue.php?id=47`. */
function titleOf(address: string): string {
  const words =
    address
      .slice(0, address.search(/[\w-]*\{/))
      .replace(/%../g, ' ')
      .match(/[a-z_-]+/gi) ?? [];
  const word =
    words
      .map((each) => each.replace(/(^|_)id$/i, ''))
      .findLast(
        (each) =>
          each &&
          !says('showingAction', each) &&
          !says('actionParam', each) &&
          !/^(php|aspx?|html?|cgi|jsp|where)$/.test(each),
      ) ?? '';
  const one = word
    .replace(/[_-]/g, ' ')
    .replace(/ies$/, 'y')
    .replace(/(?<=ss)es$|(?<![su])s$/, '');
  return one.charAt(0).toUpperCase() + one.slice(1);
}
