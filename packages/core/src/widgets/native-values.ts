import { asOwnInput } from '../dom/own-input.js';
import { sendEvent, sendKey, setNativeValue } from '../dom/typing.js';
import type { WidgetValue } from './widget.js';

/** A radio button stands for its group; any other control for itself. */
export function groupOf(element: HTMLElement): HTMLInputElement[] {
  const input = element as HTMLInputElement;
  if (input.type !== 'radio' || !input.name) return [input];
  const root = input.getRootNode() as ParentNode;
  const named = root.querySelectorAll<HTMLInputElement>(
    `input[type=radio][name="${CSS.escape(input.name)}"]`,
  );
  return [...named].filter((radio) => radio.form === input.form);
}

export function readValue(element: HTMLElement): WidgetValue {
  const input = element as HTMLInputElement;
  if (input.type === 'radio') return groupOf(element).find((radio) => radio.checked)?.value ?? null;
  // A switch that cancels its click has the input's own state put back by the browser.
  if (input.type === 'checkbox' && !element.matches('[role=switch][aria-checked]'))
    return input.checked;
  if (input.type === 'select-multiple')
    return Array.from((element as HTMLSelectElement).selectedOptions, (option) => option.value);
  if (element.matches('[aria-checked], [role=checkbox][aria-pressed]'))
    return (
      (element.getAttribute('aria-checked') ?? element.getAttribute('aria-pressed')) === 'true'
    );
  if (element.localName === 'details') return element.hasAttribute('open');
  return 'value' in element ? String(input.value ?? '') : (element.textContent ?? '');
}

/** Sets a value as the user would, so that React, Angular and Vue models follow. Returns whether it took. */
export function writeValue(element: HTMLElement, value: unknown): boolean {
  const hasValue = (): boolean => JSON.stringify(readValue(element)) === JSON.stringify(value);
  if (hasValue()) return true;
  const current = readValue(element);
  const input = element as HTMLInputElement;
  if (input.type === 'radio') {
    const radios = groupOf(element);
    if (value === null) for (const radio of radios) radio.checked = false;
    else asOwnInput(() => radios.find((radio) => radio.value === String(value))?.click());
    return readValue(element) === (value === null ? null : String(value));
  }
  if (typeof current === 'boolean') {
    if (typeof value !== 'boolean') return false;
    if (element.localName === 'details') element.toggleAttribute('open', value);
    else asOwnInput(() => element.click());
    return true;
  }
  if (!assign(element, value)) return false;
  for (const type of ['input', 'change']) sendEvent(element, type);
  // Many a filter listens for nothing else.
  if (element.matches('input, textarea')) sendKey(element, 'keyup', 'End');
  return true;
}

function assign(element: HTMLElement, value: unknown): boolean {
  if (element.localName === 'select') {
    const options = [...(element as HTMLSelectElement).options];
    const codeOf = (text: string): string =>
      (
        options.find((option) => option.value === text) ??
        options.find((option) => option.text === text)
      )?.value ?? text;
    const wanted = [value].flat().map(String).map(codeOf);
    if (!wanted.every((each) => options.some((option) => option.value === each))) return false;
    for (const option of options) option.selected = wanted.includes(option.value);
    return true;
  }
  if ((typeof value === 'object' && value !== null) || element.matches('[type=file]')) return false;
  const text = String(value ?? '');
  if ('value' in element) return setNativeValue(element, text);
  if (element.isContentEditable) element.textContent = text;
  return element.isContentEditable;
}

/** Checkboxes that share a name read as the list of those ticked. */
export function readControls([first, ...others]: readonly [
  HTMLElement,
  ...HTMLElement[],
]): WidgetValue {
  if (!others.length || !first.matches('[type=checkbox]')) return readValue(first);
  return ([first, ...others] as HTMLInputElement[])
    .filter(({ checked }) => checked)
    .map(({ value }) => value);
}

export function writeControls(
  [first, ...others]: readonly [HTMLElement, ...HTMLElement[]],
  value: unknown,
): boolean {
  if (!others.length || !first.matches('[type=checkbox]')) return writeValue(first, value);
  const boxes = [first, ...others] as HTMLInputElement[];
  return Array.isArray(value) && boxes.every((box) => writeValue(box, value.includes(box.value)));
}
