import type { I18n } from '../kernel/i18n.js';
import { keyText, type Step } from './parse.js';
import { strokeOf } from './stroke.js';

const ARROWS: Record<string, string | undefined> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};
const APPLE_KEYS: Record<string, string | undefined> = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Enter: '↩',
  Backspace: '⌫',
  Delete: '⌦',
  Tab: '⇥',
};

/** The key caps of one step, in the platform's own order and signs. */
export function capsOf(step: Step, apple: boolean, i18n: I18n): string[] {
  const { ctrl, alt, shift, meta, key } = strokeOf(step, apple);
  const held = [ctrl && 'Control', alt && 'Alt', shift && 'Shift', meta && 'Meta'];
  return [...held.filter((name) => name !== false), key].map((name) => {
    const sign = ARROWS[name] ?? (apple ? APPLE_KEYS[name] : undefined);
    const messageKey = `key.${name}`;
    const word = i18n.t(messageKey);
    return sign ?? (word === messageKey ? keyText(name) : word);
  });
}
