import { expect, test } from 'vitest';
import {
  answer,
  axeFindings,
  html,
  notices,
  ours,
  run,
  titles,
  useBrowser,
} from '../support/browser.js';

const site = useBrowser();
const table = (id, extra = '') =>
  `<table id="${id}"><thead><tr><th>Name<th>City<th>Total</thead><tbody><tr><td>Ana<td>Rome<td>5<tr><td>Ben<td>Oslo<td>6${extra}</table>`;
const CONTROLS =
  '<label>Region <input name="region" data-ctrlk-view></label><input type="password" name="secret" data-ctrlk-view aria-label="Key" value="hunter2">';
const shown = (page, id) => page.locator(`#${id} th:visible`).allTextContents();
const slots = (page) =>
  page.evaluate(() => ctrlk.views.getSlots().map(({ slot, name }) => `${slot} ${name}`));

test('views are saved, renamed, overwritten, deleted and brought back from the palette', async () => {
  const page = await site.open(table('a'));
  await page.evaluate(() => ctrlk.views.setMaxViews(2));
  for (const name of ['One', 'Two', 'Three']) await run(page, 'save view', name);
  expect(await notices(page)).toContain(
    'Removed “One”, the least recently used: a screen keeps 2 views.',
  );
  expect(await axeFindings(page)).toEqual([]);
  await run(page, 'delete view', 'two');
  await run(page, 'bring back one');
  await run(page, 'rename view', 'three', 'Four');
  await run(page, 'hide column', 'city');
  await run(page, 'overwrite view', 'four');
  await run(page, 'show all columns');
  expect(await slots(page)).toEqual(['1 Four', '2 One']);
  await run(page, 'four');
  expect(await shown(page, 'a')).toEqual(['Name', 'Total']);
});

test('a key with nothing to do is left to the browser', async () => {
  const page = await site.open('');
  await page.evaluate(() =>
    addEventListener('keydown', (event) =>
      setTimeout(() => (window.taken ||= event.defaultPrevented)),
    ),
  );
  for (const key of ['Control+3', 'Control+g', 'Control+ArrowRight', 'F2'])
    await page.keyboard.press(key);
  expect(
    await page.evaluate(() => new Promise((done) => setTimeout(() => done(window.taken)))),
  ).toBe(false);
});

test("commands act on the table last used, until the app's adapter takes over", async () => {
  const page = await site.open(table('a') + table('b'));
  await page.click('#b td');
  await run(page, 'hide column', 'city');
  await run(page, 'select this row');
  expect([await shown(page, 'a'), await shown(page, 'b')]).toEqual([
    ['Name', 'City', 'Total'],
    ['Name', 'Total'],
  ]);
  expect(await page.locator('#b [data-ctrlk-selected]').textContent()).toContain('Ana');
  await page.click('#a td');
  expect(await page.evaluate(() => ctrlk.selection.count())).toBe(0);
  await page.evaluate(() =>
    ctrlk.views.setGridAdapter({ captureState: () => 'mine', restoreState() {} }),
  );
  expect(await page.evaluate(() => ctrlk.views.capture())).toEqual({
    density: null,
    'grid:default': 'mine',
  });
});

test('hiding a column narrows cells that span it, and destroy leaves the table as it was', async () => {
  const page = await site.open(
    table(
      'a',
      '<tr><td rowspan="2">Cy<td>Bern<td>7<tr><td>Graz<td>8<tfoot><tr><td colspan="2">Sum<td>26',
    ),
  );
  const before = await page.innerHTML('body');
  await run(page, 'hide column', 'city');
  await run(page, 'select all rows');
  expect(await page.locator('td:visible').allTextContents()).toEqual([
    'Ana',
    '5',
    'Ben',
    '6',
    'Cy',
    '7',
    '8',
    'Sum',
    '26',
  ]);
  expect(await page.getAttribute('tfoot td', 'colspan')).toBe('1');
  await page.evaluate(() => ctrlk.destroy());
  expect(await page.innerHTML('body')).toBe(before);
});

