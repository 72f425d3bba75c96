import { expect, test } from 'vitest';
import { html, run, SCRIPT, useBrowser } from '../support/browser.js';

const site = useBrowser();
const screen = (path, title, body = '') =>
  site.file(
    path,
    html(`<h1>${title}</h1>${body}`).replace('<title>Test', `<title>${title} | Depot`),
  );
const go = (page, path) => page.goto(site.url() + path);
const remembered = (page) =>
  page.evaluate(() =>
    ctrlk.commands
      .list()
      .flatMap(({ id, title, href }) => (id.startsWith('place:') ? `${title} ${href}` : [])),
  );
screen('/home', 'Home');

test('visited records and the navigation of other pages are found, most used first', async () => {
  screen('/order/45', 'Order SO-1045');
  screen(
    '/orders',
    'Orders',
    '<nav><a href="/stock">Stock</a> <a href="/bye">Sign out</a> <a href="/x" data-method="post">Post</a> <a href="/cache/clear">Cache</a></nav>',
  );
  const page = await site.goto('/order/45');
  for (const path of ['/orders', '/order/45', '/orders', '/order/45', '/home'])
    await go(page, path);
  expect(await remembered(page)).toEqual([
    'Order SO-1045 /order/45',
    'Orders /orders',
    'Stock /stock',
  ]);
  await run(page, 'so-1045');
  await page.waitForURL('**/order/45');
});

test('a router’s screen is kept under its own name, and never under the last one’s', async () => {
  const route = `<script>for (const link of document.links) link.onclick = (event) => {
    event.preventDefault();
    history.pushState(null, '', link.href);
    setTimeout(() => (document.querySelector('h1').textContent = 'Claim ' + link.href.at(-1)), 300);
  }</script>`;
  site.file(
    '/app',
    html(`<h1>Claims</h1><a href="/claim/7">First</a> <a href="/claim/8">Second</a>${route}`),
  );
  const page = await site.goto('/app');
  for (const text of ['First', 'Second']) await page.getByText(text).click();
  await page.waitForTimeout(1200);
  await go(page, '/home');
  expect((await remembered(page)).sort()).toEqual(['Claim 8 /claim/8', 'Claims /app']);
});

test('a record with no heading is named by the row that led to it', async () => {
  const route = `<script>document.querySelector('td').onclick = () => {
    history.pushState(null, '', '/bill/3');
    document.querySelector('table').outerHTML = '<input value="Birch Farm">';
  }</script>`;
  site.file(
    '/bills',
    html(`<table><thead><tr><th>Buyer<th>Sum<tbody><tr><td>Birch Farm<td>9</table>${route}`),
  );
  const page = await site.goto('/bills');
  await page.click('td');
  await page.waitForTimeout(1200);
  await go(page, '/home');
  expect(await remembered(page)).toContain('Birch Farm /bill/3');
});

test('no token, private text, answer to a POST or address that acts is kept', async () => {
  screen('/report', 'Report');
  screen('/patient', 'Ann Lee', '<p data-ctrlk-private>Ann Lee</p>');
  screen('/order/45/delete', 'Are you sure?');
  screen('/share/a81f3c9d0b7e4f6aa81f3c9d0b7e4f6a', 'Shared file');
  screen('/edit', 'Edit', '<form method="post" action="/saved"><button>Save</button></form>');
  screen('/saved', 'Saved');
  const page = await site.goto('/report?year=2026&access_token=s3cret');
  for (const path of [
    '/report?action=purge',
    '/patient',
    '/order/45/delete',
    '/share/a81f3c9d0b7e4f6aa81f3c9d0b7e4f6a',
    '/edit',
  ])
    await go(page, path);
  await Promise.all([page.waitForURL('**/saved'), page.click('button')]);
  await page.reload();
  await go(page, '/home');
  expect((await remembered(page)).sort()).toEqual(['Edit /edit', 'Report /report?year=2026']);
  expect(
    await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }])),
  ).not.toMatch(/s3cret|Ann Lee|a81f/);
});

