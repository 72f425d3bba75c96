import { asOwnInput } from '../../dom/own-input.js';
import { edit, pressKey, selectAll, typeCharacter } from '../../dom/typing.js';
import { caretAt, isOwnMarkup, linesOf } from '../markup.js';
import type { TextSplice, Writing } from '../widget.js';

/** An editor learns of a new selection by an event, which comes in a later task. */
const SELECTION_MS = 40;

export async function replaceText(
  editor: HTMLElement,
  text: string,
  writing: Writing,
): Promise<void> {
  const settle = (): Promise<unknown> => writing.until(() => false, SELECTION_MS);
  const { markup } = writing;
  await settle();
  if (linesOf(editor)) {
    selectAll(editor);
    await settle();
    pressKey(editor, 'Backspace', () => edit(editor, 'deleteContentBackward'));
    await settle();
  }
  if (markup && isOwnMarkup(markup)) return paste(editor, text, markup);
  await typeLines(editor, text, settle);
}

/** Types over a part of the text, so that the rest keeps its links and formatting. */
export async function spliceText(
  editor: HTMLElement,
  { start, end, text }: TextSplice,
  writing: Writing,
): Promise<void> {
  const settle = (): Promise<unknown> => writing.until(() => false, SELECTION_MS);
  await settle();
  // An empty editor has no text to put the caret in.
  if (!linesOf(editor)) return typeLines(editor, text, settle);
  const [from, to] = [caretAt(editor, start, end > start), caretAt(editor, end, false)];
  if (!from || !to) return;
  editor.ownerDocument.getSelection()?.setBaseAndExtent(...from, ...to);
  await settle();
  if (end > start && !text)
    pressKey(editor, 'Backspace', () => edit(editor, 'deleteContentBackward'));
  await typeLines(editor, text, settle);
}

async function typeLines(
  editor: HTMLElement,
  text: string,
  settle: () => Promise<unknown>,
): Promise<void> {
  const lines = text.split('\n');
  for (let at = 0; at < lines.length; at++) {
    if (at) typeCharacter(editor, '\n');
    await settle();
    // Line by line, since a key can set off a rule that turns "1. " into a list.
    const line = lines[at];
    if (line) pressKey(editor, line.slice(-1), () => edit(editor, 'insertText', line));
    await settle();
  }
}

function paste(editor: HTMLElement, text: string, markup: string): void {
  const view = editor.ownerDocument.defaultView ?? window;
  const clipboardData = new view.DataTransfer();
  clipboardData.setData('text/plain', text);
  clipboardData.setData('text/html', markup);
  const event = new view.ClipboardEvent('paste', {
    clipboardData,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  asOwnInput(() => {
    if (editor.dispatchEvent(event)) editor.ownerDocument.execCommand('insertHTML', false, markup);
  });
}
