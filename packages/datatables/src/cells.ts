import { cellText, tidy } from '@ctrlk/core';
import type { DtApi } from './api.js';

type Cell = ReturnType<DtApi['cell']>;

/** The text of a cell, though its row has never been drawn. */
export function textOfCell(cell: Cell): string {
  const node = cell.node();
  return node?.querySelector('input:not([type=checkbox]), select, textarea')
    ? cellText(node)
    : tidy(textIn(node ?? cell.render('display')), Infinity);
}

/** What the picture or icon in a cell stands for. */
export function meaningOf(cell: Cell): string {
  const content = parse(cell.node() ?? cell.render('display'));
  const picture = (content as Partial<Element> | null)?.querySelector?.<HTMLImageElement>(
    ':is([alt], [title], [aria-label]):not(input, button, a)',
  );
  return picture?.alt || picture?.ariaLabel || picture?.title || '';
}

/** What a search is compared with, which the app may keep apart from what it shows. */
export function searchedText(cell: Cell, isOnServer: boolean): string {
  return textIn(isOnServer ? cell.data() : cell.render('filter'))
    .replace(/[\r\n]/g, ' ')
    .trim();
}

function textIn(given: unknown): string {
  const content = parse(given);
  return typeof content === 'object'
    ? ((content as Node | null)?.textContent ?? '')
    : String(content ?? '');
}

/** A document that is only parsed loads and runs nothing. */
function parse(content: unknown): unknown {
  return typeof content === 'string' && /[<&]/.test(content)
    ? new DOMParser().parseFromString(content, 'text/html').body
    : content;
}
