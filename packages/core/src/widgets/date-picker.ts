import { ancestorsOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { says } from '../signs/table.js';
import { showsDate } from './dates.js';
import { frameOf } from './frame.js';
import { isEmptyMask } from './masks.js';
import { selectAt } from './select.js';
import { isPrompt } from './shown-text.js';
import { textAt } from './text.js';
import { textsIn, type WidgetDriver } from './widget.js';
import { writers } from './writers.js';

const TYPED = 'input:is([type=text], :not([type]))';

function isOfPicker(input: HTMLElement): boolean {
  if (input.matches('[aria-haspopup=dialog], [aria-haspopup=grid]')) return true;
  if (input.matches('[aria-haspopup=listbox], [aria-autocomplete=list]')) return false;
  const classes = [...ancestorsOf(input)]
    .slice(0, 3)
    .map((box) => unshadowed(box).getAttribute('class') ?? '');
  const isNamed = (name: string): boolean =>
    says('pickerClass', name) || /(^|[\s_-])date(input|field|$|[\s_-])/i.test(name);
  // A box may be called "date" only for what it holds, and then `readonly` means what it says.
  return input.matches('[readonly]')
    ? classes.some((name) => says('pickerClass', name))
    : classes.some(isNamed);
}

/** A date that is typed, chosen in a calendar, or both. */
export const datePicker: WidgetDriver = {
  name: 'date-picker',
  selector: `${TYPED}, button[aria-haspopup=dialog]:not([role=combobox])`,
  attach(element) {
    const isInput = element.localName === 'input';
    const isLabelled = (): boolean => Boolean((element as HTMLButtonElement).labels?.length);
    if (!(isInput ? isOfPicker(element) : isLabelled())) return undefined;
    const box = frameOf(element);
    const shown = isInput ? textAt(element) : selectAt(element, box);
    const read = (): string => textsIn(shown.read()).join(' ');
    return {
      element,
      box,
      read,
      isEmpty: () => !read() || isEmptyMask(read()) || isPrompt(read()),
      has: (value) => showsDate(read(), String(value ?? ''), element),
      write: async (value, writing) =>
        (await writers()).writeDate(element, box, String(value ?? ''), writing),
    };
  },
};
