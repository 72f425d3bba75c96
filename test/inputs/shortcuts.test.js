import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseShortcut, shortcutText } from '../../packages/core/src/keys/parse.js';
import { codeOf } from '../support/instance.js';
import { anyText, check } from '../support/properties.js';

const piece = fc.oneof(
  fc.constantFrom(
    'Ctrl+',
    'Shift+',
    'alt',
    'Control',
    '⌘',
    '⇧',
    '+',
    ' ',
    'k',
    'İ',
    'ß',
    'ǅ',
    'Plus',
    'Up',
    'F12',
    '😀',
  ),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
);

test('a shortcut reads the same from its own spelling, or is refused', () => {
  const text = fc.oneof(
    anyText,
    fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join('')),
  );
  const property = fc.property(text, (shortcut) => {
    const code = codeOf(() => parseShortcut(shortcut));
    if (code !== 'no error') return void expect(code).toBe('invalid-shortcut');
    const steps = parseShortcut(shortcut);
    expect(parseShortcut(shortcutText(steps))).toEqual(steps);
  });
  check(property, 3000);
});
