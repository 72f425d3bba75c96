import { expect, test } from 'vitest';
import { isPrompt } from './shown-text.js';

test.each(['Select…', 'Choose one', '-- none --', 'Select Country', 'dd/mm/yyyy'])(
  '%s is a prompt',
  (text) => expect(isPrompt(text, 'Country')).toBe(true),
);

test.each(['Select Comfort', 'Pick and pack', 'Selection', 'France'])('%s is a value', (text) =>
  expect(isPrompt(text, 'Country')).toBe(false),
);
