import { describe, expect, test } from 'vitest';
import {
  activeTitle,
  answer,
  axeFindings,
  html,
  isPickerOpen,
  notices,
  ours,
  run,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';
import { shot } from '../support/macros.js';

const site = useBrowser();
const button = (title) => `<button type="button" onclick="did.push('${title}')">${title}</button>`;
const open = (body, options) => site.open(`<script>window.did = []</script>${body}`, options);
const did = (page) => page.evaluate(() => window.did.join());
const TABLE = `<table><thead><tr><th>Order<th>Buyer<th><tbody>${[1, 2]
  .map(
    (key) =>
      `<tr><td>SO-10${key}<td>Acme<td><button onclick="did.push('delete ${key}')">Delete</button>`,
  )
  .join('')}</table>`;

test.each([
  ['save', `${TABLE}${button('Review and save')}`, 'Review and save'],
  ['settings', button('SETTINGS'), 'SETTINGS'],
  ['advanced', `<h2>${button('Advanced')}</h2>`, 'Advanced'],
  [
    'status held',
    `<div><h3>By flag</h3>${button('On')}</div><div><h3>By status</h3>${button('Held')}</div>`,
    'Held',
  ],
  ['delete order', `<h1>Change order</h1>${button('Delete line')}${button('Delete')}`, 'Delete'],
  [
    'delete order',
    `<h1>Order 7</h1><div><h2>Tags</h2><button>Delete</button></div><p>${button('Delete')}`,
    'Delete',
  ],
  ['delete order', `<h1>Orders</h1>${TABLE}`, ''],
  ['delete 102', TABLE, 'delete 2'],
  [
    'add',
    `<p>Users ${button('Add')}<p>Groups <button>Add</button><p>${button('Add ticket')}`,
    'Add ticket',
  ],
  ['acme', TABLE + button('Call Acme'), 'Call Acme'],
  ['учзщке щквукы', button('Export orders'), 'Export orders'],
])('“%s” does what was meant', async (query, body, meant) => {
  const page = await open(body);
  await page.keyboard.press('Control+k');
  await page.keyboard.insertText(query);
  await page.keyboard.press('Enter');
  expect(await did(page)).toBe(meant);
});

describe('a weak match', () => {
  test.each([
    ['city', button('Void')],
    ['ele', button('Delete')],
    ['SO-102', TABLE],
    ['delete order', `<h1>Order</h1>${button('Delete line')}`],
  ])('of “%s” is listed, and Enter does not run it', async (query, body) => {
    const page = await open(body);
    await run(page, query);
    expect([await isPickerOpen(page), await did(page)]).toEqual([true, '']);
    expect(await ours(page).locator('[part=heading]').allTextContents()).toEqual([
      'Closest matches',
    ]);
    expect(await ours(page).locator('[aria-selected=true]').count()).toBe(0);
  });

  test('for several slips comes after a pause, and runs once it is chosen', async () => {
    const page = await open(button('Export sales orders') + button('Print labels'));
    await search(page, 'exprot slaes odrers');
    await expect.poll(() => titles(page)).toEqual(['Export sales orders']);
    expect(await axeFindings(page)).toEqual([]);
    await shot(page, 'palette-weak');
    for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await did(page)).toBe('Export sales orders');
  });
});

test('the empty palette has recents, favourites and main actions first, and furniture last', async () => {
  const page =
    await open(`<a href="#main">Skip to main content</a><nav><a href="/stock">Stock</a> <a href="/logout">Sign out</a></nav>
    <main id="main"><h1>Orders</h1>${['Delete all', 'New order', 'Print', 'Post'].map(button).join('')}</main>`);
  await run(page, 'post');
  await search(page, 'stock');
  await page.keyboard.press('Alt+Enter');
  await shot(page, 'palette-actions');
  await answer(page, 'favourites');
  await page.reload();
  await search(page, '');
  expect((await titles(page)).slice(0, 4)).toEqual(['Post', 'Stock', 'New order', 'Print']);
  await page.keyboard.press('End');
  expect(await activeTitle(page)).toBe('Sign out');
});

