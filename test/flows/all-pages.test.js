import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPLETE, html, notices, ours, run, SPLIT, useBrowser } from '../support/browser.js';
import { table } from '../support/drawn-lists.js';
import { linkedPages, orders, scriptedPages } from '../support/paged-list.js';

const site = useBrowser();

const TEN = orders(10);
const NAMES = TEN.map(({ key }) => `SO-${100 + key}`);
const openLinked = (query = '', all = TEN) =>
  site.goto(site.file('/orders', (url) => linkedPages(url, all, { head: SPLIT })) + query);
const openScripted = (options) => site.goto(site.file('/orders', scriptedPages(TEN, options)));
/** The page may be loading. */
const said = (page) => expect.poll(() => notices(page).catch(() => []));
const drawn = (page) => page.locator('td a').allTextContents();

async function exported(page, title) {
  const [download] = await Promise.all([page.waitForEvent('download'), run(page, title)]);
  const [header, ...lines] = readFileSync(await download.path(), 'utf8').split('\r\n');
  expect(header).toContain('"Order","Buyer","Total"');
  return lines.map((line) => /SO-\d+/.exec(line)?.[0]);
}

test('CSV says how much it has, and then takes all pages of links and comes back with the ticks', async () => {
  const page = await openLinked('?page=2');
  await page.check('#b6');
  expect(await exported(page, 'export grid as csv')).toEqual(NAMES.slice(4, 8));
  await said(page).toEqual(['The file has 4 of 10 rows: only those that the page has loaded.']);
  expect(await exported(page, 'take all pages')).toEqual(NAMES);
  await said(page).toEqual(['Rows in the file: 10']);
  expect([page.url().split('?')[1], await page.isChecked('#b6')]).toEqual(['page=2', true]);
});

test('a list of one page is not said to have more', async () => {
  const page = await openLinked('', orders(3));
  await run(page, 'sum of column', 'Total');
  await said(page).toEqual(['“Total”: count 3, sum 6,003, average 2,001.']);
});

test('a pager of two buttons is turned back to the first page, and then to where it was', async () => {
  const page = await openScripted();
  await page.click('#next');
  await expect.poll(() => drawn(page)).toEqual(NAMES.slice(4, 8));
  expect(await exported(page, 'export all pages')).toEqual(NAMES);
  await said(page).toEqual(['Rows in the file: 10']);
  expect(await drawn(page)).toEqual(NAMES.slice(4, 8));
});

test('"Load more" is known for more rows, and each is taken once', async () => {
  const page = await openScripted({ loadsMore: true });
  await run(page, 'sum of column', 'Total');
  await said(page).toEqual([
    '“Total”: count 4, sum 10,005, average 2,501.25. Rows covered: 4. The list may have more.',
  ]);
  await run(page, 'take all pages');
  await said(page).toEqual(['“Total”: count 10, sum 55,027.5, average 5,502.75.']);
});

test('rows found on all pages are summed, and go to the form’s action', async () => {
  site.file('/done', html(''));
  const page = await openLinked();
  await run(page, 'select rows that contain', 'Birch');
  await said(page).toEqual(['This covers 4 of the list’s 10 rows.']);
  await run(page, 'take all pages');
  const status = () => ours(page).locator('[part~=selection] span').allTextContents();
  await expect
    .poll(() => status().catch(() => []))
    .toEqual(['3 selected', '2 not on this page · An action will take the rows of all pages']);
  await run(page, 'sum of column over all', 'Total');
  await said(page).toEqual([
    '“Total”: count 3, sum 15,007.5, average 5,002.5. This covers 3 of the 3 selected rows.',
  ]);
  await Promise.all([page.waitForURL('**/done?*'), page.getByText('Go', { exact: true }).click()]);
  expect(new URL(page.url()).searchParams.getAll('ids')).toEqual(['2', '5', '8']);
});

test('a review of all pages opens a record that is on another', async () => {
  site.file('/order/5', html('<h1>SO-105</h1>'));
  const page = await openLinked();
  await run(page, 'review the rows of all pages');
  const progress = () => ours(page).locator('[part~=review] .text').allTextContents();
  await expect.poll(() => progress().catch(() => [])).toEqual(['0 of 10 reviewed']);
  await page.evaluate(
    (ids) => ids.forEach((id) => ctrlk.session.markReviewed(id)),
    NAMES.slice(0, 4),
  );
  await Promise.all([page.waitForURL('**/order/5'), page.keyboard.press('Alt+n')]);
  expect(await page.textContent('h1')).toBe('SO-105');
});

