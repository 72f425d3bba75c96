import type { List } from '../grid/list.js';
import { holdsSecret } from '../page/privacy.js';
import { rowTexts } from '../page/records/titles.js';

export function textsOf(list: List, id: string): string[] {
  return (
    list
      .getRowElements(id)
      .map(rowTexts)
      .find(({ length }) => length) ?? []
  );
}

export const isNumber = (text = ''): boolean => /^#?\d+\.?$/.test(text);

/** What the app calls a row's record. A mere number gets the text after it. */
export function titleOfRow(list: List, id: string): string | undefined {
  const texts = textsOf(list, id);
  const title = texts.slice(0, isNumber(texts[0]) ? 2 : 1).join(' · ');
  return title && !holdsSecret(title) ? title : undefined;
}