test('a link opens in a new tab and is copied, and any result takes an alias', async () => {
  site.file('/buyers', html('<h1>Buyers</h1>'));
  const page = await open(`<a href="/buyers?access_token=x">Buyers</a>${button('Post')}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const act = async (query, action) => {
    await search(page, query);
    await page.keyboard.press('Alt+Enter');
    await answer(page, action);
  };
  await act('buyers', 'copy');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`${site.url()}/buyers`);
  await act('post', 'alias');
  await ours(page).getByLabel('Alias in the palette').fill('ost');
  await page.keyboard.press('Enter');
  await run(page, 'ost');
  expect(await did(page)).toBe('Post');
  await search(page, 'buyers');
  const [tab] = await Promise.all([
    page.context().waitForEvent('page'),
    page.keyboard.press('Control+Enter'),
  ]);
  await tab.waitForURL('**/buyers?*');
  expect(page.url()).not.toContain('buyers');
});

test('the last command is repeated with its answers, and on the next page if it took none', async () => {
  const page = await open(button('Post'));
  await page.evaluate(() => {
    const execute = ({ days }) => window.did.push(days);
    ctrlk.commands.register({ id: 'remind', title: 'Remind', params: [{ name: 'days' }], execute });
  });
  await run(page, 'remind', '14');
  await run(page, 'repeat last');
  await run(page, 'post');
  expect(await did(page)).toBe('14,14,Post');
  await page.reload();
  await run(page, 'repeat last');
  expect(await did(page)).toBe('Post');
});

test('prefixes narrow the palette, and ? lists them', async () => {
  const page = await open(
    `${TABLE}<a href="/b">Buyer list</a>${button('Buyer report')}${button('Pay #77')}<label>Buyer note <input></label>`,
  );
  const found = async (query) => {
    await ours(page).getByRole('combobox').fill(query);
    return titles(page);
  };
  await search(page, '?');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type('buyer');
  expect(await titles(page)).toEqual(['Buyer report']);
  expect(await found('@buyer')).toEqual(['Buyer', 'Buyer note']);
  expect(await found('#buyer')).toEqual(['Buyer list']);
  expect(await found('#77')).toEqual(['Pay #77']);
});

test('a setting is found by its value', async () => {
  const page = await open('');
  await run(page, 'dark');
  expect([await page.evaluate(() => ctrlk.options.theme), await notices(page)]).toEqual([
    'dark',
    ['Theme: Dark'],
  ]);
});

test('the first opening points to Help, which lists only what can act here', async () => {
  const page = await open(`<a href="/manual">Help</a>${TABLE}`);
  const tip = () => ours(page).locator('[part=state]').textContent();
  await search(page, '');
  expect(await tip()).toContain('Type ? and press Enter');
  await answer(page, '?');
  expect(await ours(page).locator('h3').allTextContents()).toEqual([
    'On any page',
    'On this list',
    'To do work again',
  ]);
  expect(await axeFindings(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await search(page, '');
  expect(await tip()).toBe('');
});

test('typing in Help narrows it, and Enter runs the first', async () => {
  const page = await open(TABLE);
  await run(page, '?');
  await page.keyboard.type('dens');
  expect(await ours(page).locator('.topic > :first-child').allTextContents()).toEqual([
    'Next density',
  ]);
  await page.keyboard.press('Enter');
  expect(await notices(page)).toEqual([expect.stringContaining('Density')]);
});

test.each([
  ['en', 'german', 'Language: Deutsch'],
  ['en', 'deutsch', 'Language: Deutsch'],
  ['fr', 'allemand', 'Langue: Deutsch'],
  ['fr', 'japanese', 'Langue: 日本語'],
  ['ar', 'الألمانية', 'اللغة: Deutsch'],
  ['ar', 'language english', 'اللغة: English'],
  ['ar', 'language', expect.stringMatching(/^اللغة: /)],
  ['de', 'dark theme', expect.stringMatching(/: Dunkel$/)],
  ['nl', 'dutch', 'Language: Nederlands'],
])('in %s, “%s” finds its setting', async (locale, query, title) => {
  const page = await open('');
  await page.evaluate((tag) => void ctrlk.init({ locale: tag }), locale);
  await search(page, query);
  expect(await activeTitle(page)).toEqual(title);
});

test('the launcher is there only if asked for, and opens the palette', async () => {
  const page = await open('');
  expect(await ours(page).count()).toBe(0);
  await page.evaluate(() => void ctrlk.init({ launcher: true }));
  await ours(page).getByRole('button', { name: 'Search' }).click();
  expect(await isPickerOpen(page)).toBe(true);
});

test('with no server, following is offered only while another tab broadcasts', async () => {
  const page = await open('');
  const isOffered = () =>
    page.evaluate(() => ctrlk.commands.list().some(({ id }) => id === 'share.follow'));
  const other = await open('', { beside: page });
  expect(await isOffered()).toBe(false);
  await other.evaluate(() => ctrlk.share.startBroadcast());
  await expect.poll(isOffered).toBe(true);
  await other.reload();
  await ours(other).locator('[part~=live]').waitFor();
  await expect.poll(isOffered).toBe(true);
  await other.goto('about:blank');
  await expect.poll(isOffered).toBe(false);
});

test('Alt+N goes to an empty field of a record before it leaves the record', async () => {
  site.file('/record', (url) =>
    html(
      `<h1 data-ctrlk-record="${url.searchParams.get('id')}">Order</h1><form><label>Code <input id="code"></label></form>`,
    ),
  );
  const page = await site.goto('/record?id=SO-1');
  await page.evaluate(() => ctrlk.session.setBatch(['SO-1', 'SO-2']));
  await page.keyboard.press('Alt+n');
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('code');
  await page.click('h1');
  for (const key of ['Alt+r', 'Alt+n']) await page.keyboard.press(key);
  await page.waitForURL('**/record?id=SO-2');
});
