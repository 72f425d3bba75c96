import { layerOf } from '../dom/layer.js';
import type { PageRoot } from '../dom/roots.js';
import { ancestorsOf, closestAcross, drawnWithin, isWithin } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import { isReadable, textOf } from '../page/names/text.js';
import { sign } from '../signs/table.js';
import { boxesAround, frameOf, isHelper, isUndrawn } from './frame.js';
import { isPrompt, piecesIn, type Piece } from './shown-text.js';
import {
  CHOSEN_OPTION,
  isWrittenAs,
  TEXT_INPUT,
  textsIn,
  type Widget,
  type WidgetDriver,
} from './widget.js';
import { writers } from './writers.js';

/** What a select or a combobox is, once its control and its frame are known. */
export function selectAt(control: HTMLElement, box: HTMLElement): Widget {
  const input = control.matches(TEXT_INPUT) ? (control as HTMLInputElement) : undefined;
  const pieces = (): Piece[] => {
    const hints = ['placeholder', 'aria-placeholder', 'data-placeholder'].map((name) =>
      control.getAttribute(name),
    );
    const label = widget.label ?? '';
    return piecesIn(box, control).filter(
      ({ text }) => text !== label && !hints.includes(text) && !isPrompt(text, label),
    );
  };
  const widget: Widget = {
    element: control,
    box,
    read() {
      const shown = pieces();
      const texts = shown.map(({ text }) => text);
      if (shown.some((piece) => isChip(piece, box))) return texts;
      const isSearching = shown.length > 0 && control.matches('[aria-expanded=true]');
      if (input?.value && !isSearching && !isUndrawn(input) && !isPrompt(input.value, widget.label))
        return input.value;
      return texts.length > 1 ? texts : (texts[0] ?? '');
    },
    isLocked: () => control.matches('[aria-readonly=true]:not(input)'),
    has: (value) => sameTexts(textsIn(value), textsIn(widget.read())),
    write: async (value, writing) =>
      (await writers()).chooseAll(textsIn(value), { widget, control, box, pieces }, writing),
  };
  return widget;
}

/** In any order, and whether they are drawn apart or as one text. */
function sameTexts(wanted: string[], shown: string[]): boolean {
  const normal = (texts: string[]): string =>
    texts
      .flatMap((text) => text.split(/,\s*/))
      .filter(Boolean)
      .sort()
      .join();
  return isWrittenAs(normal(shown), normal(wanted));
}

/** A select that draws itself: a button or a box that opens a list, and may hold chips. */
export const select: WidgetDriver = {
  name: 'select',
  selector:
    '[role=combobox]:not(input, textarea, select), [aria-haspopup=listbox]:not(input, textarea, select)',
  attach(element) {
    const inner = drawnWithin(element, TEXT_INPUT).find((each) => !isHelper(each));
    if (inner) return selectAt(inner, element);
    // The arrow beside a combobox opens the same list.
    const isArrow = element.matches('button:not([role=combobox])') && !isReadable(textOf(element));
    if (isArrow && element.matches('[tabindex="-1"]')) return undefined;
    const [parent] = boxesAround(element);
    const hasChipsBeside = element.previousElementSibling?.matches(sign('chip')) && parent;
    return selectAt(element, hasChipsBeside || frameOf(element));
  },
};

/** A select with no ARIA at all: something that takes the focus, in a box whose class calls it one. */
export const selectByClass: WidgetDriver = {
  name: 'select',
  get selector() {
    return sign('plainSelect');
  },
  attach(element) {
    const isNamed = (box: Element): boolean =>
      /(^|\s)[a-z]+-select(\s|$)/.test(box.getAttribute('class') ?? '');
    const box = [element, ...boxesAround(element)].slice(0, 5).find(isNamed);
    return box && !box.querySelector('select, [role=combobox]')
      ? selectAt(element, box)
      : undefined;
  },
};

/** A list that is always open. */
export const listbox: WidgetDriver = {
  name: 'listbox',
  selector: '[role=listbox]:not(select)',
  attach(element) {
    const root = element.getRootNode() as PageRoot;
    const id = CSS.escape(element.id);
    const isPopup =
      (id && root.querySelector(`[aria-controls~="${id}"], [aria-owns~="${id}"]`)) ||
      !isRendered(element) ||
      layerOf(
        element,
        closestAcross(element, 'form, dialog, [role=dialog]') ?? element.ownerDocument.body,
      );
    if (isPopup) return undefined;
    const options = (): HTMLElement[] => drawnWithin(element, '[role=option]');

    const isMultiple = element.matches('[aria-multiselectable=true]');
    return {
      element,
      read() {
        const texts = options()
          .filter((option) => option.matches(CHOSEN_OPTION))
          .map((option) => textOf(option));
        return isMultiple ? texts : (texts[0] ?? '');
      },
      activate: () => element.focus(),
      write: async (value, writing) =>
        (await writers()).pressOptions(options, isMultiple, value, writing),
    };
  },
};

function isChip({ element }: Piece, box: Element): boolean {
  return [...ancestorsOf(element)].some(
    (each) => each !== box && isWithin(box, each) && each.matches(sign('chip')),
  );
}
