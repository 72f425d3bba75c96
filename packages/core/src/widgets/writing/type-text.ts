import { deepActiveElement } from '../../dom/focus.js';
import { clearText, edit, pressKey, selectAll, typeCharacter, typeText } from '../../dom/typing.js';
import { isRendered } from '../../dom/visibility.js';
import { isFormatOf, lettersOf } from '../masks.js';
import { writeValue } from '../native-values.js';
import type { TextSplice, WidgetValue, Writing } from '../widget.js';

/** Their text is no sequence of keys. */
const UNTYPED =
  '[type=date], [type=time], [type=datetime-local], [type=month], [type=week], [type=color]';

const KEY_PAUSE_MS = 20;

export function spliceInput(input: HTMLInputElement, { start, end, text }: TextSplice): void {
  const { value } = input;
  if (typeof input.selectionStart !== 'number')
    return typeText(input, value.slice(0, start) + text + value.slice(end));
  input.setSelectionRange(start, end);
  if (!text) pressKey(input, 'Backspace', () => edit(input, 'deleteContentBackward'));
  for (const character of text) typeCharacter(input, character);
}

export async function writeInput(
  input: HTMLInputElement,
  value: WidgetValue,
  writing: Writing,
): Promise<void> {
  const text = String(value ?? '');
  if (typeof value === 'object' && value !== null) return;
  if (input.matches('[readonly], [type=file]')) return;
  // Some fields put another input in their place while they have the focus.
  const twin = deepActiveElement() as HTMLInputElement;
  if (twin !== input && input.name && twin?.name === input.name && !isRendered(input))
    return writeInput(twin, value, writing).then(() => twin.blur());
  if (input.matches(UNTYPED) || input.value === undefined) {
    writeValue(input, text);
    return;
  }
  if (writing.isPasted && text) {
    selectAll(input);
    // Some boxes listen only for keys.
    pressKey(input, [...text].at(-1) as string, () => edit(input, 'insertText', text));
  } else typeText(input, text);
  if (!isFormatOf(input.value, text)) await typeIntoMask(input, text, writing);
  if (!isFormatOf(input.value, text)) writeValue(input, text);
}

/** A mask adds its own separators, and may move the caret a moment after each key. */
async function typeIntoMask(
  input: HTMLInputElement,
  text: string,
  writing: Writing,
): Promise<void> {
  for (const keys of new Set([text, text.replace(/[^\p{L}\p{N}.]/gu, ''), lettersOf(text)])) {
    clearText(input);
    for (const character of keys.slice(0, 200)) {
      await writing.until(() => false, KEY_PAUSE_MS);
      typeCharacter(input, character);
    }
    if (await writing.isWritten()) return;
  }
}
