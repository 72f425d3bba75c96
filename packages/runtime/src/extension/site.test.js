import { expect, test } from 'vitest';
import { overlapOf, parseSite, patternOf, siteAt } from './site.js';

test.each([
  ['https://erp.example.com', 'https://erp.example.com/*'],
  [' HTTPS://ERP.example.com:8443/app/?a=b#c ', 'https://erp.example.com:8443/*'],
  ['erp.example.com:8080', '*://erp.example.com:8080/*'],
  ['*.example.com', '*://*.example.com/*'],
  ['*://*.example.com:*/*', '*://*.example.com/*'],
  ['http://[::1]:8080/', 'http://[::1]:8080/*'],
  ['https://bücher.example', 'https://xn--bcher-kva.example/*'],
])('%s is the site %s', (written, pattern) => {
  expect(patternOf(parseSite(written))).toBe(pattern);
});

test.each([
  '',
  'https://',
  'ftp://a.example',
  'erp*.example',
  'a.*.example',
  'a b',
  'a:99999',
  7,
  null,
])('%j is no site', (written) => {
  expect(parseSite(written)).toBeUndefined();
});

test.each([
  ['*.example.com', 'https://erp.example.com', 'https://erp.example.com/*'],
  ['*.example.com', 'https://example.com', 'https://example.com/*'],
  ['https://*.eu.example.com', '*.example.com:8443', 'https://*.eu.example.com:8443/*'],
  ['<all_urls>', 'http://erp:81', 'http://erp:81/*'],
  ['*.example.com', 'https://badexample.com', undefined],
  ['erp:81', 'erp:82', undefined],
  ['http://erp', 'https://erp', undefined],
])('%s and %s share %s', (one, other, shared) => {
  for (const pair of [
    [one, other],
    [other, one],
  ]) {
    const overlap = overlapOf(...pair.map(parseSite));
    expect(overlap && patternOf(overlap)).toBe(shared);
  }
});

test('an address with no port is at its scheme’s, and only a web page is at a site', () => {
  expect([siteAt('https://erp/list').port, siteAt('http://erp').port]).toEqual(['443', '80']);
  expect([siteAt('chrome://extensions'), siteAt(undefined)]).toEqual([undefined, undefined]);
});