test('Escape goes back to where the user was, and takes nothing', async () => {
  const page = await site.goto(site.file('/orders', scriptedPages(orders(600))));
  await run(page, 'select the rows of all pages');
  await expect.poll(async () => (await drawn(page))[0]).not.toBe('SO-101');
  await page.keyboard.press('Escape');
  await said(page).toEqual(['Stopped before the last page. Nothing was taken.']);
  expect([(await drawn(page))[0], await page.evaluate(() => ctrlk.selection.count())]).toEqual([
    'SO-101',
    0,
  ]);
});

test('a pager that skips a page is not taken for the whole list', async () => {
  const skipping = (url) => linkedPages(url, TEN, { head: SPLIT }).replace('?page=2', '?page=3');
  const page = await site.goto(site.file('/orders', skipping));
  expect(await exported(page, 'export all pages')).toHaveLength(6);
  await said(page).toEqual(['This covers 6 of the list’s 10 rows.']);
});

test('a page that asks to sign in ends it, and no file is made of a part', async () => {
  const ending = (url) =>
    url.search ? html('<input type="password">', SPLIT) : linkedPages(url, TEN, { head: SPLIT });
  const page = await site.goto(site.file('/orders', ending));
  const files = [];
  page.on('download', (file) => files.push(file));
  await run(page, 'export all pages');
  await said(page).toEqual(['Stopped before the last page. Nothing was taken.']);
  expect(files).toEqual([]);
});

test('each page of a list that draws only the rows in sight is scrolled through', async () => {
  const page = await site.open(
    `<div id="box" style="height: 200px; overflow: auto"><div id="room" style="height: 1250px; position: relative">
      <table id="list" style="position: absolute"><thead><tr><th>Order<th>Buyer<th>Total<tbody></table></div></div>
    <nav aria-label="Pagination"><button id="back">Previous</button><button id="on">Next</button></nav>
    <script>
      let page = 0;
      function draw() {
        const first = Math.min(32, Math.floor(box.scrollTop / 30));
        list.style.top = first * 30 + 'px';
        list.tBodies[0].innerHTML = Array.from({ length: 8 }, (_, at) =>
          '<tr style="height: 28px"><td>SO-' + (101 + page * 40 + first + at) + '<td>Acme<td>5').join('');
        [back.disabled, on.disabled] = [page === 0, page === 1];
      }
      box.onscroll = draw;
      back.onclick = () => draw(page--);
      on.onclick = () => draw(page++);
      draw();
    </script>`,
    { head: COMPLETE },
  );
  expect(await exported(page, 'export all pages')).toEqual(
    Array.from({ length: 80 }, (_, at) => `SO-${101 + at}`),
  );
});

/** Four rows a page, counted from 0 in the address, with whatever `linksOf` gives below them. */
function openUnmarked(query, linksOf) {
  const path = site.file('/plain', ({ searchParams }) => {
    const at = Number(searchParams.get('page'));
    const rows = NAMES.slice(at * 4, at * 4 + 4).map((name) => [name, 'Acme', '5']);
    return html(`${table(['Order', 'Buyer', 'Total'], rows)}<p>${linksOf(at)}</p>`, COMPLETE);
  });
  return site.goto(path + query);
}

test('numbers that link to the same page are a pager, though nothing calls them one', async () => {
  const page = await openUnmarked('?page=1', (at) =>
    [0, 1, 2]
      .map((each) => (each === at ? each + 1 : `<a href="?page=${each}">${each + 1}</a>`))
      .join(' '),
  );
  expect(await exported(page, 'export all pages')).toEqual(NAMES);
});

test('a later page with no way back is not taken for the first', async () => {
  const page = await openUnmarked('?page=2', () => '');
  await run(page, 'sum of column over all pages', 'Total');
  await said(page).toEqual([expect.stringContaining('Rows covered: 2. The list may have more.')]);
});
