import { expect, test } from 'vitest';
import { notices, run, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();

const row = (id, order) =>
  `<tr data-ctrlk-row="${id}"><td><input type="checkbox" value="${id}"><td><a href="#${id}">${order}</a><td>Acme`;

async function openList() {
  const page = await site.open(
    `<table><thead><tr><th><th>Order<th>Buyer<tbody>${row(7, 'SO-107')}${row(8, 'SO-108')}${row(9, 'SO-109')}</table>`,
  );
  await page.focus('text=SO-108');
  return page;
}

test('an entry names the record that was marked or selected', async () => {
  const page = await openList();
  await run(page, 'toggle reviewed');
  await page.focus('text=SO-109');
  await page.evaluate(() => ctrlk.commands.execute('selection.toggleRow'));
  await run(page, 'show history');
  await expect
    .poll(() => titles(page))
    .toEqual([expect.stringMatching(/: SO-109$/), 'Toggle reviewed: SO-108', 'The start']);
});

test('an undo restores a review mark that has changed since, and a redo sets it again', async () => {
  const page = await openList();
  const isReviewed = () => page.evaluate(() => ctrlk.session.isReviewed('8'));
  await run(page, 'toggle reviewed');
  expect(await isReviewed()).toBe(true);
  await page.evaluate(() => ctrlk.session.unmarkReviewed('8'));
  await page.keyboard.press('Control+z');
  await expect.poll(() => notices(page)).toContain('Undid “Toggle reviewed: SO-108”.');
  expect(await isReviewed()).toBe(false);
  await page.keyboard.press('Control+y');
  await expect.poll(isReviewed).toBe(true);
});
