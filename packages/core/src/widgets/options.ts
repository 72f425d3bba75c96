import { drawnWithin } from '../dom/tree.js';
import { textOf, tidy } from '../page/names/text.js';
import { choiceText } from './toggle.js';
import type { Widget } from './widget.js';

/** One of the things that a widget offers: what `read` gives for it, and what the user sees. */
export type WidgetOption = [code: string, words: string];

/**
 * What a widget offers, where that can be read without opening it. This stands apart from the
 * drivers, which load with the palette, since only macros need it.
 */
export function optionsOf({ element, parts = [element] }: Widget): WidgetOption[] | undefined {
  const select = parts.find((part) => part.matches('select')) as HTMLSelectElement | undefined;
  if (select)
    return [...select.options]
      .filter(({ value, disabled, hidden }) => value && !disabled && !hidden)
      .map(({ value, text }) => [value, tidy(text, Infinity)]);
  if (element.matches('[role=listbox]'))
    return drawnWithin(element, '[role=option]').map((option) => [textOf(option), textOf(option)]);
  if (!element.matches('[type=radio], [role=radio]')) return undefined;
  const radios = parts as HTMLInputElement[];
  // Without a `value`, every native button has the code "on", and is read by its words.
  const hasCodes =
    element.matches('input') && new Set(radios.map(({ value }) => value)).size === radios.length;
  return radios.map((radio) => [hasCodes ? radio.value : choiceText(radio), choiceText(radio)]);
}
