import { namedFrom } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { textOf } from '../../../page/names/text.js';
import { kindOfScreen } from '../../../page/screens/address.js';
import { isDisabled } from '../../../page/states.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import type { WidgetOption } from '../../../widgets/options.js';

const OPEN_SELECT = ':is([role=combobox], [aria-haspopup=listbox])[aria-expanded=true]';
const MOST_KEPT = 500;

/**
 * A select that draws itself has no options until it is opened. Returns how to get those that a
 * field has been seen to offer. They may be records, and so last only as long as the page.
 */
export function watchChoices(
  context: Context,
  lifetime: Lifetime,
): (fieldId: string) => WidgetOption[] {
  const seen = new Map<string, string[]>();
  const keyOf = (fieldId: string): string => `${kindOfScreen()}\n${fieldId}`;
  const note = ({ key = '' }: KeyboardEvent): void => {
    // What the user types in a look-up must not wait for the page to be read.
    for (const control of key.length === 1 ? [] : document.querySelectorAll(OPEN_SELECT)) {
      const list = namedFrom(control, control.getAttribute('aria-controls'));
      const options = [...(list?.querySelectorAll('[role=option]') ?? [])].slice(0, MOST_KEPT);
      const field = options.length && fieldAtOf(context)(control);
      if (!field) continue;
      const texts = options.filter((each) => !isDisabled(each)).map((each) => textOf(each));
      const before = seen.get(keyOf(field.id)) ?? [];
      seen.set(keyOf(field.id), [...new Set([...texts, ...before])].slice(0, MOST_KEPT));
    }
  };
  // The list is still open when the press or key that closes it comes.
  for (const type of ['pointerdown', 'keydown']) lifetime.listen(window, type, note, true);
  return (fieldId) => (seen.get(keyOf(fieldId)) ?? []).map((text) => [text, text]);
}
