import { parseShortcut } from '../../keys/parse.js';
import { sequenceId } from '../../keys/stroke.js';

const EVERYWHERE = [
  'Ctrl+L Ctrl+E Ctrl+K Ctrl+O Ctrl+P Ctrl+S Ctrl+D Ctrl+G Ctrl+H Ctrl+J Ctrl+U Ctrl+Q',
  'Ctrl+R Ctrl+Shift+R F5 Ctrl+F5 Shift+F5 F11 F12',
  'Ctrl++ Ctrl+= Ctrl+- Ctrl+0 Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+4 Ctrl+5 Ctrl+6 Ctrl+7 Ctrl+8 Ctrl+9',
  'Ctrl+Shift+A Ctrl+Shift+B Ctrl+Shift+C Ctrl+Shift+D Ctrl+Shift+G Ctrl+Shift+I Ctrl+Shift+J',
  'Ctrl+Shift+M Ctrl+Shift+O Ctrl+Shift+Delete Control+PageUp Control+PageDown',
];
const ON_APPLE = [
  'Ctrl+[ Ctrl+] Ctrl+Left Ctrl+Right Ctrl+Y Ctrl+M Ctrl+,',
  'Ctrl+Alt+Left Ctrl+Alt+Right Ctrl+Alt+C Ctrl+Alt+I Ctrl+Alt+J Ctrl+Alt+U',
];
const ELSEWHERE = [
  'Alt+Left Alt+Right Alt+Home Alt+D F1 F3 Shift+F3 F6 Shift+F6 F7 F10 Shift+F10 Ctrl+F4 Alt+F4',
  // The browser's menus.
  'Alt+B Alt+E Alt+F Alt+H Alt+S Alt+T Alt+V',
];

/** Whether a shortcut starts with a key of the browser's that a page can take, and the user would lose. */
export function isBrowserKey(shortcut: string, apple: boolean): boolean {
  const firstOf = (text: string): string => sequenceId(parseShortcut(text).slice(0, 1), apple);
  return [...EVERYWHERE, ...(apple ? ON_APPLE : ELSEWHERE)]
    .flatMap((line) => line.split(' '))
    .map(firstOf)
    .includes(firstOf(shortcut));
}
