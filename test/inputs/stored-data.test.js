import fc from 'fast-check';
import { expect, test } from 'vitest';
import storageV1 from '../fixtures/storage-v1.json';
import tabStorageV1 from '../fixtures/tab-storage-v1.json';
import { make, storageWith } from '../support/instance.js';
import { anyJson, anyText, check, damaged, garbled } from '../support/properties.js';
import { useFullPage } from './full-page.js';

const { attempt } = useFullPage();
const brokenRecord = (records) =>
  fc.constantFrom(...Object.entries(records)).chain(([key, text]) =>
    fc.tuple(
      fc.constant(key),
      fc.oneof(
        garbled(text),
        damaged(JSON.parse(text)).map((record) => JSON.stringify(record)),
      ),
    ),
  );

test('any records under any ids come back, for any app and user', () => {
  const records = fc.uniqueArray(fc.tuple(anyText, anyJson), { selector: ([id]) => id });
  const property = fc.property(anyText, records, (userId, entries) => {
    const options = { storage: storageWith(), appId: `a${userId}`, userId };
    const open = () =>
      make(options).storage.collection({ name: 'notes', version: 1, isValid: () => true });
    const notes = open();
    for (const [id, data] of entries) notes.set(id, data);
    expect(JSON.stringify([...open().entries()])).toBe(JSON.stringify(entries));
  });
  check(property, 100);
});

test('one broken record stops no feature, and costs no other record', async () => {
  const property = fc.asyncProperty(brokenRecord(storageV1), async ([key, text]) => {
    const kept = await attempt(() => Object.keys(localStorage), null, {
      local: { ...storageV1, [key]: text },
    });
    expect(kept).toEqual(
      expect.arrayContaining(Object.keys(storageV1).filter((other) => other !== key)),
    );
  });
  await check(property);
});

test("one broken record of the tab's own stops no feature", async () => {
  const fresh = JSON.parse(JSON.stringify(tabStorageV1).replaceAll('1797850000000', Date.now()));
  const property = fc.asyncProperty(brokenRecord(fresh), async ([key, text]) => {
    const stored = { local: storageV1, tab: { [key]: text } };
    expect(await attempt(() => ctrlk.density.get(), null, stored)).toBe('compact');
  });
  await check(property, 80);
});
