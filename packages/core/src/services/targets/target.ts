import { isRecord } from '../../kernel/values.js';
import type { ControlKind } from '../../page/controls.js';

/** Where in a list a target lies. */
export interface RowPlace {
  /** The list's screen and id, and the record, where an adapter knows them. */
  list?: string;
  id?: string;
  /** The row's first text. */
  text: string;
  /** The column's id, or `#` and the cell's number. */
  column: string;
}

/** What may set a target apart from others of its role and name, the most telling first. */
export const DISTINCTIONS = ['testId', 'section', 'context'] as const;

export type Distinction = (typeof DISTINCTIONS)[number];

/** A target's descriptions, each of which held on the page when it was recorded. */
export interface Target extends Partial<Record<Distinction, string>> {
  /** `field` is a labelled field, and `input` any other control that takes a value. `page` is no element. */
  role: ControlKind | 'input' | 'text' | 'cell' | 'page';
  name: string;
  inDialog?: boolean;
  /** The marks without which there were several matches. */
  needs?: Distinction[];
  /** Among matches that nothing else tells apart: which, and of how many. */
  place?: [number, number];
  /** Others of its name did the same. */
  hasTwins?: boolean;
  /** The kind of screen that a link leads to, for a page that has gained others of its name. */
  leadsTo?: string;
  row?: RowPlace;
  /** The title of the card or item that it must be in. Empty for one that must be in none. */
  owner?: string;
  /** Its name differs from row to row, after this start. */
  nameStart?: string;
  /** The page around it showed the record whose row had been pressed. */
  showsRow?: boolean;
}

export function isTarget(data: unknown): data is Target {
  return isRecord(data) && typeof data.role === 'string' && typeof data.name === 'string';
}
