import { deepActiveElement } from '../../dom/focus.js';
import { layerOf } from '../../dom/layer.js';
import { hover, press } from '../../dom/press.js';
import { findRoots, queryAll } from '../../dom/roots.js';
import { ancestorsOf, closestAcross, isWithin } from '../../dom/tree.js';
import { pressKey, typeText } from '../../dom/typing.js';
import { isRendered } from '../../dom/visibility.js';
import { textOf, tidy } from '../../page/names/text.js';
import { isDisabled } from '../../page/states.js';
import { sign } from '../../signs/table.js';
import { isWrittenAs, type Writing } from '../widget.js';

/** Options that a list already has are there by then; others must be searched for. */
const AT_HAND_MS = 300;
const MOST_SCROLLS = 40;

function isDrawn(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && isRendered(element);
}

/** The list of a select or combobox, wherever its library draws it. */
export class OptionList {
  /** What floated over the page before it opened is not part of it. */
  private before = new Set<Element>();

  constructor(
    private readonly control: HTMLElement,
    private readonly box: HTMLElement,
    private readonly writing: Writing,
  ) {}

  /** Chooses the one option of that text. Returns whether there was one. */
  async choose(text: string): Promise<boolean> {
    const { writing } = this;
    await this.open();
    const find = (): HTMLElement[] | undefined =>
      [this.matching(text)].find(({ length }) => length);
    const found = (await writing.until(find, AT_HAND_MS)) ?? (await this.search(text, find));
    const [option, another] = found ?? [];
    if (!option || another) return false;
    hover(option);
    press(option);
    return true;
  }

  /** Whether it has an option of that text without being searched. */
  async offers(text: string): Promise<boolean> {
    await this.open();
    return Boolean(await this.writing.until(() => this.matching(text).length, AT_HAND_MS));
  }

  /** Only an open list gets an Escape, which would otherwise close the dialog around it. */
  async close(): Promise<void> {
    if (await this.writing.until(() => !this.isOpen(), AT_HAND_MS)) return;
    pressKey(deepActiveElement() ?? this.control, 'Escape');
    await this.writing.until(() => !this.isOpen(), AT_HAND_MS);
  }

  private isOpen(): boolean {
    const state = closestAcross(this.control, '[aria-expanded]');
    return state && isWithin(this.box, state)
      ? state.getAttribute('aria-expanded') === 'true'
      : this.all().length > 0;
  }

  private async open(): Promise<void> {
    const { control, writing } = this;
    if (this.isOpen() && this.all().length) return;
    // A list that is closing must be gone before it can be opened again.
    await writing.until(() => !this.all().length, AT_HAND_MS);
    this.before = new Set(this.all().filter((option) => !closestAcross(option, '[role=listbox]')));
    control.focus({ preventScroll: true });
    if (await writing.until(() => this.isOpen(), 0)) return;
    press(control);
    if (!(await writing.until(() => this.isOpen(), AT_HAND_MS))) pressKey(control, 'ArrowDown');
  }

  private async search<T>(text: string, find: () => T): Promise<T | undefined> {
    const { writing } = this;
    const focused = deepActiveElement();
    const input = [focused, this.control].find((each) =>
      each?.matches('input:not([readonly]), textarea:not([readonly])'),
    );
    if (input) typeText(input, text);
    for (let count = 0; !input && count < MOST_SCROLLS && !find(); count++) {
      // A long list draws only what is in sight.
      const last = this.all().at(-1);
      const scroller = [...ancestorsOf(last ?? null)].find(
        (box) => box.scrollHeight > box.clientHeight + 1 && !isWithin(box, this.control),
      );
      if (!scroller) break;
      const from = scroller.scrollTop;
      scroller.scrollTop = count ? from + scroller.clientHeight : 0;
      if (count && scroller.scrollTop === from) break;
      await writing.until(() => false, 60);
    }
    return writing.until(find);
  }

  private all(): HTMLElement[] {
    const { control, before } = this;
    const isOwn = (option: HTMLElement): boolean => {
      const layer = layerOf(option, control);
      const list = closestAcross(option, '[role=listbox]');
      const isNamed =
        Boolean(list?.id) &&
        Boolean(control.matches(`[aria-controls~="${CSS.escape(list?.id ?? '')}"]`));
      // The notice of the last save may still float over the page.
      const floats = layer && layer !== option && !layer.matches(sign('message'));
      return isNamed || list === control || Boolean(floats && !before.has(option));
    };
    const candidates = queryAll(findRoots(), sign('option')).filter(
      (each) => each.localName !== 'form',
    );
    return candidates.filter(
      (option) => isDrawn(option) && !isInFrame(option, this.box, control) && isOwn(option),
    );
  }

  /** The innermost that say it, and of those the ones that say nothing else. */
  private matching(text: string): HTMLElement[] {
    const all = this.all().filter((option) => !isDisabled(option));
    const lines = (option: HTMLElement): string[] =>
      option.innerText.split('\n').map((line) => tidy(line, Infinity));
    const tests = [
      (option: HTMLElement) =>
        tidy(option.innerText, Infinity) === text || textOf(option, undefined, Infinity) === text,
      (option: HTMLElement) => option.matches('[role=option]') && lines(option).includes(text),
      (option: HTMLElement) => isWrittenAs(tidy(option.innerText, Infinity), text),
    ];
    const found = tests.map((test) => all.filter(test)).find(({ length }) => length) ?? [];
    return found.filter(
      (option) => !found.some((inner) => inner !== option && isWithin(option, inner)),
    );
  }
}

/** A chip or the shown value, which some libraries place as they would a popup. */
function isInFrame(element: Element, box: Element, control: Element): boolean {
  if (box === control && control.matches('[role=listbox]')) return false;
  return (
    isWithin(box, element) &&
    !closestAcross(element, '[role=listbox]') &&
    element.getBoundingClientRect().top < box.getBoundingClientRect().bottom - 4 &&
    element.getBoundingClientRect().bottom > box.getBoundingClientRect().top + 4
  );
}
