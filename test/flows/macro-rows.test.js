import { beforeEach, expect, test } from 'vitest';
import { axeFindings, html, notices, ours, run, useBrowser } from '../support/browser.js';
import { record, shot } from '../support/macros.js';

const site = useBrowser();
const PAGE_SIZE = 3;
/** The server's own state: each save in turn, and the orders that it refuses to save. */
let saves;
let locked;

beforeEach(() => {
  [saves, locked] = [[], new Set()];
});

function list(url) {
  const first = (Number(url.searchParams.get('page') ?? 1) - 1) * PAGE_SIZE + 1;
  const rows = [first, first + 1, first + 2].map(
    (key) =>
      `<tr><td><input type="checkbox" name="ids" value="${key}"><td><a href="/order?key=${key}">SO-10${key}</a><td>Acme`,
  );
  return `<form method="post"><table><thead><tr><th><input type="checkbox" aria-label="All"><th>Order<th>Buyer<tbody>${rows.join('')}</table></form>
    <nav class="pagination"><a href="/orders?page=1">1</a> <a href="/orders?page=2">2</a></nav>`;
}

const form = (key, complaint = '') =>
  `<h1>SO-10${key}</h1><form action="/save"><p class="error">${complaint}</p><input type="hidden" name="key" value="${key}">
    <label>Status <select name="status"><option>Open<option>Held</select></label> <button>Save</button></form>`;

site.file('/orders', (url) => html(list(url)));
site.file('/order', (url) => html(form(url.searchParams.get('key'))));
site.file('/save', ({ searchParams }) => {
  const key = searchParams.get('key');
  if (locked.has(key)) return html(form(key, 'This order cannot be changed.'));
  saves.push(`${key} ${searchParams.get('status')}`);
  return html('<p>Saved.</p>');
});

/** Records on order 1, and starts a run over 2 and 3 of the first page and 5 of the second. */
async function startRun() {
  const page = await site.goto('/orders');
  const andLoad = (selector) => Promise.all([page.waitForEvent('load'), page.click(selector)]);
  await record(page, 'Routine', async () => {
    await andLoad('text=SO-101');
    await page.selectOption('select', 'Held');
    await andLoad('text=Save');
  });
  saves.length = 0;
  await page.goto(`${site.url()}/orders`);
  for (const key of [2, 3]) await page.check(`[value="${key}"]`);
  await run(page, 'keep selection across pages');
  await andLoad('.pagination >> text=2');
  await page.check('[value="5"]');
  await run(page, 'run a macro for each', 'Routine');
  return page;
}
const said = (page) => notices(page).then(String, () => '');

test('“open, set, save” runs for each selected row, across page loads and pages of the list', async () => {
  const page = await startRun();
  await expect.poll(() => said(page)).toContain('Done (3): SO-102, SO-103, SO-105.');
  expect(saves).toEqual(['2 Held', '3 Held', '5 Held']);
});

test('a run reports where it stopped, and goes on after a reload with no row done twice', async () => {
  locked.add('3');
  const page = await startRun();
  await expect
    .poll(() => said(page))
    .toMatch(
      /Done \(1\): SO-102\. Failed \(1\): SO-103 .*cannot be changed.* Not reached \(1\): SO-105/,
    );
  await shot(page, 'macro-report');
  await run(page, 'show the report');
  expect(await axeFindings(page)).toEqual([]);
  await shot(page, 'macro-report-sheet');
  await page.goto(`${site.url()}/orders`);
  locked.clear();
  await page.reload();
  await ours(page).getByRole('button', { name: 'Go on' }).click();
  await expect.poll(() => said(page)).toContain('Done (3): SO-102, SO-103, SO-105.');
  expect(saves).toEqual(['2 Held', '3 Held', '5 Held']);
});

test('the row that failed can be skipped, and stays in the report', async () => {
  locked.add('3');
  const page = await startRun();
  await ours(page).getByRole('button', { name: 'Skip this row' }).click();
  await expect.poll(() => said(page)).toContain('Done (2): SO-102, SO-105. Failed (1): SO-103');
  expect(saves).toEqual(['2 Held', '5 Held']);
});
