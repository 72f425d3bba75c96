/** What an id rests on. A position names another record as soon as the list changes. */
export type Basis = 'key' | 'text' | 'position';

/** Which record a row is. */
export interface PageRecord {
  /** The list's screen and id, where an adapter knows it. */
  list?: string;
  id: string;
  /** What the user calls it. */
  title: string;
  basis: Basis;
}

const DATE = /\d[-./]\d+[-./]\d|\d:\d\d/;
/** Such as `SO-1042` or `#77`, and not an amount or "3 items", which may change. */
const CODE = /^[\p{L}#]*[-_/ ]?[\p{L}\d_/-]*\d[\p{L}\d_/-]*$/u;

/** A name or a date is no key: another page of the table may hold another row that starts with it. */
export function looksLikeKey(text: string): boolean {
  return /\d/.test(text) && !DATE.test(text);
}

export function isCode(text: string): boolean {
  return CODE.test(text);
}

/** An id such as `3` or `row_3` may be only a place. */
export function mayBePosition(id: string): boolean {
  return /^\D{0,5}\d{1,3}$/.test(id);
}

/** An adapter says only whether its ids last. One that it has made of a row's texts has a `|` between them. */
export function basisOf(id: string, isStable: boolean): Basis {
  return !isStable ? 'position' : id.includes('|') ? 'text' : 'key';
}
