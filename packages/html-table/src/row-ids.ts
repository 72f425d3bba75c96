import {
  attributesFor,
  drawnWithin,
  isCode,
  says,
  textOf,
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

function firstText({ cells }: DrawnRow): string {
  for (const { cell } of cells) {
    const text = recordText(cell);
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

export function factsOf(row: DrawnRow, box: RowBox | undefined): RowFacts {
  const [element] = row.elements;
  return {
    mark: element.dataset.ctrlkRow || element.dataset.id || '',
    elementId: element.id,
    key:
      attributesFor('rowKey')
        .map((name) => element.getAttribute(name))
        .find(Boolean) ?? '',
    boxValue: box?.getAttribute('value')?.replace(/^on$/, '') ?? '',
    link: () => linkOf(row),
    firstText: () => firstText(row),
    allTexts: () => row.cells.map(({ cell }) => recordText(cell)),
  };
}
