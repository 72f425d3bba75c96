import { expect, test } from 'vitest';
import { bundledKb, dropInKb, PALETTE_ALONE } from '../support/sizes.js';

test('the drop-in script is at most 135 kB, gzipped', () => {
  expect(dropInKb()).toBeLessThanOrEqual(135);
});

test('the palette and shortcuts alone are at most 36.5 kB, gzipped', () => {
  expect(bundledKb(PALETTE_ALONE)).toBeLessThanOrEqual(36.5);
});
