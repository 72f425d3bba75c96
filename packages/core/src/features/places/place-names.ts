import { titleParts } from '../../page/screens/heading.js';
import type { Visit } from './memory.js';

/**
 * Returns how to name a visit, most telling part first: "SO-1045 | Change order | Depot" gives "SO-1045"
 * and "Change order". The site's own name is the end that most of these titles share.
 */
export function namerFor(titles: string[]): (visit: Visit) => string[] {
  const all = titles.map(titleParts);
  const isSiteName = (part: string | undefined, end: number): boolean => {
    const count = all.filter((parts) => parts.at(end) === part).length;
    return count > 1 && count > all.length / 2;
  };
  return ({ title, heading }) => {
    const parts = titleParts(title);
    const own = isSiteName(parts.at(-1), -1)
      ? parts.slice(0, -1)
      : isSiteName(parts[0], 0)
        ? parts.slice(1)
        : parts;
    if (!heading || own.some((part) => part.includes(heading))) return own;
    // A heading that says more than the title, as with a record's number, is the name.
    const saysMore = /\d/.test(heading) && !/\d/.test(own[0] ?? '');
    return saysMore || own.length === parts.length ? [heading, ...own] : [...own, heading];
  };
}
