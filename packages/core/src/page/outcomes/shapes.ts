import { checksum } from '../../kernel/checksum.js';
import { says } from '../../signs/table.js';
import { slug } from '../ids/id.js';
import { placeOf, readAddress } from '../screens/address.js';

/** In the place of a part with digits, which names a record. */
const ANY = '*';
/** Before the checksum of a part that the page shows too, and that may thus be a record's name. */
const NAME = '~';
/** In scripts that leave no spaces, each sign is a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}\p{M}]+/gu;
const QUOTED = /["“„«「][^"“”„«»「」]*["”“»」]/g;

/** An address without its record: `/orders/45/edit` gives `/orders/*\/edit`. `names` are texts of the record at hand. */
export function addressShape(href: string, names: readonly string[]): string {
  const { origin, host } = new URL(href, location.href);
  const { query, routeQuery } = readAddress(href);
  const slugs = names.map((name) => `-${slug(name)}`);
  const parts = placeOf(href)
    .split(/[/#]/)
    .filter(Boolean)
    .map((part) => part.replace(/%[\da-f]{2}/gi, ''))
    .map((part) => (/\d/.test(part) || !part ? ANY : part));
  const path = parts.map((part, at) => {
    const mayBeName = at > 0 && part !== ANY && parts[at + 1] !== ANY;
    const isShown = mayBeName && slugs.some((name) => name.endsWith(`-${slug(part)}`));
    return isShown ? NAME + checksum(part) : part;
  });
  const lists = [...new URLSearchParams(`${query}&${routeQuery}`)].flatMap(([name, value]) =>
    says('listParam', name) && !says('pagingParam', name) && !/\d/.test(value) ? value : [],
  );
  return [origin === location.origin ? '' : host, ...lists, ...path].join('/');
}

export function isForeign(shape: string): boolean {
  return /^[^/]/.test(shape);
}

/** With `isExact`, two names are not alike: `/shop/orders` and `/shop/customers` are both under their heading. */
export function isSameAddress(a: string, b: string, isExact = false): boolean {
  const [ours, theirs] = [a.split('/'), b.split('/')];
  const sum = (part: string): string => (part.startsWith(NAME) ? part : NAME + checksum(part));
  const isRecord = (part: string): boolean => part === ANY || part.startsWith(NAME);
  return (
    ours.length === theirs.length &&
    ours.every((part, at) => {
      const other = theirs[at] as string;
      return sum(part) === sum(other) || (!isExact && isRecord(part) && isRecord(other));
    })
  );
}

/** An app that draws a record beside its list may or may not have put that record into the address. */
export function isSameKind(a: string, b: string, isExact?: boolean): boolean {
  const withoutRecord = (shape: string): string => shape.replace(/(\/\*)+$/, '');
  return isSameAddress(withoutRecord(a), withoutRecord(b), isExact);
}

export interface MessageShape {
  /** Its role and classes. */
  looks: string;
  /** A checksum of each word that is not the record's. */
  words: string[];
}

export function wordSums(text: string): string[] {
  return (text.toLowerCase().match(WORD) ?? []).filter((word) => !/\d/.test(word)).map(checksum);
}

/** `data` has the sums of the words that the record at hand holds. */
export function ownWords(text: string, data: ReadonlySet<string>): string[] {
  return [...new Set(wordSums(text.replace(QUOTED, ' ')))].filter((word) => !data.has(word));
}

/** All the known words are there, and no other: "was saved" is not "was not saved", in any language. */
export function isSameMessage(
  known: MessageShape,
  heard: MessageShape & { text: string },
): boolean {
  const all = wordSums(heard.text);
  return (
    known.looks === heard.looks &&
    (says('successClass', known.looks) ||
      (known.words.every((word) => all.includes(word)) &&
        heard.words.every((word) => known.words.includes(word))))
  );
}
