import { drawnWithin } from '../dom/tree.js';
import { boxesAround, isUndrawn } from './frame.js';
import { readValue, writeValue } from './native-values.js';
import type { WidgetDriver } from './widget.js';
import { writers } from './writers.js';

export const slider: WidgetDriver = {
  name: 'slider',
  selector: 'input[type=range], [role=slider]',
  attach(element) {
    const isNative = element.localName === 'input';
    if (!isNative && drawnWithin(element, 'input[type=range]').length) return undefined;
    const read = (): string =>
      isNative ? String(readValue(element)) : (element.getAttribute('aria-valuenow') ?? '');
    const assign = isNative ? (value: unknown) => writeValue(element, value) : undefined;
    return {
      element,
      box: trackOf(element),
      read,
      shown: () => element.getAttribute('aria-valuetext') ?? read(),
      // A click would move it.
      activate: () => element.focus(),
      assign,
      write:
        assign ??
        (async (value, writing) =>
          (await writers()).stepTo(Number(value), element, () => Number(read()), writing)),
    };
  },
};

/** All that a click moves the thumb on: the boxes around it that hold no words. */
function trackOf(thumb: HTMLElement): HTMLElement {
  const hasWords = (box: HTMLElement): boolean => /\p{L}/u.test(box.textContent ?? '');
  const isPlain = thumb.localName === 'input' && !isUndrawn(thumb);
  return (isPlain ? undefined : [...boxesAround(thumb)].findLast((box) => !hasWords(box))) ?? thumb;
}
