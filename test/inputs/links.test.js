import fc from 'fast-check';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import { checksum, share } from '@ctrlk/core';
import { decodeLink, encodeLink } from '../../packages/core/src/features/share/link-format.js';
import { joinLink, splitLink } from '../../packages/core/src/features/share/link-url.js';
import storageV1 from '../fixtures/storage-v1.json';
import { codeOf, make } from '../support/instance.js';
import { anyJson, anyText, check, damaged, garbled, nestedObject } from '../support/properties.js';
import { useFullPage } from './full-page.js';

const { attempt } = useFullPage();
const { state } = JSON.parse(storageV1['ctrlk:claims:ana%3A1:views:/list%0AMonday']).data;
const CONTENT = { name: 'Monday', description: '', date: '2026-12-21T00:00:00.000Z', state };
const REFUSAL = /^link-(cut|altered|newer|too-large)$/;
const i18nOf = () => make({ features: [share] }).i18n;

/** A code with a right checksum, whatever it holds. */
function sealed(payload) {
  const body = `1.${payload.length}.${payload}`;
  return `${body}.${checksum(body)}`;
}
const packed = (parts) =>
  sealed(lzString.compressToEncodedURIComponent(JSON.stringify(parts)).replaceAll('+', '_'));

test('any name and state come back from a link on any address', () => {
  const i18n = i18nOf();
  const address = fc.webUrl({ withQueryParameters: true, withFragments: true });
  const property = fc.property(address, anyText, anyJson, (url, name, value) => {
    fc.pre(!/__proto__|prototype/.test(JSON.stringify(value)));
    const content = { ...CONTENT, name, state: { value } };
    const { code } = splitLink(joinLink(url, encodeLink(content, i18n)));
    expect(JSON.stringify(decodeLink(code, i18n))).toBe(JSON.stringify(content));
  });
  check(property);
});

test('a garbled link gives the same view or is refused, and never another view', () => {
  const i18n = i18nOf();
  const property = fc.property(garbled(encodeLink(CONTENT, i18n)), (code) => {
    const outcome = codeOf(() => decodeLink(code, i18n));
    if (outcome === 'no error') expect(decodeLink(code, i18n)).toEqual(CONTENT);
    else expect(outcome).toMatch(REFUSAL);
  });
  check(property, 1000);
});

test('noise behind a right checksum is refused', () => {
  const i18n = i18nOf();
  const property = fc.property(fc.stringMatching(/^[\w-]*$/, { size: 'medium' }), (payload) => {
    expect(codeOf(() => decodeLink(sealed(payload), i18n))).toMatch(REFUSAL);
  });
  check(property, 1000);
});

test('a well-formed link with a wrong part is applied or refused by name, and the page goes on', async () => {
  const apply = (code) => {
    let refusal;
    ctrlk.bus.on('error', ({ error }) => (refusal = error.code));
    return ctrlk.share.applyFromUrl(`${location.href}#ctrlk=${code}`) ? 'applied' : refusal;
  };
  const property = fc.asyncProperty(damaged(['Monday', '', 1797850000, state]), async (parts) => {
    expect(['applied', 'link-altered']).toContain(await attempt(apply, packed(parts)));
  });
  await check(property, 100);
});

test('a link opens at each limit, and not past it', () => {
  const i18n = i18nOf();
  const outcome = (code) => codeOf(() => decodeLink(code, i18n));
  const ofLength = (length) => packed(['', '', 0, { a: 'x'.repeat(length - 18) }]);
  const ofDepth = (depth) => packed(['', '', 0, nestedObject(depth - 1)]);
  const padded = (length) =>
    sealed(
      packed(['', '', 0, {}])
        .split('.')[2]
        .padEnd(length - 15, 'A'),
    );
  expect([ofLength(100_000), ofDepth(32), padded(8000)].map(outcome)).toEqual(
    Array(3).fill('no error'),
  );
  expect([ofLength(100_001), ofLength(3_000_000), ofDepth(33), padded(8001)].map(outcome)).toEqual([
    'link-too-large',
    'link-too-large',
    'link-altered',
    'link-too-large',
  ]);
});
