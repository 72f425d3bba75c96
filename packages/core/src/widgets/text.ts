import { press } from '../dom/press.js';
import { drawnWithin } from '../dom/tree.js';
import { isEmptyMask, isFormatOf } from './masks.js';
import { readValue, writeValue } from './native-values.js';
import { CONTROL, isBlank, type Widget, type WidgetDriver } from './widget.js';
import { writers } from './writers.js';

export function textAt(element: HTMLElement): Widget {
  const input = element as HTMLInputElement;
  const read = (): string => String(readValue(element));
  return {
    element,
    read,
    isEmpty: () => isBlank(read()) || isEmptyMask(read()),
    isLocked: () => element.matches('[readonly], [aria-readonly=true]'),
    has: (value) => isFormatOf(read(), String(value ?? '')),
    activate() {
      element.focus();
      if (!element.matches('[type=file], [type=color]')) press(element);
    },
    assign: (value) => writeValue(element, value),
    splice: async (change) => (await writers()).spliceInput(input, change),
    write: async (value, writing) => (await writers()).writeInput(input, value, writing),
  };
}

export const text: WidgetDriver = {
  name: 'text',
  selector:
    'input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), textarea, [role=textbox], [role=searchbox], [role=spinbutton]',
  attach: (element) => (drawnWithin(element, CONTROL).length ? undefined : textAt(element)),
};
