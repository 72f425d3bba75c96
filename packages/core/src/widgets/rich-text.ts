import { ancestorsOf, frameDocument } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isUndrawn } from './frame.js';
import { linesOf, markupOf } from './markup.js';
import type { WidgetDriver } from './widget.js';
import { writers } from './writers.js';

const EDITABLE = '[contenteditable]:not([contenteditable=false])';

/** An editable element, or the body of a same-origin frame that is one. */
export const richText: WidgetDriver = {
  name: 'rich-text',
  selector: `${EDITABLE}, iframe`,
  attach(found) {
    const page = frameDocument(found);
    const element = found.localName === 'iframe' ? page?.body : found;
    const isEditable =
      found.localName !== 'iframe' || page?.designMode === 'on' || element?.matches(EDITABLE);
    if (!element || !isEditable || (element === found && found.parentElement?.closest(EDITABLE)))
      return undefined;
    const { source, box } = surroundingsOf(found);
    return {
      element,
      box,
      parts: source ? [source, element] : undefined,
      read: () => linesOf(element),
      markup: () => markupOf(element),
      isEmpty: () => !linesOf(element) && !element.querySelector('img, video, table'),
      activate: () => element.focus(),
      write: async (value, writing) =>
        (await writers()).replaceText(element, String(value ?? ''), writing),
      splice: async (change, writing) => (await writers()).spliceText(element, change, writing),
    };
  },
};

/** Many editors stand after the hidden `<textarea>` that has their name and label. */
function surroundingsOf(editor: HTMLElement): { box: HTMLElement; source?: HTMLElement } {
  for (const box of [...ancestorsOf(editor)].slice(0, 8)) {
    const before = unshadowed(box).previousElementSibling;
    if (box.localName === 'form') break;
    if (before?.localName === 'textarea' && isUndrawn(before))
      return { box: box as HTMLElement, source: before as HTMLElement };
  }
  return { box: editor };
}
