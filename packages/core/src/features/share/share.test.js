import fc from 'fast-check';
import lzString from 'lz-string';
import { afterEach, expect, test } from 'vitest';
import { share, views } from '@ctrlk/core';
import linkV1 from '../../../../../test/fixtures/link-v1.json';
import { checksum } from '../../kernel/checksum.js';
import { codeOf, heard, make, memoryGrid } from '#support/instance.js';
import { check } from '#support/properties.js';

afterEach(() => history.replaceState(null, '', '/'));

function start(state) {
  const ctrlk = make({ features: [views, share] }).init();
  const grid = memoryGrid(state);
  ctrlk.views.setGridAdapter(grid);
  return { ...ctrlk, grid, errors: heard(ctrlk, 'error') };
}

/** A link with a right checksum around any text. */
function sealed(json) {
  const payload = lzString.compressToEncodedURIComponent(json).replaceAll('+', '_');
  const body = `1.${payload.length}.${payload}`;
  return `/#ctrlk=${body}.${checksum(body)}`;
}

const LINK = () =>
  start({ filter: 'Überfällig 東京 😀', page: 3 }).share.createLink({
    name: 'Monday',
    description: '<b>',
  });

test.each([
  ['as it is', (link) => link],
  ['with a full stop', (link) => `${link}.`],
  ['in brackets', (link) => `(${link}),`],
  [
    'percent-encoded',
    (link) =>
      link.replace(/#.*/, (hash) => `#${encodeURIComponent(hash.slice(1)).replaceAll('_', '%5F')}`),
  ],
  ['percent-encoded twice', (link) => link.replace('ctrlk=', 'ctrlk%253D')],
  ['rewritten by a hash router', (link) => link.replace('#', '#/')],
])('a link applies %s', (_, mangle) => {
  const { share, grid } = start();
  const link = mangle(LINK());
  expect(share.peekLink(link)).toEqual({
    name: 'Monday',
    description: '<b>',
    date: expect.stringMatching(/^\d{4}-/),
  });
  expect([share.applyFromUrl(link), grid.state]).toEqual([
    true,
    { filter: 'Überfällig 東京 😀', page: 3 },
  ]);
});

test.each(['', '#/orders/7', '#/orders?tab=2', '#!/old', '#totals'])(
  'the route "%s" is kept, and the code leaves the address',
  (route) => {
    history.replaceState(null, '', `/app?q=1${route}`);
    const { share } = start();
    const link = share.createLink();
    history.replaceState(null, '', link);
    expect(share.createLink().match(/ctrlk=/g)).toHaveLength(1);
    expect([link.includes(route), share.applyFromUrl(), location.search + location.hash]).toEqual([
      true,
      true,
      `?q=1${route}`,
    ]);
  },
);

test('every cut and every changed character is refused by name, and changes nothing', () => {
  const link = LINK();
  const { share, grid, errors } = start('mine');
  const from = link.indexOf('ctrlk=') + 6;
  for (let at = from; at < link.length; at++) share.applyFromUrl(link.slice(0, at));
  expect(new Set(errors.splice(0).map(({ error }) => error.code))).toEqual(new Set(['link-cut']));
  for (let at = from + 1; at < link.length; at++) {
    expect(
      share.peekLink(link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1)),
    ).toBeNull();
  }
  share.applyFromUrl(link.slice(0, from + 20) + link.slice(from + 21));
  expect([errors[0].error.code, errors[0].notice, grid.state]).toEqual([
    'link-altered',
    expect.stringContaining('altered'),
    'mine',
  ]);
});

test.each([
  ['of a newer version', () => LINK().replace('ctrlk=1.', 'ctrlk=2.'), 'link-newer'],
  ['past the length limit', () => `/#ctrlk=1.9000.${'A'.repeat(9000)}.0000000`, 'link-too-large'],
  [
    'that expands past the limit',
    () => sealed(JSON.stringify(['', '', 0, { a: 'x'.repeat(100_000) }])),
    'link-too-large',
  ],
  [
    'that names __proto__',
    () => sealed('["","",0,{"grid:default":{"__proto__":{"polluted":1}}}]'),
    'link-altered',
  ],
  [
    'that names constructor.prototype',
    () => sealed('["","",0,{"a":{"constructor":{"prototype":{}}}}]'),
    'link-altered',
  ],
  [
    'nested too deep',
    () => sealed(`["","",0,{"a":${'['.repeat(9000)}${']'.repeat(9000)}}]`),
    'link-altered',
  ],
  ['that holds no view', () => sealed('{"run":"delete"}'), 'link-altered'],
])('a link %s is refused', (_, link, code) => {
  const { share, grid, errors } = start('mine');
  expect([share.applyFromUrl(link()), errors[0].error.code, grid.state]).toEqual([
    false,
    code,
    'mine',
  ]);
});

test('a long link is flagged, and one past either limit is not made', () => {
  const noise = (length) => Array.from({ length }, (_, n) => checksum(String(n))).join('');
  const long = start(noise(300));
  const created = heard(long, 'share:link-created');
  const link = long.share.createLink();
  expect(created).toMatchObject([{ length: link.length, isLong: true }]);
  for (const state of [noise(2000), 'x'.repeat(100_001)])
    expect(codeOf(() => start(state).share.createLink())).toBe('link-too-large');
});

test('any JSON state comes back as it went', () => {
  const { share, grid } = start();
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), (value) => {
    fc.pre(!JSON.stringify(value).includes('__proto__'));
    grid.state = [value];
    const link = share.createLink();
    grid.state = null;
    share.applyFromUrl(link);
    expect(JSON.stringify(grid.state)).toBe(JSON.stringify([value]));
  });
  check(property, 60);
});

test('a link of version 1 opens', () => {
  const { share, grid } = start();
  expect([share.applyFromUrl(linkV1.url), share.peekLink(linkV1.url).name, grid.state]).toEqual([
    true,
    linkV1.name,
    linkV1.grid,
  ]);
});
