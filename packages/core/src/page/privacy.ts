import { closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { sumOf } from '../kernel/values.js';
import { says, sign } from '../signs/table.js';
import { splitCamelCase } from '../signs/words.js';
import { Namer } from './names/namer.js';

const MOST_GROUPS = 5;
const PRIVATE_AUTOCOMPLETE = /(^|\s)(cc-|one-time-code|(current|new)-password)/;

/** A "show password" button turns the field into a text field, which is no less private. */
const knownPrivate = new WeakSet<Element>();

export function markPrivate(element: Element): void {
  knownPrivate.add(element);
}

/** Passwords, card numbers, one-time codes and `data-ctrlk-private`: never kept by any feature. */
export function isPrivate(element: Element): boolean {
  const own = unshadowed(element);
  if (own.matches('[type=password]')) knownPrivate.add(element);
  if (knownPrivate.has(element) || closestAcross(element, sign('private'))) return true;
  const autocomplete = own.getAttribute('autocomplete')?.toLowerCase() ?? '';
  // Comboboxes ask for a new password only to keep the browser's suggestions away.
  const isRuse =
    autocomplete === 'new-password' &&
    closestAcross(element, '[role=combobox], [aria-autocomplete=list]');
  if (!isRuse && PRIVATE_AUTOCOMPLETE.test(autocomplete)) return true;
  if (!own.matches('input:not([type=checkbox], [type=radio]), textarea')) return false;
  const { name, id, labels, value } = element as HTMLInputElement;
  const hints = [
    name,
    id,
    element.getAttribute('aria-label'),
    element.getAttribute('placeholder'),
    labels?.[0]?.textContent,
    new Namer([]).nameOf(element),
  ];
  return hasPrivateName(hints.join(' ')) || holdsCardNumber(value);
}

/** 13 to 19 digits that start as a card does and pass the Luhn check. */
function holdsCardNumber(text: string): boolean {
  // An expiry date may follow as one more group, so each run of groups is tried.
  return (text.match(/\d+(?:[ -]\d+)*/g) ?? []).some((run) => {
    const groups = run.split(/[ -]/);
    return groups.some((_, from) => {
      let digits = '';
      return groups
        .slice(from, from + MOST_GROUPS)
        .some((group) => isCardNumber((digits += group)));
    });
  });
}

function isCardNumber(digits: string): boolean {
  if (!/^[2-6]\d{12,18}$/.test(digits)) return false;
  const weighted = [...digits]
    .reverse()
    .map(Number)
    .map((digit, at) => (at % 2 ? ((digit * 2) % 10) + Number(digit > 4) : digit));
  return sumOf(weighted) % 10 === 0;
}

/** Whether data holds a card number, or a value under a name such as `password`, at any depth. */
export function holdsSecret(data: unknown): boolean {
  if (typeof data === 'string') return holdsCardNumber(data);
  if (typeof data !== 'object' || data === null) return false;
  const isFilled = (value: unknown): boolean =>
    Boolean(value) && value !== true && !/^\$\p{L}[\p{L}\p{N}_]*$/u.test(String(value));
  return Object.entries(data).some(
    ([key, value]) => (hasPrivateName(key) && isFilled(value)) || holdsSecret(value),
  );
}

function hasPrivateName(text: string): boolean {
  return says('private', splitCamelCase(text));
}
