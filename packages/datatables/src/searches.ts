import { isRecord, type GridFilter } from '@ctrlk/core';
import type { DtApi, DtOrder } from './api.js';

/** A column's search as a view holds it. */
export interface ColumnSearch {
  text: string;
  isPattern?: true;
}

const SPECIAL = /[.*+?^${}()|[\]\\]/g;
const OUTER_SPACE = /^\^\\s\*|\\s\*\$$/g;

/** The library compares with a cell's text untrimmed, as it is after an icon. */
export function exactly(text: string): ColumnSearch {
  return { text: `^\\s*${text.replace(SPECIAL, '\\$&')}\\s*$`, isPattern: true };
}

/** `null` for one that is a function, which no view can hold. */
export function readSearch(api: DtApi, index: number): ColumnSearch | null | undefined {
  const text = api.column(index).search();
  if (typeof text !== 'string') return text ? null : undefined;
  const settings = api.settings()[0];
  const { regex, bRegex, exact } =
    settings?.aoPreSearchCols?.[index] ?? settings?.searches?.[index] ?? {};
  if (!text || !isSearching(api)) return undefined;
  return exact ? exactly(text) : { text, ...(Boolean(regex ?? bRegex) && { isPattern: true }) };
}

/** With searching off, the library still takes a search, and ignores it. */
export function isSearching(api: DtApi): boolean {
  const settings = api.settings()[0];
  return Boolean(settings?.oFeatures?.bFilter ?? settings?.features?.searching);
}

/** As columns' indexes with their directions. The library gives the order back in the form that the app set it in. */
export function readOrder(api: DtApi): [number, string][] {
  const order = api.order();
  const entries = (
    Array.isArray(order) && typeof order[1] !== 'string' ? order : [order]
  ) as DtOrder[];
  return entries.map((entry) =>
    Array.isArray(entry)
      ? [Number(entry[0]), entry[1]]
      : [entry.idx ?? api.column(`${entry.name}:name`).index(), entry.dir],
  );
}

/** A pattern from a link must be valid, and may repeat nothing, since that can keep the page busy for hours. */
export function isSafeSearch(given: unknown): given is ColumnSearch {
  if (!isRecord(given) || typeof given.text !== 'string') return false;
  if (!given.isPattern) return true;
  try {
    return !/[*+?{]|\).*\(/.test(
      new RegExp(given.text.replace(OUTER_SPACE, '')).source.replace(/\\./g, ''),
    );
  } catch {
    return false;
  }
}

export function conditionsOf({ text, isPattern }: ColumnSearch): GridFilter['conditions'] {
  if (!isPattern) return [{ operator: 'contains', values: [text] }];
  const values = text
    .replace(OUTER_SPACE, '')
    .replace(/^\^\(?|\)?\$$/g, '')
    .split(/\$?(?<!\\)\|\^?/)
    .map((each) => each.replace(/\\(.)/g, '$1'));
  return [{ operator: values.length > 1 ? 'oneOf' : 'equals', values }];
}
