import { expect, test } from 'vitest';
import { bundle } from '../support/browser.js';
import { bundledKb, dropInKb, PALETTE_ALONE, splitKb } from '../support/sizes.js';

test.each([
  ['the single file', 255, dropInKb],
  ['the complete file', 340, () => dropInKb('ctrlk.runtime.complete.min.js')],
  ['the split build before any key', 65, () => splitKb('ctrlk')],
  ['the split build with the palette open', 97, () => splitKb('ctrlk', 'noting', 'finding')],
  ['the palette with shortcuts alone', 52, () => bundledKb(PALETTE_ALONE)],
])('%s is at most %i kB, gzipped', (_, most, weigh) => {
  expect(weigh()).toBeGreaterThan(most * 0.8);
  expect(weigh()).toBeLessThanOrEqual(most);
});

test("a bundle holds no other feature's texts", () => {
  const code = bundle(
    "import { createCtrlK, hints } from '@ctrlk/core'; createCtrlK({ features: [hints] }).init();",
  );
  expect(
    ['hints.none', 'macro.failed', 'selection.count'].map((key) => code.includes(key)),
  ).toEqual([true, false, false]);
});
