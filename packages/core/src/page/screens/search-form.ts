import { unshadowed } from '../../dom/unshadowed.js';
import { says } from '../../signs/table.js';
import { doesMoreThanSearch } from './filter-form.js';
import { namesList } from './list-scope.js';
import { addressToKeep } from './revisit.js';

export const TEXT_BOX = 'input:is([type=search], [type=text], :not([type]))';

export const isCalledFilter = ({ name, id }: HTMLInputElement): boolean =>
  says('filterParam', name || id);

/** The address that its form would ask for, or else this screen's with the box to type in. */
export function wayThrough(
  box: HTMLInputElement,
  here: string,
): { address: string; box?: string } | undefined {
  const form = unshadowed(box.form);
  const said = new URLSearchParams(location.search);
  if (
    !form?.matches('[action]:not([action^="#"]), [method]') ||
    !box.name ||
    doesMoreThanSearch(form)
  ) {
    const name = ['name', 'placeholder', 'aria-label'].find((each) => box.getAttribute(each));
    const isAlone = !form || form.querySelectorAll(TEXT_BOX).length < 2;
    return name && isAlone
      ? { address: here, box: `input[${name}="${CSS.escape(box.getAttribute(name) ?? '')}"]` }
      : undefined;
  }
  // The list's present filters would hide records, and what names the screen must stay.
  const kept = [...form.querySelectorAll<HTMLInputElement>('[type=hidden][name]:enabled')].filter(
    ({ name, value }) =>
      /^[^/]/.test(value) &&
      (!said.has(name) || namesList(name, value) || says('actionParam', name)),
  );
  // Enter sends the first button too, by which an app may tell a new search from a kept one.
  const button = form.querySelector<HTMLButtonElement>('[type=submit], button:not([type])');
  const query = new URLSearchParams([
    ...[...kept, ...(button?.name ? [button] : [])].map(({ name, value }) => [name, value]),
    [box.name, ''],
  ]);
  const address = addressToKeep(`${form.action.split(/[?#]/)[0]}?${query}`);
  return address?.endsWith('=') ? { address: `${address}{text}` } : undefined;
}
