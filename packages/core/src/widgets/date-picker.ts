import { ancestorsOf, drawnWithin } from '../dom/tree.js';
import { sendKey, typeText } from '../dom/typing.js';
import { unshadowed } from '../dom/unshadowed.js';
import { says, sign } from '../signs/table.js';
import { pickDay } from './calendar.js';
import { daysIn, showsDate } from './dates.js';
import { frameOf } from './frame.js';
import { isEmptyMask } from './masks.js';
import { selectAt } from './select.js';
import { isPrompt } from './shown-text.js';
import { textAt } from './text.js';
import { textsIn, type WidgetDriver, type Writing } from './widget.js';

const TYPED = 'input:is([type=text], :not([type]))';
const GONE_MS = 300;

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
      async write(value, writing) {
        const text = String(value ?? '');
        if (isInput && !element.matches('[readonly]') && (await typeDate(element, text, writing)))
          return;
        for (const day of daysIn(text, element)) {
          element.focus({ preventScroll: true });
          await pickDay(element, calendarButtonIn(box, element), day, writing);
          if (await writing.isWritten()) return;
        }
      },
    };
  },
};

function calendarButtonIn(box: HTMLElement, control: HTMLElement): HTMLElement {
  const buttons = drawnWithin(box, 'button, [role=button]').filter(
    (each) => !each.matches(sign('clearer')),
  );
  return (
    buttons.find((each) => {
      const names = `${each.className} ${each.ariaLabel}`;
      return each.matches('[aria-haspopup]') || /date/i.test(names) || says('pickerClass', names);
    }) ?? control
  );
}

/** Returns whether the picker kept it once it had lost the focus. */
async function typeDate(input: HTMLElement, text: string, writing: Writing): Promise<boolean> {
  typeText(input, text);
  await writing.until(() => false, 50);
  // Without a `keypress`, on which old forms submit.
  sendKey(input, 'keydown', 'Enter');
  sendKey(input, 'keyup', 'Enter');
  input.blur();
  await writing.until(() => false, GONE_MS);
  return writing.isWritten();
}
