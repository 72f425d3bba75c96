import { expect, test } from 'vitest';
import { isPressOf } from './browser-shortcut.js';

const ALT_SHIFT = { altKey: true, shiftKey: true };

test.each([
  ['Alt+Shift+K', { ...ALT_SHIFT, key: 'K', code: 'KeyK' }, true],
  ['Alt+Shift+K', { ...ALT_SHIFT, key: 'Л', code: 'KeyK' }, true],
  ['Alt+Shift+Comma', { ...ALT_SHIFT, key: '<', code: 'Comma' }, true],
  ['Alt+Shift+K', { altKey: true, key: 'k', code: 'KeyK' }, false],
  ['Alt+Shift+K', { ...ALT_SHIFT, ctrlKey: true, key: 'K', code: 'KeyK' }, false],
  ['', { key: '', code: '' }, false],
])('whether “%s” is the press %j', (shortcut, press, expected) => {
  expect(isPressOf(shortcut, new KeyboardEvent('keydown', press))).toBe(expected);
});
