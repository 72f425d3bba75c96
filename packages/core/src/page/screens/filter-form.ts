import { unshadowed } from '../../dom/unshadowed.js';
import { says, sign } from '../../signs/table.js';
import { isReadable, textOf } from '../names/text.js';
import { isPrivate } from '../privacy.js';
import { recordRowOf } from '../records/rows.js';
import { holdsToken } from './lasting-address.js';

const SENT_FIELD =
  '[name]:enabled:is(select, input:not([type=submit], [type=button], [type=reset], [type=image], [type=file], [type=checkbox], [type=radio]), :checked)';

/**
 * What the list's own filter form would add to the address: the filter that the app takes by
 * default or keeps in its session. `FormData` is not used, since the page would hear it.
 */
export function unsaidParams(only = '*'): [name: string, value: string][] {
  const said = new URLSearchParams(location.search);
  const fields = [...document.forms]
    .filter(filtersThisPage)
    .flatMap((form) => [...unshadowed(form).querySelectorAll<HTMLSelectElement>(SENT_FIELD)])
    .filter(
      (field) =>
        field.matches(only) && !said.has(field.name) && !isPrivate(field) && !recordRowOf(field),
    );
  // Empty text boxes alone say nothing.
  if (!fields.some(({ value, options }) => value || options)) return [];
  return fields.flatMap((field) =>
    [...(field.selectedOptions ?? [field])].flatMap(({ value }): [string, string][] =>
      // A way back to this page is no filter.
      value.startsWith('/') || holdsToken(value) ? [] : [[field.name, value]],
    ),
  );
}

/** Whether a form asks the server for this page again, with another filter. One that names no address or method is a script's. */
export function filtersThisPage(given: HTMLFormElement): boolean {
  const form = unshadowed(given);
  return (
    form.matches(':is([action], [method]):not([action^="#"])') &&
    form.action.split(/[?#]/)[0] === location.origin + location.pathname &&
    !form.closest(`header, nav, footer, ${sign('ignore')}`) &&
    form.querySelector('select, input:not([type=hidden], [type=submit])') !== null &&
    !doesMoreThanSearch(form)
  );
}

/** Whether a form is posted, or has buttons of which none says that it searches. */
export function doesMoreThanSearch(form: Element): boolean {
  const buttons = [...form.querySelectorAll<HTMLInputElement>('[type=submit], button:not([type])')];
  const names = buttons.map((button) => textOf(button) || button.value).filter(isReadable);
  const searches = (name: string): boolean => says('filters', name) || says('confirms', name);
  return form.matches('[method=post i]') || (names.length > 0 && !names.some(searches));
}

/** The page's query with those parameters, in the page's own encoding, as the form would send them. */
export function wholeQuery(): string {
  const escape = (text: string): string => text.replace(/[%&+=# ]/g, encodeURIComponent);
  const pairs = unsaidParams().map((pair) => pair.map(escape).join('='));
  // A link encodes its query as the page is encoded, while `URL` knows only UTF-8.
  const link = document.createElement('a');
  link.href = `?${[location.search.slice(1), ...pairs].filter(Boolean).join('&')}`;
  return link.search.slice(1);
}
