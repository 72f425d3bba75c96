import {
  attributesFor,
  drawnWithin,
  isCode,
  isRendered,
  says,
  sign,
  textOf,
  tidy,
  type RowBox,
  type RowFacts,
} from '@ctrlk/core';
import type { DrawnRow } from './drawing.js';

/** Nothing for a cell of a checkbox or of buttons, whose words are the same in each row or change with its state. */
function recordText(cell: HTMLElement): string {
  const text = textOf(cell);
  const hasControl =
    text &&
    cell.firstElementChild &&
    drawnWithin(cell, 'button, [type=checkbox], [role=checkbox]').length > 0;
  return hasControl && !isCode(text) ? '' : text;
}

/** Whether it may show what its markup does not hold. */
function mayShowMore(element: Element): boolean {
  // A form's fields may hide its members, so it is not walked.
  if (element instanceof HTMLFormElement || element.shadowRoot || element.localName === 'slot')
    return true;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (mayShowMore(child)) return true;
  return false;
}

/** The texts that name rows. When one cell of a long list changes, the others need not be read again. */
export class RecordTexts {
  private known = new WeakMap<HTMLElement, { markup: string; text: string }>();
  private wasRendered = false;

  /** Call it before each reading. In a list that is hidden, what its cells hide is read too. */
  begin(box: Element): void {
    if (isRendered(box) === this.wasRendered) return;
    this.wasRendered = !this.wasRendered;
    this.known = new WeakMap();
  }

  of(cell: HTMLElement): string {
    if (!cell.firstElementChild || mayShowMore(cell)) return recordText(cell);
    const markup = cell.outerHTML;
    let entry = this.known.get(cell);
    if (entry?.markup !== markup)
      this.known.set(cell, (entry = { markup, text: recordText(cell) }));
    return entry.text;
  }
}

function firstText({ cells }: DrawnRow, texts: RecordTexts): string {
  for (const { cell } of cells) {
    const text = texts.of(cell);
    if (text) return text;
  }
  return '';
}

function linkOf({ elements: [row] }: DrawnRow): string {
  const href = row.querySelector('a[href]')?.getAttribute('href') ?? '';
  if (says('destroys', href) || /^(mailto|tel|javascript):|^#?$/i.test(href)) return '';
  // A list often passes its own filter and page on in the query, for the way back.
  const [path = '', query = ''] = href.split('?');
  return /\d/.test(path) || !query ? path : href;
}

/** The id that the first release gave a row that the page has not named. */
export function wholeText({ cells }: DrawnRow): string {
  return cells.map(({ cell }) => textOf(cell)).join('|');
}

export function factsOf(
  rows: DrawnRow[],
  boxOf: (row: DrawnRow) => RowBox | undefined,
  texts: RecordTexts,
): RowFacts[] {
  const [keyAttributes, keySelector] = [attributesFor('rowKey'), sign('recordKey')];
  return rows.map((row) => {
    const [element] = row.elements;
    return {
      mark:
        element.getAttribute('data-ctrlk-row') ||
        element.getAttribute('data-id') ||
        tidy(element.querySelector(keySelector)?.textContent),
      elementId: element.id,
      key: keyAttributes.map((name) => element.getAttribute(name)).find(Boolean) ?? '',
      boxValue: boxOf(row)?.getAttribute('value')?.replace(/^on$/, '') ?? '',
      link: () => linkOf(row),
      firstText: () => firstText(row, texts),
      allTexts: () => row.cells.map(({ cell }) => texts.of(cell)),
    };
  });
}
