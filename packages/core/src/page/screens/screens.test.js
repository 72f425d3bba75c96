import { expect, test } from 'vitest';
import { kindOfScreen, placeOf, readAddress, writeAddress } from './address.js';
import { titleParts } from './heading.js';
import { holdsToken } from './lasting-address.js';
import { isSameScreen } from './list-scope.js';
import { withoutPlainRoute } from './migrate-scopes.js';
import { addressToKeep, isErrorPage } from './revisit.js';

test.each([
  ['/a?x=1#section', '/a', '/a?x=1'],
  ['/a#/orders/7?tab=2', '/a#/orders/7'],
  ['/a#!/orders', '/a#!/orders'],
  ['/a#/', '/a'],
  ['/#app/model/sale;name=%22Sales%22&views=%5B1%5D', '/#app/model/sale'],
  ['/#Account/view/12', '/#Account/view/12'],
  ['/web#model=order&id=7', '/web'],
  ['/a#ctrlk=1.abc', '/a', '/a'],
  ['/a#/orders?ctrlk=1.abc', '/a#/orders', '/a#/orders'],
])('%s is the place %s', (href, place, written = href) => {
  expect([placeOf(href), writeAddress(readAddress(href))]).toEqual([place, written]);
});

test('a bare word is a route only if the navigation links to it and no element has its name', () => {
  document.body.innerHTML =
    '<nav><a href="#orders">Orders</a><a href="#notes">Notes</a></nav><a href="#save">Save</a><p id="notes"></p>';
  expect(['#orders', '#notes', '#save'].map((hash) => placeOf(`/a${hash}`))).toEqual([
    '/a#orders',
    '/a',
    '/a',
  ]);
});

test('records of one kind are one kind of screen', () => {
  expect(
    ['/order/45/edit', '/#app/model/sale/60;name=x'].map((href) => kindOfScreen(href)),
  ).toEqual(['/order/*/edit', '/#app/model/sale/*']);
});

test('what was stored for the bare path belongs to each route that is new', () => {
  expect(['/#app/sale\ntable', '/#/sale\ntable', '/ ?list=a'].map(withoutPlainRoute)).toEqual([
    '/\ntable',
    undefined,
    undefined,
  ]);
  expect([isSameScreen('/', '/#app/sale'), isSameScreen('/#app/party', '/#app/sale')]).toEqual([
    true,
    false,
  ]);
});

test('random base64url is a token, and a name or a UUID is none', () => {
  const tokens = [
    'Xk3f9aB2Lm8Qw7Zr-4Tn1Vy6Hc0Pd5Je',
    'q-ZrTnVyHcPdJeXk_aBLmQ',
    'dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk',
  ];
  const names = [
    'How-To-Fix-A-Bug-In-Go-Now',
    'CustomerInvoiceDetailsView',
    '3f2504e0-4f89-11d3-9a0c-0305e82c3301',
    'quarterly-report-2026-final',
  ];
  expect([...tokens, ...names].filter((part) => holdsToken(`/s/${part}`))).toEqual(tokens);
});

test.each([
  ['/list?q=M%FCller+Co&csrf=1', '/list?q=M%FCller+Co'],
  ['/#app/sale;domain=%5B%22Confirmed%22%5D', '/#app/sale;domain=%5B%22Confirmed%22%5D'],
  ['/orders/7/archive', undefined],
  ['/app.php?action=host.list', '/app.php?action=host.list'],
  ['/app.php?action=list.massdisable', undefined],
  ['/app.php?action=mark_read', undefined],
  ['/post.php?action=trash&post=7', undefined],
  ['/login?next=/', undefined],
])('%s is kept as %s', (href, kept) => expect(addressToKeep(href)).toBe(kept));

test('an error page is known by its status, and without one by its title', () => {
  const is = (status, title) => isErrorPage(status, () => [title]);
  expect([
    is(500, 'Orders'),
    is(undefined, '404 - Desk'),
    is(undefined, 'Server Error (500)'),
  ]).toEqual([true, true, true]);
  expect([is(200, 'File not found'), is(undefined, 'Order 404')]).toEqual([false, false]);
});

test('a title’s most telling part comes first', () => {
  expect(titleParts('Party / Parties - Desk')).toEqual(['Parties', 'Party', 'Desk']);
});
