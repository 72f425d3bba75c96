import { drawnNodesOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { classSays, fromSigns, sign } from '../../signs/table.js';

const MAX_LENGTH = 100;
/** Private-use code points, where icon fonts live, and characters that draw nothing. */
const GLYPHS = /[\p{Co}\u200b\u00ad\ufeff]/gu;
/** Never part of a name: code, what the user entered, and icon fonts that spell their glyph. */
const silentSelector = /* @__PURE__ */ fromSigns(
  () =>
    `script, style, template, noscript, input, select, textarea, [contenteditable], [hidden], [aria-hidden=true], ${sign('private')}, ${sign('ligatureIcon')}`,
);

export function tidy(text: string | null | undefined, max = MAX_LENGTH): string {
  const line = (text ?? '').replace(GLYPHS, '').replace(/\s+/g, ' ').trim();
  return line.length > max ? `${line.slice(0, max - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export function isReadable(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** What an element reads as, without icons, unread counts, field values or what is `skipped`. */
export function textOf(
  element: Element,
  skipped?: Element | ((part: Element) => boolean),
  max = MAX_LENGTH,
): string {
  const own = unshadowed(element);
  // A label or a button says what a thing is, which is no secret; other text there may be.
  if (!own.matches('label, legend, button') && own.closest(sign('private'))) return '';
  const isPlain = !own.firstElementChild && !own.shadowRoot && own.localName !== 'slot';
  if (isPlain)
    return own.matches(silentSelector()) && !own.matches('[hidden], [aria-hidden]')
      ? ''
      : tidy(own.textContent, max);
  // In a closed menu everything is hidden, and the text is wanted all the same.
  const skipsHidden = isRendered(element);
  let text = '';
  let lastElement: Element | undefined;
  const append = (piece: string, owner: Element): void => {
    const wouldJoinWords = /\S$/.test(text) && /^\S/.test(piece) && owner !== lastElement;
    const isApart =
      wouldJoinWords &&
      [owner, lastElement].some((box) => box && box !== element && !isInline(box));
    text += isApart ? ` ${piece}` : piece;
    if (piece) lastElement = owner;
  };
  const visit = (parent: Element): void => {
    for (const node of drawnNodesOf(parent)) {
      if (text.length > max * 2) return;
      const child = unshadowed(node as Element);
      if (child.nodeType === Node.TEXT_NODE)
        append((node as Text).data.replace(/\s+/g, ' '), parent);
      if (child.nodeType !== Node.ELEMENT_NODE) continue;
      const isSkipped = typeof skipped === 'function' ? skipped(child) : node === skipped;
      if (isSkipped || child.matches(silentSelector()) || isCounter(child)) continue;
      const label = ownLabel(child);
      if (!label && !child.firstChild && !child.shadowRoot && child.localName !== 'slot') {
        if (child.localName === 'br') text += ' ';
      } else if (!skipsHidden || isRendered(node as Element)) {
        if (label) text += ` ${label} `;
        else visit(node as Element);
      }
    }
  };
  visit(element);
  return tidy(text, max);
}

function ownLabel(element: Element): string | null | undefined {
  const svgTitle =
    element.localName === 'svg' ? element.querySelector('title')?.textContent : undefined;
  return element.getAttribute('aria-label') ?? svgTitle;
}

function isCounter(element: Element): boolean {
  return classSays('counterClass', element) && /^\s*\d+\+?\s*$/.test(element.textContent ?? '');
}

function isInline(element: Element): boolean {
  return /^(inline|contents|)$/.test(getComputedStyle(element).display);
}

export function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40).replace(/\s\S*$|[\ud800-\udbff]$/, '')}…` : text;
}
