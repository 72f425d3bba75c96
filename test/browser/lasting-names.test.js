import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import desk from '../fixtures/desk-v1.json';
import {
  answer,
  html,
  notices,
  ours,
  run,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';

const site = useBrowser();
const DESK = readFileSync(new URL('../fixtures/desk-page.html', import.meta.url), 'utf8');
let body = DESK;
site.file('/desk', () => html(body));
const openDesk = (options) => {
  body = DESK;
  return site.goto('/desk#app/model/order;name=%22Orders%22', options);
};
const become = (page, change) => {
  body = change(DESK);
  return page.reload();
};
const pressed = (page) => page.evaluate(() => window.pressed.splice(0));
const STORED = `if (!localStorage.length) Object.assign(localStorage, ${JSON.stringify(desk.storage)})`;

async function giveKey(page, query, key) {
  await search(page, query);
  await page.keyboard.press('Alt+Enter');
  await answer(page, 'key');
  for (const each of [key, 'Enter']) await page.keyboard.press(each);
}

test('each control is listed once, under its own name and its record or heading', async () => {
  const page = await openDesk();
  const listed = await page.evaluate(() =>
    ctrlk.commands.list().flatMap(({ element, title }) => (element?.dataset.n ? title : [])),
  );
  expect(listed).toEqual([
    'Orders',
    'Add New · Orders',
    'Parts',
    'Add New · Parts',
    'Edit',
    'Log time',
    'Watch',
    'Save',
    'More',
    'Clerk A',
    'Delete · Clerk A',
    'Clerk B',
    'Delete · Clerk B',
    'Part',
    'Select · Bolts',
    'Bolts',
    'Copy · Bolts',
    'Trash · Bolts',
    'Birch',
    'Select · Nuts',
    'Nuts',
    'Copy · Nuts',
    'Trash · Nuts',
  ]);
});

test.each(Object.entries(desk.ids))('every id of %s still presses its control', async (_, ids) => {
  const page = await openDesk();
  for (const [id, name] of Object.entries(ids)) {
    if (id.startsWith('menu:')) await page.reload();
    await page.evaluate((each) => ctrlk.commands.execute(each), id);
    expect((await pressed(page)).at(-1), id).toBe(name);
  }
});

test('the keys, alias, star, view, set and macro that ec0a6f7 stored all work', async () => {
  const page = await openDesk({ before: STORED });
  for (const key of ['Alt+u', 'Alt+y']) await page.keyboard.press(key);
  await run(page, 'zz');
  await page.keyboard.press('Alt+p');
  await expect
    .poll(() => page.evaluate(() => window.pressed))
    .toEqual(['edit', 'copy-42', 'time', 'more', 'print']);
  await pressed(page);
  await search(page, '');
  expect((await titles(page)).filter((title) => title === 'Log time')).toHaveLength(1);
  expect(await ours(page).getByText('Favourites').count()).toBe(1);
  await page.keyboard.press('Escape');
  await page.evaluate(() => ctrlk.macros.play('Chores'));
  expect(await pressed(page)).toEqual(['edit', 'save', 'drop-b', 'copy-42']);
  expect(await page.evaluate(() => [...ctrlk.selection.loadSet('Late')])).toEqual(['line-42']);
  await page.keyboard.press('Control+1');
  await expect.poll(() => page.getByText('Maker').isVisible()).toBe(false);
  // Once used, the old id has a description, and no longer rests on its neighbours.
  await become(page, (text) => text.replaceAll('>Watch<', '>Unwatch<'));
  await page.keyboard.press('Alt+u');
  expect((await pressed(page)).at(-1)).toBe('edit');
});

test('a key follows its control when a look-alike appears, and never goes to another record’s', async () => {
  const page = await openDesk();
  await giveKey(page, 'save', 'Alt+u');
  await giveKey(page, 'delete clerk b', 'Alt+y');
  await become(
    page,
    (text) =>
      `${text.replace(/<li><a data-n="ben".*?<\/li>/, '')}<h2>Notes</h2><button data-n="other">Save</button>`,
  );
  for (const key of ['Alt+u', 'Alt+y']) await page.keyboard.press(key);
  expect(await pressed(page)).toEqual(['save']);
  expect(await notices(page)).toEqual(['“Delete · Clerk B” failed: It is not on this page now.']);
  await become(page, (text) => text.replace('data-n="save"', 'disabled'));
  await page.keyboard.press('Alt+u');
  expect(await notices(page)).toEqual(['“Save” failed: It is disabled now.']);
});

test('on another screen the key is the page’s, and the sheet and the file have its title', async () => {
  const page = await openDesk({ before: STORED });
  await giveKey(page, 'copy bolts', 'Alt+i');
  await page.goto(
    site.url() +
      site.file('/other', html('<script>onkeyup = () => (window.isHeard = true)</script>')),
  );
  await page.keyboard.press('Alt+i');
  expect(await notices(page)).toEqual([]);
  await page.keyboard.press('Control+/');
  const rows = await ours(page).locator('[part=binding] > :first-child').allTextContents();
  expect(rows).toEqual(expect.arrayContaining(['Copy · Bolts', 'Log time', 'More › Print']));
  expect(rows.filter((row) => row.includes('page:'))).toEqual([]);
  const { targets } = JSON.parse(await page.evaluate(() => ctrlk.keymap.export()));
  expect(targets['page:link:copy@bolts'].title).toBe('Copy · Bolts');
});

test('a key on a visited screen, or on a link of the navigation, works from every page', async () => {
  const screen = (path, name, more = '') =>
    site.file(path, html(`<h1>${name}</h1>${more}`).replace('>Test<', `>${name}<`));
  const page = await site.goto(screen('/stock', 'Stock'));
  await page.goto(site.url() + screen('/start', 'Start', '<nav><a href="/bills">Bills</a></nav>'));
  screen('/bills', 'Bills', '<a href="/stock">Stock</a>');
  await giveKey(page, 'stock', 'Alt+u');
  await giveKey(page, 'bills', 'Alt+y');
  await run(page, 'forget visited');
  for (const [key, path] of [
    ['Alt+u', 'stock'],
    ['Alt+y', 'bills'],
    ['Alt+u', 'stock'],
  ]) {
    await page.keyboard.press(key);
    await page.waitForURL(`**/${path}`);
  }
});
