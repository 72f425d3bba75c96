import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPLETE, notices, run, SCRIPT, useBrowser } from '../support/browser.js';
import { play, record } from '../support/macros.js';

const site = useBrowser();
const APP = readFileSync(new URL('../support/icon-app.html', import.meta.url), 'utf8');

function open(script = COMPLETE) {
  site.file('/saved', 'true');
  return site.goto(site.file('/orders', APP + script));
}
const numbers = async (page) => String(await page.locator('td:nth-child(2)').allTextContents());
const statuses = (page) => page.evaluate('String(orders.map(({ status }) => status))');
const tick = (page, number) =>
  page.locator('tr', { hasText: number }).getByRole('checkbox').click();

function recordHolding(page, save) {
  return record(page, 'Routine', async () => {
    await page.getByText('SO-1').click();
    await page.click('input');
    await page.getByText('Held').click();
    await save();
    await page.getByText('Item updated').waitFor();
  });
}

test.each([
  ['its icon', SCRIPT, (page) => page.click('header button')],
  ['Ctrl+S', COMPLETE, (page) => page.keyboard.press('Control+s')],
])(
  'a macro that saves by %s opens each ticked row and sets its select',
  async (_, script, save) => {
    const page = await open(script);
    await recordHolding(page, () => save(page));
    for (const number of ['SO-2', 'SO-3']) await tick(page, number);
    await run(page, 'each selected row', 'Routine');
    await expect
      .poll(() => page.evaluate(() => ctrlk.macros.getReport()?.done), { timeout: 30_000 })
      .toEqual(['SO-2', 'SO-3']);
    expect(await statuses(page)).toBe('Held,Held,Held,Held');
  },
);

test('a link that says disabled="false" is offered by its icon', async () => {
  const page = await open(SCRIPT);
  await run(page, 'add');
  expect(await page.textContent('h1')).toBe('New order');
});

test('a column is sorted through its title’s menu, in each way', async () => {
  const page = await open();
  await run(page, 'sort by column', 'Amount');
  await expect.poll(() => notices(page)).toEqual(['Sorted by “Amount”, ascending.']);
  expect(await numbers(page)).toBe('SO-2,SO-4,SO-1,SO-3');
  await run(page, 'sort by column', 'Amount');
  await expect.poll(() => notices(page)).toEqual(['Sorted by “Amount”, descending.']);
  expect([await numbers(page), await page.locator('.popper').count()]).toEqual([
    'SO-3,SO-1,SO-4,SO-2',
    0,
  ]);
});

test('a folded search box beside the main part filters the list, and comes back from a view', async () => {
  const page = await open();
  await run(page, 'filter by column', 'Status', 'Open');
  await expect.poll(() => notices(page)).toEqual(['Filtered “Status” by “Open”.']);
  await run(page, 'save view', 'Open ones');
  await page.reload();
  expect(await numbers(page)).toBe('SO-1,SO-2,SO-3,SO-4');
  await page.keyboard.press('Control+1');
  await expect.poll(() => numbers(page)).toBe('SO-1,SO-3');
});

test('one line sets a select that has no ARIA, and opens a row that has no link', async () => {
  const page = await open();
  await page.getByText('SO-1').click();
  await run(page, 'status held');
  await expect.poll(() => page.inputValue('input')).toBe('Held');
  await page.reload();
  await run(page, 'SO-3');
  await expect.poll(() => page.textContent('h1')).toBe('SO-3');
});

test('a choice from a list that does not come is never left out as a notice', async () => {
  const page = await open(SCRIPT);
  await page.getByText('SO-1').click();
  await page.evaluate('offer($("h1"), ["Urgent", "Later"], () => {})');
  await record(page, 'Routine', async () => {
    await page.getByText('Urgent').click();
    await page.click('header button');
    await page.getByText('Item updated').waitFor();
  });
  await page.getByText('SO-2').click();
  expect(await play(page)).toContain('Urgent');
  expect(await page.textContent('h1')).toBe('SO-2');
});
