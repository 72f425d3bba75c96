import { closestAcross } from '../keys/focus.js';

export type FieldValue = string | boolean | string[] | null;

const PRIVATE_AUTOCOMPLETE = /(^|\s)(cc-|one-time-code|(current|new)-password)/;
const PRIVATE_NAME =
  /pass(word|wd|code|phrase)|(^|[^a-z])(pwd|pin|otp|totp|mfa|2fa|cv[vc]2?|csc)([^a-z]|$)|(card|cc).?(num|no\b)|credit.?card|security.?code|one.?time|verification.?code/;

/** Passwords, card numbers, one-time codes and `data-ctrlk-private`: never kept by any feature. */
export function isPrivate(element: Element): boolean {
  if (element.matches('[type=password]') || closestAcross(element, '[data-ctrlk-private]'))
    return true;
  if (PRIVATE_AUTOCOMPLETE.test(element.getAttribute('autocomplete')?.toLowerCase() ?? ''))
    return true;
  if (!element.matches('input:not([type=checkbox], [type=radio]), textarea')) return false;
  const { name, id, labels, value } = element as HTMLInputElement;
  const hints = [
    name,
    id,
    element.getAttribute('aria-label'),
    element.getAttribute('placeholder'),
    labels?.[0]?.textContent,
  ];
  return (
    PRIVATE_NAME.test(
      hints
        .join(' ')
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase(),
    ) || holdsCardNumber(value)
  );
}

/** 13 to 19 digits that start as a card does and pass the Luhn check. */
export function holdsCardNumber(text: string): boolean {
  return (text.match(/(?<!\d)[2-6](?:[ -]?\d){12,18}(?!\d)/g) ?? []).some((number) => {
    const digits = [...number.replace(/\D/g, '')].reverse().map(Number);
    const sum = digits.reduce(
      (total, digit, at) => total + (at % 2 ? ((digit * 2) % 10) + Number(digit > 4) : digit),
      0,
    );
    return sum % 10 === 0;
  });
}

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

export function readValue(element: HTMLElement): FieldValue {
  const input = element as HTMLInputElement;
  if (input.type === 'radio') return groupOf(element).find((radio) => radio.checked)?.value ?? null;
  if (input.type === 'checkbox') return input.checked;
  if (input.type === 'select-multiple')
    return Array.from((element as HTMLSelectElement).selectedOptions, (option) => option.value);
  if (element.hasAttribute('aria-checked')) return element.getAttribute('aria-checked') === 'true';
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
    else radios.find((radio) => radio.value === String(value))?.click();
    return readValue(element) === (value === null ? null : String(value));
  }
  if (typeof current === 'boolean') {
    if (typeof value !== 'boolean') return false;
    if (element.localName === 'details') element.toggleAttribute('open', value);
    else element.click();
    return true;
  }
  if (!assign(element, value)) return false;
  const view = element.ownerDocument.defaultView ?? window;
  for (const type of ['input', 'change'])
    element.dispatchEvent(new view.Event(type, { bubbles: true, composed: true }));
  return true;
}

function assign(element: HTMLElement, value: unknown): boolean {
  if (element.localName === 'select') {
    const options = [...(element as HTMLSelectElement).options];
    const wanted = [value].flat().map(String);
    if (!wanted.every((each) => options.some((option) => option.value === each))) return false;
    for (const option of options) option.selected = wanted.includes(option.value);
    return true;
  }
  if ((typeof value === 'object' && value !== null) || element.matches('[type=file]')) return false;
  const text = String(value ?? '');
  // React puts a setter of its own on the element, and takes what goes through it for its own doing.
  if ('value' in element)
    return Reflect.set(Object.getPrototypeOf(element) as object, 'value', text, element);
  if (element.isContentEditable) element.textContent = text;
  return element.isContentEditable;
}