test('profiles and selection sets are in the palette, and are remembered', async () => {
  const page = await site.open(table('a'));
  await run(page, 'hide column', 'city');
  await run(page, 'save column profile', 'Money');
  await run(page, 'select rows that', 'oslo');
  await run(page, 'save selection', 'North');
  await page.reload();
  await run(page, 'apply column profile', 'money');
  await run(page, 'select all rows');
  await run(page, 'subtract', 'north');
  expect([
    await shown(page, 'a'),
    await page.evaluate(() => [...ctrlk.selection.getSelected()]),
  ]).toEqual([['Name', 'Total'], ['Ana|Rome|5']]);
  await page.keyboard.press('Control+g');
  expect(await titles(page)).toEqual(['Name', 'City', 'Total']);
  expect(await axeFindings(page)).toEqual([]);
});

test('a link pasted into an open tab applies, holds no private value, and can be taken back', async () => {
  const page = await site.open(CONTROLS + table('a'), {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.fill('[name=region]', 'South');
  expect(JSON.stringify(await page.evaluate(() => ctrlk.views.capture()))).not.toContain('hunter2');
  await run(page, 'share under a name', '<i>Monday');
  await expect.poll(() => notices(page)).toEqual(['Copied a link to this view.']);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.fill('[name=region]', 'North');
  await page.goto(link);
  await expect.poll(() => notices(page)).toEqual(['Showing the shared view “<i>Monday”.']);
  expect([await page.inputValue('[name=region]'), page.url().includes('#')]).toEqual([
    'South',
    false,
  ]);
  await ours(page).getByRole('button', { name: 'Go back to my view' }).click();
  expect(await page.inputValue('[name=region]')).toBe('North');
});

test('with no clipboard the link is shown, selected', async () => {
  const page = await site.open('', {
    before: () => Object.defineProperty(navigator, 'clipboard', {}),
  });
  await page.keyboard.press('Control+Shift+s');
  const field = ours(page).getByRole('textbox');
  expect(
    await field.evaluate((input) => input.value.slice(input.selectionStart, input.selectionEnd)),
  ).toContain('#ctrlk=');
  expect(await axeFindings(page)).toEqual([]);
});

test('a link outlasts a sign-in redirect, and waits for a table that appears later', async () => {
  site.file('/sign-in', html('<a href="/app" onclick="sessionStorage.user = 1">Sign in</a>', ''));
  site.file(
    '/app',
    html(
      `<script>if (!sessionStorage.user) location.replace('/sign-in'); else setTimeout(() => document.body.innerHTML = '${table('a')}', 300)</script>`,
    ),
  );
  const sender = await site.goto('/app', { before: () => (sessionStorage.user = 1) });
  await sender.waitForSelector('table');
  await run(sender, 'hide column', 'city');
  const page = await site.open('');
  await page.goto(await sender.evaluate(() => ctrlk.share.createLink()), { waitUntil: 'commit' });
  await page.click('text=Sign in');
  await expect.poll(() => shown(page, 'a')).toEqual(['Name', 'Total']);
});

test('a screen is saved as it is left, and reopens that way once the user asks for it', async () => {
  const page = await site.open(table('a') + CONTROLS);
  const region = () => page.getByLabel('Region').inputValue();
  await run(page, 'hide column', 'city');
  await page.getByLabel('Region').fill('north');
  await page.reload();
  await page.reload();
  // A hidden column comes back by itself.
  await expect.poll(() => shown(page, 'a')).toEqual(['Name', 'Total']);
  expect(await region()).toBe('');
  await run(page, 'restore my last');
  await run(page, 'always reopen');
  await page.reload();
  await expect.poll(region).toBe('north');
});

test("the app's chips are removed by pointer and key, floating or mounted", async () => {
  const page = await site.open('<div id="bar"></div>');
  await page.evaluate(() => {
    window.removed = [];
    for (const key of ['a', 'b', 'c'])
      ctrlk.filters.addFilter(key, `<b>${key}`, () => window.removed.push(key));
    ctrlk.filters.addFilter('stuck', 'Stuck', () => JSON.parse('{'));
  });
  expect(await axeFindings(page)).toEqual([]);
  await ours(page).getByRole('button', { name: 'Remove filter: <b>a' }).click();
  await page.evaluate(() => void ctrlk.filters.mount(document.querySelector('#bar')));
  await page.locator('#bar button').first().focus();
  for (let press = 0; press < 3; press++) await answer(page, '');
  expect(await page.evaluate(() => [window.removed, ctrlk.filters.getActive()])).toEqual([
    ['a', 'b', 'c'],
    ['stuck'],
  ]);
  expect(await ours(page).locator('[part~=filters]').count()).toBe(0);
});
