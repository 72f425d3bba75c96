import { layerOf } from '../dom/layer.js';
import { press } from '../dom/press.js';
import type { PageRoot } from '../dom/roots.js';
import { closestAcross, drawnWithin } from '../dom/tree.js';
import { clearText } from '../dom/typing.js';
import { isRendered } from '../dom/visibility.js';
import { isReadable, textOf } from '../page/names/text.js';
import { sign } from '../signs/table.js';
import { boxesAround, frameOf, isHelper, isUndrawn } from './frame.js';
import { isChip, removeChip } from './multi-select.js';
import { OptionList } from './option-list.js';
import { isPrompt, piecesIn, type Piece } from './shown-text.js';
import { shownValueOf, textsIn, type Widget, type WidgetDriver, type Writing } from './widget.js';

const SHOWN_MS = 500;
const TEXT_INPUT = 'input:not([type=hidden], [type=checkbox], [type=radio]), textarea';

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
    write: (value, writing) => chooseAll(textsIn(value), { widget, control, box, pieces }, writing),
  };
  return widget;
}

/** In any order, and whether they are drawn apart or as one text. */
function sameTexts(a: string[], b: string[]): boolean {
  const normal = (texts: string[]): string =>
    texts
      .flatMap((text) => text.split(/,\s*/))
      .filter(Boolean)
      .sort()
      .join();
  return normal(a) === normal(b);
}

export interface Choosing {
  widget: Widget;
  control: HTMLElement;
  box: HTMLElement;
  pieces(): Piece[];
}

export async function chooseAll(
  given: string[],
  { widget, control, box, pieces }: Choosing,
  writing: Writing,
): Promise<void> {
  const options = new OptionList(control, box, writing);
  const now = (): string[] => textsIn(shownValueOf(widget));
  const isList =
    given.length === 1 && given[0]?.includes(', ') && !(await options.offers(given[0]));
  const wanted = isList ? (given[0] as string).split(', ') : given;
  const holds = (text: string): boolean =>
    now().some((each) => each === text || each.split(', ').includes(text));

  for (const text of wanted.filter((each) => !holds(each))) {
    if (!(await options.choose(text))) break;
    await writing.until(() => holds(text), SHOWN_MS);
    // A remote list must not be searched for the next value with this one's text still in it.
    if (wanted.length > 1) await writing.until(() => false, 100);
  }
  if (!wanted.length) drawnWithin(box, sign('clearer')).slice(-1).forEach(press);
  const extras = now()
    .flatMap((text) => (wanted.includes(text) ? [] : text.split(', ')))
    .filter((text) => !wanted.includes(text));
  // A single select has dropped its old value by now. Nothing is taken away for a value that could not be set.
  for (const text of wanted.every(holds) ? extras : []) {
    if (!holds(text) || (await removeChip(text, pieces, box, writing))) continue;
    if (control.matches(TEXT_INPUT) && (control as HTMLInputElement).value === text)
      clearText(control);
    else if (await options.choose(text)) await writing.until(() => !holds(text), SHOWN_MS);
  }
  await options.close();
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
    const box = [element, ...boxesAround(element)].slice(0, 4).find(isNamed);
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
    const isChosen = (option: Element): boolean =>
      option.matches('[aria-selected=true], [aria-checked=true]');
    const isMultiple = element.matches('[aria-multiselectable=true]');
    return {
      element,
      read() {
        const texts = options()
          .filter(isChosen)
          .map((option) => textOf(option));
        return isMultiple ? texts : (texts[0] ?? '');
      },
      activate: () => element.focus(),
      async write(value, writing) {
        for (const text of options().map((option) => textOf(option))) {
          const option = options().find((each) => textOf(each) === text);
          const isWanted = textsIn(value).includes(text);
          if (!option || isWanted === isChosen(option) || !(isWanted || isMultiple)) continue;
          press(option);
          await writing.until(() => isChosen(option) === isWanted, SHOWN_MS);
        }
      },
    };
  },
};
