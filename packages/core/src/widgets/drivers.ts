import { unlessOdd } from '../dom/odd-elements.js';
import { drawnWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { finish, type Steps } from '../kernel/steps.js';
import { chips } from './chips.js';
import { combobox } from './combobox.js';
import { datePicker } from './date-picker.js';
import { disclosure } from './disclosure.js';
import { isHelper } from './frame.js';
import { menu } from './menu.js';
import { nativeSelect, skinnedSelect } from './native-select.js';
import { radioGroup } from './radio-group.js';
import { richText } from './rich-text.js';
import { segmentedDate } from './segmented-date.js';
import { listbox, select, selectByClass } from './select.js';
import { slider } from './slider.js';
import { tab } from './tab.js';
import { text } from './text.js';
import { checkboxGroup, toggle } from './toggle.js';
import type { Widget, WidgetDriver } from './widget.js';

/** Earlier ones choose first, and what they take, no later one gets. */
export const FIELD_DRIVERS = [
  skinnedSelect,
  segmentedDate,
  richText,
  select,
  datePicker,
  combobox,
  selectByClass,
  listbox,
  radioGroup,
  toggle,
  chips,
  slider,
  nativeSelect,
  text,
];

/** Widgets that hold no value of a record. */
const OPENER_DRIVERS = [tab, menu, disclosure];

export function openerAt(element: HTMLElement): Widget | undefined {
  return OPENER_DRIVERS.find(({ selector }) => unshadowed(element).matches(selector))?.attach(
    element,
  );
}

export interface FoundWidget {
  widget: Widget;
  /** The driver's name. */
  pattern: string;
  /** Every control that belongs to it. The first has its name, if any has. */
  controls: [HTMLElement, ...HTMLElement[]];
}

export function selectorOf(drivers: readonly WidgetDriver[]): string {
  return drivers.map(({ selector }) => selector).join();
}

/** Gives each of the candidates to at most one widget. They come in the candidates' order. */
export function* attachWidgets(
  candidates: readonly HTMLElement[],
  drivers: readonly WidgetDriver[],
): Steps<FoundWidget[]> {
  const taken = new Set<Element>();
  const found = new Map<HTMLElement, FoundWidget>();
  const anything = selectorOf(drivers);
  const attach = (element: HTMLElement, driver: WidgetDriver): void => {
    const isOwn = driver === skinnedSelect || !FIELD_DRIVERS.includes(driver);
    if (!unshadowed(element).matches(driver.selector) || (!isOwn && isHelper(element))) return;
    const widget = driver.attach(element);
    if (!widget) return;
    const inside = drawnWithin(widget.box ?? widget.element, anything);
    const controls = [
      ...new Set([...(widget.parts ?? [widget.element]), element, ...inside]),
    ] as FoundWidget['controls'];
    for (const control of controls) taken.add(control);
    found.set(element, { widget, pattern: driver.name, controls });
  };
  for (const driver of drivers) {
    yield;
    for (const element of candidates) {
      if (taken.has(element)) continue;
      const size = found.size;
      unlessOdd(element, () => attach(element, driver));
      if (found.size > size) yield;
    }
  }
  return candidates.flatMap((element) => found.get(element) ?? []);
}

/** The widget that an element is or holds. A box of checkboxes counts as one. */
export function widgetIn(
  element: HTMLElement,
  drivers: readonly WidgetDriver[],
): FoundWidget | undefined {
  const selector = selectorOf(drivers);
  const inner = drawnWithin(element, selector);
  const all = finish(
    attachWidgets(unshadowed(element).matches(selector) ? [element, ...inner] : inner, drivers),
  );
  const [first, second] = all;
  const controls = all.flatMap((each) => each.controls) as FoundWidget['controls'];
  if (!first || !second || !controls.every((control) => control.matches('[type=checkbox]')))
    return first;
  return { widget: checkboxGroup(controls), pattern: 'toggle', controls };
}
