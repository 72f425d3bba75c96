import { closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { groupBy } from '../../kernel/values.js';

export const CONTEXT_MARK = '@';

export function slug(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).join('-');
}

/** "Inbox (12)" is the same link tomorrow. */
export function withoutCount(name: string): string {
  return name.replace(/ ?\(\d+\+?\)/g, '');
}

export function nameKey(name: string): string {
  return slug(name.replace(/\(\d+\+?\)/g, '')) || encodeURIComponent(name);
}

export function isSameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b);
}

/** The id without its record or section. */
export function baseId({ kind, name }: { kind: string; name: string }): string {
  return `page:${kind}:${nameKey(name)}`;
}

/** For each list of texts, what `shortened` makes of it if no other shares that, and else all of it. */
export function leastUnique(
  all: readonly string[][],
  shortened: (texts: string[], at: number) => string,
): string[] {
  const short = all.map(shortened);
  const sharing = groupBy(short, (text) => text);
  return short.map((text, at) =>
    sharing.get(text)?.length === 1 ? text : (all[at] as string[]).join(' · '),
  );
}

/** Adds its count to each text that has come before. */
export function numbered(texts: readonly string[], write: (count: number) => string): string[] {
  const seen = new Map<string, number>();
  return texts.map((text) => {
    const count = (seen.get(text) ?? 0) + 1;
    seen.set(text, count);
    return count > 1 ? text + write(count) : text;
  });
}

/** The id that the app has given the row around an element. */
export function rowMarkOf(element: Element): string | undefined {
  return (
    unshadowed(closestAcross(element, '[data-ctrlk-row]'))?.getAttribute('data-ctrlk-row') ??
    undefined
  );
}

/** As whole words: "Invoice 123" does not hold "Invoice 12". */
export function holdsWords(text: string, part: string): boolean {
  return slug(part) !== '' && `-${slug(text)}-`.includes(`-${slug(part)}-`);
}
