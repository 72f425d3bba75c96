import { sign } from '../signs/table.js';

const TAGS = 'p|h[1-6]|ul|ol|li|blockquote|pre|code|b|i|u|s|sub|sup|table|tr|td|th';
const KEPT = new RegExp(`^(${TAGS})$`);
const SYNONYMS: Record<string, string | undefined> = {
  strong: 'b',
  em: 'i',
  strike: 's',
  del: 's',
  div: 'p',
};
const BLOCK = /^(p|div|h[1-6]|li|blockquote|pre|tr)$/;
const SAFE_LINK = /^(https?:|mailto:|tel:|[/#])/;
const OWN_TAG = new RegExp(
  `</?(?:${TAGS}|br|a)>|<a href="(?:https?:|mailto:|tel:|[/#])[^"<>]*">`,
  'g',
);

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const clean = (text: string | null): string =>
  (text ?? '').replace(/[\u200b\ufeff]/g, '').replace(/\u00a0/g, ' ');

function write(
  node: Node,
  wrap: (element: HTMLElement, inner: string) => string,
  say: (text: string) => string,
): string {
  if (node.nodeType === Node.TEXT_NODE) return say(clean(node.textContent));
  const element = node as HTMLElement;
  if (node.nodeType !== Node.ELEMENT_NODE || element.matches(sign('editorFurniture'))) return '';
  return wrap(element, Array.from(element.childNodes, (child) => write(child, wrap, say)).join(''));
}

/** An editor's text, with a line for each paragraph. */
export function linesOf(editor: HTMLElement): string {
  const wrap = ({ localName, nextSibling }: HTMLElement, inner: string): string => {
    if (localName === 'br') return nextSibling ? '\n' : '';
    return BLOCK.test(localName) ? `\0${inner || '\u0001'}\0` : inner;
  };
  return write(editor, wrap, (text) => (/^\s*\n\s*$/.test(text) ? '' : text))
    .split('\0')
    .filter(Boolean)
    .join('\n')
    .split('\u0001')
    .join('')
    .trim();
}

/** Its formatting as HTML of a few tags with no attributes but a link's. Empty for plain text. */
export function markupOf(editor: HTMLElement): string {
  const wrap = (element: HTMLElement, inner: string): string => {
    const tag = SYNONYMS[element.localName] ?? element.localName;
    const href = element.getAttribute('href') ?? '';
    if (element === editor) return inner;
    if (tag === 'br') return element.nextSibling ? '<br>' : '';
    if (tag === 'a' && SAFE_LINK.test(href)) return `<a href="${escape(href)}">${inner}</a>`;
    const styled = /bold|[6-9]00/.test(element.style.fontWeight)
      ? 'b'
      : element.style.fontStyle === 'italic'
        ? 'i'
        : undefined;
    const kept = KEPT.test(tag) ? tag : styled;
    return kept ? `<${kept}>${inner}</${kept}>` : inner;
  };
  const markup = write(editor, wrap, escape);
  return /<(?!\/?(p|br)>)/.test(markup) ? markup : '';
}

/** Whether it is no more than `markupOf` writes. A macro may come from a file that anybody made. */
export function isOwnMarkup(markup: string): boolean {
  return !/[<>]/.test(markup.replace(OWN_TAG, ''));
}

/** The place in an editor of an offset in its `linesOf`. Between two nodes it is in the earlier, unless `prefersNext`. */
export function caretAt(
  editor: HTMLElement,
  offset: number,
  prefersNext: boolean,
): [Text, number] | undefined {
  const lines = linesOf(editor);
  const isSeen = (character = ''): boolean => /[^\s\u200b\ufeff]/.test(character);
  // Only what is no space is sure to be in both, so the place is counted in that.
  let toPass = lines.slice(0, offset).split('').filter(isSeen).length;
  const spaces = /\s*$/.exec(lines.slice(0, offset))?.[0] ?? '';
  const isBeforeNext = isSeen(lines[offset]) && (prefersNext || spaces !== '' || offset === 0);
  const walker = editor.ownerDocument.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (node.parentElement?.closest(sign('editorFurniture'))) continue;
    for (let at = 0; at < node.length; at++) {
      if (!isSeen(node.data[at])) continue;
      if (isBeforeNext && toPass === 0) return [node, at];
      if (--toPass === 0 && !isBeforeNext)
        return [node, Math.min(node.length, at + 1 + spaces.length)];
    }
  }
  return undefined;
}