test('it is each user’s own, expires, can be forgotten and can be switched off', async () => {
  screen('/buyers', 'Buyers');
  site.file('/other', html('', SCRIPT.replace('<script', '<script data-user-id="other"')));
  const page = await site.goto('/buyers');
  const visit = async () => {
    for (const path of ['/buyers', '/home']) await go(page, path);
    return remembered(page);
  };
  await go(page, '/other');
  expect(await remembered(page)).toEqual([]);
  expect(await visit()).toEqual(['Buyers /buyers']);
  await run(page, 'forget visited');
  expect(await remembered(page)).toEqual([]);

  expect(await visit()).toEqual(['Buyers /buyers']);
  await page.clock.setFixedTime(Date.now() + 31 * 24 * 60 * 60 * 1000);
  await page.reload();
  expect(await remembered(page)).toEqual([]);

  await run(page, 'remember screens off');
  expect(await visit()).toEqual([]);
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('::visits:'))),
  ).toEqual([]);
});

test('at most 200 screens are kept', async () => {
  screen('/buyers', 'Buyers');
  const page = await site.goto('/buyers');
  await page.evaluate(() => {
    for (let key = 0; key < 200; key++) {
      const data = { title: `Old ${key}`, heading: '', weight: 5, at: Date.now() };
      localStorage.setItem(`ctrlk:default::visits:/old/${key}`, JSON.stringify({ v: 1, data }));
    }
  });
  await go(page, '/home');
  const all = await remembered(page);
  expect([all.length, all.some((each) => each.endsWith('/buyers'))]).toEqual([200, true]);
});

test('a sign-in page offers no visited record', async () => {
  screen('/order/45', 'Order SO-1045');
  screen(
    '/door',
    'Welcome',
    '<form><input aria-label="Name"><input type="password" aria-label="Word"><button>Go</button></form>',
  );
  const page = await site.goto('/order/45');
  await go(page, '/door');
  expect(await remembered(page)).toEqual([]);
  await go(page, '/home');
  expect(await remembered(page)).toEqual(['Order SO-1045 /order/45']);
});

test.each([
  ['no user is named', '', []],
  ['a user is named', 'data-user-id="ana"', ['Order SO-1045 /order/45']],
])(
  'signing out forgets the visited screens only if no user is named: %s',
  async (_, attribute, left) => {
    const page = (title, body = '') =>
      html(`<h1>${title}</h1>${body}`, SCRIPT.replace('<script', `<script ${attribute}`)).replace(
        '>Test<',
        `>${title}<`,
      );
    site.file('/bye', page('Goodbye'));
    const tab = await site.goto(
      site.file(
        '/order/45',
        page('Order SO-1045', '<form action="/bye"><button>Sign out</button></form>'),
      ),
    );
    await tab.getByText('Sign out').click();
    await tab.waitForURL('**/bye?');
    expect(await remembered(tab)).toEqual(left);
  },
);

test('the answer to a form that is posted into a new tab is not remembered', async () => {
  screen('/report', 'Salaries', '<button>Print</button>');
  const page = await site.goto(
    screen(
      '/payroll',
      'Payroll',
      '<form method="post" action="/report" target="_blank"><button>Show</button></form>',
    ),
  );
  const [tab] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByText('Show').click(),
  ]);
  await tab.getByText('Print').click();
  await go(tab, '/home');
  expect(await remembered(tab)).toEqual(['Payroll /payroll']);
});

test('the screens of a hash router with no slash at the start have their own views, and are found again', async () => {
  const router = `<script>(onhashchange = () => (document.title = /name=%22(\\w+)/.exec(location.hash)[1] + ' - Desk'))()</script>`;
  const page = await site.goto(
    `${site.file('/erp', html(`<input data-ctrlk-view name="q" aria-label="Find">${router}`))}#app/model/party;name=%22Parties%22`,
  );
  await run(page, 'save view', 'Mine');
  await page.evaluate(() => (location.hash = 'app/model/sale;name=%22Sales%22'));
  expect(await page.evaluate(() => ctrlk.views.list())).toEqual([]);
  await run(page, 'parties');
  await page.waitForURL(/#app\/model\/party;name=%22Parties%22$/);
  expect(await page.evaluate(() => ctrlk.views.list().map(({ name }) => name))).toEqual(['Mine']);
});
