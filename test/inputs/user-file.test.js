import fc from 'fast-check';
import { expect, test } from 'vitest';
import fileV1 from '../fixtures/user-file-v1.json';
import { check, damaged, garbled } from '../support/properties.js';
import { useFullPage } from './full-page.js';

const { attempt } = useFullPage();

async function importFile(given) {
  const code = await window.codeOf(() => ctrlk.keymap.import(given));
  return { code, written: localStorage.length, exported: ctrlk.keymap.export() };
}

test('a file is taken whole and exports the same again, or is refused with nothing written', async () => {
  const file = fc.oneof(
    { weight: 6, arbitrary: damaged(fileV1).map((data) => JSON.stringify(data)) },
    { weight: 3, arbitrary: garbled(JSON.stringify(fileV1)) },
    { weight: 1, arbitrary: fc.uint8Array() },
  );
  const property = fc.asyncProperty(file, async (given) => {
    const { code, written, exported } = await attempt(importFile, given);
    if (code !== 'no error') return void expect([code, written]).toEqual(['invalid-file', 0]);
    const again = await attempt(importFile, exported);
    expect(JSON.parse(again.exported)).toEqual(JSON.parse(exported));
  });
  await check(property, 150);
});
