import type { Context } from '../../../instance/context.js';
import { optionsBegunBy } from '../../../services/one-line.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { readYesOrNo } from '../../../widgets/choices.js';
import { isDateInFigures, writeDay, writeDayFor } from '../../../widgets/date-texts.js';
import { optionsOf, type WidgetOption } from '../../../widgets/options.js';
import type { Widget, WidgetValue } from '../../../widgets/widget.js';
import { relativeDay } from './relative-day.js';

export interface NewValue {
  value: WidgetValue;
  words: string;
  /** The field offers it, or it is a date for a date. */
  fits?: boolean;
}

/** What a text can mean for a field. None if the field lists its choices, and has no such one. */
export function valuesFor(
  context: Context,
  widget: Widget | undefined,
  text: string,
  seen: WidgetOption[],
): NewValue[] {
  const { i18n } = context;
  const present = widget?.read();
  if (typeof present === 'boolean') {
    const answers = [true, false].map((value) => ({
      value,
      words: i18n.t(value ? 'field.yes' : 'field.no'),
      fits: true,
    }));
    return answers.filter(
      ({ value, words }) =>
        readYesOrNo(text) === value || words.toLowerCase().startsWith(text.toLowerCase()),
    );
  }
  const options = (widget && optionsOf(widget)) ?? seen;
  const begun = optionsBegunBy(text, options).map(([code, words]) => ({
    value: Array.isArray(present) ? [...new Set([...present, code])] : code,
    words,
    fits: true,
  }));
  // A look-up knows its options only once it has been searched.
  if (begun.length || !text || widget?.element.matches('select, [type=radio], [role=radio]'))
    return begun;
  const day =
    widget && takesDate(context, widget) ? relativeDay(text, i18n.getLocale()) : undefined;
  const date =
    day && widget && (pickerBeside(widget) ? writeDay(day, '') : writeDayFor(day, widget));
  return [
    date
      ? { value: date, words: date, fits: true }
      : { value: Array.isArray(present) ? [...present, text] : text, words: text },
  ];
}

/** The browser's own date input, from which an app fills its text field in its own format. */
export function pickerBeside({ element }: Widget): HTMLElement | undefined {
  const picker =
    element.matches('[type=text]') &&
    element.parentElement?.querySelector<HTMLElement>('input[type=date]:not([name])');
  return picker || undefined;
}

function takesDate(context: Context, widget: Widget): boolean {
  const { element } = widget;
  const hints = [
    fieldAtOf(context)(element)?.pattern,
    element.className,
    ...['type', 'name', 'placeholder'].map((name) => element.getAttribute(name)),
  ];
  return (
    isDateInFigures(String(widget.read())) || /(?<!up|vali|candi|man)date|yyyy/i.test(hints.join())
  );
}
