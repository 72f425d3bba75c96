import { expect, test } from 'vitest';
import { notices, ours, run, useBrowser } from '../support/browser.js';

const site = useBrowser();

test("the demo's tip works", async () => {
  const page = await site.goto('/');
  await run(page, 'eso');
  expect(await page.textContent('#status')).toBe('Done: Export sales orders');
  await run(page, 'edit cafe');
  expect(await page.textContent('#status')).toBe('Done: Edit SO-10433');
});

test('density survives a reload and reaches another tab', async () => {
  const page = await site.goto('/');
  const other = await site.goto('/', { beside: page });
  const rowHeight = async (tab) => (await tab.locator('tbody tr').first().boundingBox()).height;
  const own = await rowHeight(page);
  await run(page, 'density compact');
  await page.reload();
  expect(await rowHeight(page)).toBeLessThan(own);
  await expect.poll(() => rowHeight(other)).toBeLessThan(own);
});

test("the example plugin's settings are in the dialog, and its hook refuses a command", async () => {
  const page = await site.goto('/');
  await run(page, 'settings');
  await ours(page).getByRole('checkbox', { name: 'Safe mode' }).check();
  for (const typed of ['7', '0'])
    await ours(page).getByRole('spinbutton', { name: 'Saved views' }).fill(typed);
  expect(await ours(page).locator('.problem').textContent()).toBe('Type 1 or more.');
  expect(await page.evaluate(() => ctrlk.views.getMaxViews())).toBe(5);
  await ours(page).getByRole('combobox', { name: 'Language' }).selectOption('Deutsch');
  await page.keyboard.press('Escape');
  await run(page, 'hold cafe');
  expect([await page.textContent('#status'), await notices(page)]).toEqual([
    '',
    [expect.stringContaining('Der sichere Modus hat „Hold')],
  ]);
});
