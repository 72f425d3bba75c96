import { edit, typeCharacter } from '../../dom/typing.js';
import { onUsersBehalf } from '../../dom/own-input.js';
import type { Context } from '../../instance/context.js';
import { ensure } from '../../kernel/errors.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { pause, waitFor } from '../../kernel/wait-for.js';
import { isPrivate } from '../../page/privacy.js';

/** An editor learns of a new caret by an event, which comes in a later task. */
const CARET_MS = 40;
const SHOW_MS = 500;
const TEXT_FIELD =
  ':is(textarea, input:is(:not([type]), [type=text], [type=search], [type=email], [type=url], [type=tel])):read-write';

/** The field that the user is writing in, unless it is private. */
export function textFieldInUse({ ui }: Context): HTMLElement | undefined {
  const element = ui.focusedElement();
  const takesText = element && (element.isContentEditable || element.matches(TEXT_FIELD));
  return takesText && !isPrivate(element) ? element : undefined;
}

const wholeText = (field: HTMLElement): string =>
  (field as HTMLInputElement).value ?? field.innerText;

/** What is selected in a field, or else all of it. */
export function selectedText(field: HTMLElement): string {
  const { selectionStart: start, selectionEnd: end } = field as HTMLInputElement;
  const root = field.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  const selected = field.isContentEditable
    ? String(root.getSelection?.() ?? field.ownerDocument.getSelection())
    : wholeText(field).slice(start ?? 0, end ?? 0);
  return selected || wholeText(field);
}

/** Types it at the caret, as the user's own input, and reads it back. */
export async function insertText(
  { i18n }: Context,
  lifetime: Lifetime,
  field: HTMLElement,
  text: string,
): Promise<void> {
  const lines = field.isContentEditable
    ? text.split(/\r?\n/)
    : [field.matches('input') ? text.replace(/\s*\n\s*/g, ' ') : text];
  for (let at = 0; at < lines.length; at++) {
    await pause(lifetime, field.isContentEditable ? CARET_MS : 0);
    if (at) onUsersBehalf(() => typeCharacter(field, '\n'));
    if (at) await pause(lifetime, CARET_MS);
    if (lines[at]) onUsersBehalf(() => edit(field, 'insertText', lines[at]));
  }
  const squeezed = (each: string): string => each.replace(/[\s\u200b\ufeff]/g, '');
  const isThere = await waitFor(lifetime, SHOW_MS, () =>
    squeezed(wholeText(field)).includes(squeezed(text)),
  );
  ensure(isThere, 'value-refused', i18n.t('texts.notTaken'));
}
