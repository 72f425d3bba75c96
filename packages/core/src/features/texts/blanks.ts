import type { Context } from '../../instance/context.js';
import { isSameName } from '../../page/ids/id.js';
import { holdsSecret, isPrivate } from '../../page/privacy.js';
import { pageFieldsOf } from '../../services/page-scans.js';
import { isEmptyWidget, shownValueOf, textsIn } from '../../widgets/widget.js';
import { pageLocale } from '../../grid/numbers.js';

/** `{Customer}` is a blank, and `{{Customer}}` the text `{Customer}`. */
const BLANK = /\{\{([^{}]*)\}\}|\{(\p{L}[\p{L}\p{N} .'’#/_-]{0,59})\}/gu;

export function blanksIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(BLANK), ([, , name]) => name))].filter(
    (name) => name !== undefined,
  );
}

export function filledIn(text: string, valueOf: (name: string) => string): string {
  return text.replace(BLANK, (_, literal?: string, name?: string) =>
    name ? valueOf(name) : `{${literal}}`,
  );
}

/** Today's date, or the value of the page's one field of that name. Nothing for a blank that must be asked for. */
export function knownValue(context: Context, name: string): string | undefined {
  const today = new Intl.RelativeTimeFormat(context.i18n.getLocale(), { numeric: 'auto' }).format(
    0,
    'day',
  );
  if (['today', today].some((word) => isSameName(word, name)))
    return new Date().toLocaleDateString(pageLocale());
  const [field, another] = pageFieldsOf(context)().filter(
    ({ label, isOfRecord }) => isOfRecord && isSameName(label, name),
  );
  if (!field || another || field.controls.some(isPrivate) || isEmptyWidget(field.widget))
    return undefined;
  const value = textsIn(shownValueOf(field.widget)).join(', ');
  return holdsSecret({ [name]: value }) ? undefined : value;
}
