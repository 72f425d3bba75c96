import { parseShortcut } from './parse.js';
import { sequenceId } from './stroke.js';

const EVERYWHERE =
  'Ctrl+T Ctrl+N Ctrl+W Ctrl+Shift+T Ctrl+Shift+N Ctrl+Shift+W Control+Tab Control+Shift+Tab';
const FIREFOX = 'Ctrl+Shift+P';
const SAFARI = 'Ctrl+R Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+4 Ctrl+5 Ctrl+6 Ctrl+7 Ctrl+8 Ctrl+9';

/** The browser that keeps a step of this shortcut from every page, if there is one. */
export function reservedBy(
  shortcut: string,
  apple: boolean,
): 'all' | 'Firefox' | 'Safari' | undefined {
  const idsOf = (text: string): string[] => sequenceId(parseShortcut(text), apple).split(' ');
  const steps = idsOf(shortcut);
  const isAmong = (reserved: string): boolean => idsOf(reserved).some((id) => steps.includes(id));
  if (isAmong(EVERYWHERE)) return 'all';
  if (isAmong(FIREFOX)) return 'Firefox';
  return apple && isAmong(SAFARI) ? 'Safari' : undefined;
}
