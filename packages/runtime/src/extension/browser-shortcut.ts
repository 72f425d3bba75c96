import { chrome } from './chrome.js';

/** The browser's own key for the palette, such as `Alt+Shift+K`. It is empty where another extension had it first. */
export async function browserShortcut(): Promise<string> {
  const commands = await chrome.commands.getAll();
  return commands.find(({ name }) => name === 'open-palette')?.shortcut ?? '';
}

export const isMac = (): boolean => navigator.platform.startsWith('Mac');

/** Whether a key press is this shortcut, as Firefox writes one. */
export function isPressOf(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.toLowerCase().split('+');
  const key = parts.pop();
  const has = (modifier: string): boolean => parts.includes(modifier);
  const names = [event.key, event.code.replace(/^(Key|Digit|Arrow)/, '')];
  return (
    shortcut !== '' &&
    names.some((name) => name.toLowerCase() === key) &&
    event.altKey === has('alt') &&
    event.shiftKey === has('shift') &&
    event.ctrlKey === has(isMac() ? 'macctrl' : 'ctrl') &&
    event.metaKey === (has('command') || (isMac() && has('ctrl')))
  );
}
