import { Ui } from './ui.js';

/** Copies a text and says so. False where there is no clipboard, as on plain http. */
export async function tryToCopy(ui: Ui, text: string, copied: string): Promise<boolean> {
  try {
    // Safari refuses the clipboard after an `await`, so nothing is awaited before this.
    await navigator.clipboard.writeText(text);
  } catch {
    return false;
  }
  ui.notify(copied, { key: 'copied' });
  return true;
}
