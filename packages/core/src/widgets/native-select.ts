import { press } from '../dom/press.js';
import { drawnWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { tidy } from '../page/names/text.js';
import { sign } from '../signs/table.js';
import { isUndrawn, partOfWidgetSelector } from './frame.js';
import { readValue, writeValue } from './native-values.js';
import { isEditLink } from './scripted-openers.js';
import { isPrompt, piecesIn, type Piece } from './shown-text.js';
import {
  textsIn,
  type Widget,
  type WidgetDriver,
  type WidgetValue,
  type Writing,
} from './widget.js';
import { writers } from './writers.js';

const SKIN_CONTROL = 'textarea, input:not([type=hidden]), [role=combobox], button, [tabindex="0"]';

function nativeSelectAt(select: HTMLSelectElement): Widget {
  const isPlaceholder = (option: HTMLOptionElement): boolean =>
    option.value === '' ||
    (option.index === 0 &&
      !select.multiple &&
      (option.disabled || option.hidden || isPrompt(tidy(option.text))));
  const chosen = (): string[] =>
    [...select.options]
      .filter((option) => option.selected && !isPlaceholder(option))
      .map((option) => tidy(option.text, Infinity));
  const offers = (value: WidgetValue): boolean =>
    [value]
      .flat()
      .every((each) =>
        [...select.options].some((option) => option.value === each || option.text === each),
      );
  return {
    element: select,
    read: () => readValue(select),
    shown: () => (select.multiple ? chosen() : (chosen()[0] ?? '')),
    isEmpty: () => !chosen().length,
    // The browser's open list would take every key, ours too.
    activate: () => select.focus(),
    assign: (value) => writeValue(select, value),
    async write(value, writing) {
      // Its options may depend on the field before it.
      await writing.until(() => offers(value));
      writeValue(select, value);
    },
  };
}

export const nativeSelect: WidgetDriver = {
  name: 'native-select',
  selector: 'select',
  attach: (element) => nativeSelectAt(element as HTMLSelectElement),
};

/** A native select that holds the value for a widget drawn beside it or around it. */
export const skinnedSelect: WidgetDriver = {
  name: 'skinned-select',
  selector: 'select',
  attach(element) {
    const select = element as HTMLSelectElement;
    if (!select.matches('[aria-hidden=true], [hidden]') && !isUndrawn(select)) return undefined;
    const wrapper = select.parentElement?.closest<HTMLElement>('[role=combobox], [role=listbox]');
    const before = select.previousElementSibling;
    const isBefore = before?.matches(sign('skinBefore'));
    const skin = wrapper ?? ((isBefore ? before : select.nextElementSibling) as HTMLElement | null);
    if (
      !skin ||
      isEditLink(skin) ||
      skin.matches('label, input, select, textarea') ||
      (!isBefore && skin.querySelector('label, select:not([hidden])'))
    )
      return undefined;
    const controls = [skin, ...drawnWithin(skin, SKIN_CONTROL)].filter(
      (each) => each.matches(SKIN_CONTROL) && !each.matches(partOfWidgetSelector()),
    );
    const control = controls.find(
      (each) =>
        (each.tabIndex >= 0 || each.matches('button[role=combobox]')) &&
        !each.matches('[hidden]') &&
        (each === skin || isRendered(each) || !isRendered(skin)),
    );
    if (!control) return undefined;
    const native = nativeSelectAt(select);
    const pieces = (): Piece[] => piecesIn(skin, control);
    const wordsFor = (value: WidgetValue, words: Writing['words'] = {}): string[] =>
      textsIn(value).map((code) => {
        const option = [...select.options].find((each) => each.value === code);
        return tidy(option?.text ?? (Object.hasOwn(words, code) ? words[code] : code), Infinity);
      });
    const widget: Widget = {
      ...native,
      element: control,
      box: skin,
      parts: [select, control],
      // Its control only takes the keys.
      activate: isBefore ? () => press(skin.firstElementChild as HTMLElement) : undefined,
      async write(value, writing) {
        // Many skins follow their select. The others must be worked as a person would.
        const before = readValue(select);
        const wanted = wordsFor(value, writing.words);
        const dropped = wordsFor(before).filter((text) => !wanted.includes(text));
        const isDrawn = (text: string): boolean =>
          pieces().some((piece) => piece.text === text || piece.text.split(', ').includes(text));
        const showsIt = (): boolean => wanted.every(isDrawn) && !dropped.some(isDrawn);
        if (writeValue(select, value)) {
          if (await writing.until(showsIt, 200)) return;
          writeValue(select, before);
        }
        await (await writers()).chooseAll(wanted, { widget, control, box: skin, pieces }, writing);
      },
    };
    return widget;
  },
};
