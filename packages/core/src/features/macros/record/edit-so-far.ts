import { holdsSecret } from '../../../page/privacy.js';
import { optionsOf, type WidgetOption } from '../../../widgets/options.js';
import { textsIn, type Widget, type WidgetValue } from '../../../widgets/widget.js';
import type { MacroStep } from '../macro.js';
import { difference, listEdit, textEdit, type ValueEdit } from '../value-edit.js';

export const FREE_TEXT =
  'textarea, input:is(:not([type]), [type=text], [type=search], [type=url], [type=email])';
/** Figures and their separators, perhaps with a currency or a unit. */
const AMOUNT = /^\P{L}*$|^\p{L}{1,3}\.? \P{L}*\d$|^\P{L}*\d ?\p{L}{1,3}$/u;

/** In characters: a macro is stored whole, and a select may list every customer. */
const LONGEST_OPTIONS = 2000;

export interface Content {
  value: WidgetValue;
  markup?: string;
}

export interface EditSoFar {
  widget: Widget;
  pattern: string;
  /** The content when the edit began, and as last seen. */
  before?: Content;
  last?: Content;
  isReplaced?: boolean;
  step?: MacroStep;
}

export function contentOf(widget: Widget): Content {
  return { value: widget.read(), markup: widget.markup?.() || undefined };
}

/** For a select whose codes differ from what it shows. */
export function wordsOf(widget: Widget): Record<string, string> | undefined {
  const [codes, shown] = [textsIn(widget.read()), textsIn(widget.shown?.() ?? null)];
  if (!(widget.box ?? optionsOf(widget)) || !widget.assign || codes.length !== shown.length)
    return undefined;
  return Object.fromEntries(codes.map((code, at) => [code, shown[at] as string]));
}

/** The options that a step keeps, for when its field is not on the page: all of them, or none. */
export function optionsToKeep(widget: Widget): WidgetOption[] | undefined {
  const options = optionsOf(widget);
  return options && JSON.stringify(options).length <= LONGEST_OPTIONS && !holdsSecret(options)
    ? options
    : undefined;
}

const tagsOf = ({ markup = '' }: Content): string =>
  String(markup.match(/<(?!\/|p>|br>|li>)[^>]*>/g) ?? '');

export function isFreeText({ pattern, widget }: EditSoFar): boolean {
  return pattern === 'rich-text' || (pattern === 'text' && widget.element.matches(FREE_TEXT));
}

/** Whether the newest change leaves untouched text between itself and the edit so far. */
export function isElsewhere({ before, last, isReplaced, step }: EditSoFar, now: Content): boolean {
  const [first, previous, present] = [before?.value, last?.value, now.value];
  if (
    isReplaced ||
    step?.commandId !== 'page.amend' ||
    typeof first !== 'string' ||
    typeof previous !== 'string' ||
    typeof present !== 'string'
  )
    return false;
  const removed = (from: string, to: string): number =>
    difference(from, to).end - difference(from, to).start;
  return removed(first, present) > removed(first, previous) + removed(previous, present) + 1;
}

/** Nothing for a value that was replaced. A number, a code or a date always is. */
export function editOf(
  { before, isReplaced, pattern, widget }: EditSoFar,
  now: Content,
): ValueEdit | 'unrecordable' | undefined {
  if (!before || isReplaced) return undefined;
  if (Array.isArray(before.value) && Array.isArray(now.value))
    return before.value.length ? listEdit(before.value, now.value) : undefined;
  if (
    !isFreeText({ pattern, widget }) ||
    typeof before.value !== 'string' ||
    typeof now.value !== 'string'
  )
    return undefined;
  if (!before.value)
    return !widget.element.matches('input') && !now.markup
      ? { at: 'line', added: now.value }
      : undefined;
  if (AMOUNT.test(before.value)) return undefined;
  const edit = textEdit(before.value, now.value);
  // No edit of text gives formatting, and a replacement would take another record's text away.
  const isFormatted =
    tagsOf(before) !== tagsOf(now) &&
    (before.value === now.value || tagsOf(now).length > tagsOf(before).length);
  return edit && isFormatted ? 'unrecordable' : edit;
}

/** Whether what is typed now takes the place of all the text. */
export function isAllSelected(element: Element, text: string): boolean {
  const { selectionStart, selectionEnd } = element as Partial<HTMLInputElement>;
  const selected =
    typeof selectionStart === 'number'
      ? text.slice(selectionStart, selectionEnd ?? 0)
      : String(element.ownerDocument.getSelection());
  return text !== '' && selected.replace(/\s/g, '') === text.replace(/\s/g, '');
}
