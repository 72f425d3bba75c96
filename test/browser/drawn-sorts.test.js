import { expect, test } from 'vitest';
import { html, notices, COMPLETE, run, SCRIPT, useBrowser } from '../support/browser.js';
import { columnTexts, command, table } from '../support/drawn-lists.js';

const site = useBrowser({}, COMPLETE);
const ROWS = [
  ['B', '9'],
  ['C', '1,200'],
  ['A', '30'],
];
const said = (page) => expect.poll(() => notices(page).catch(() => []));
/** A page's own script, which puts its rows in the order of their names. */
const SORT = `function sortRows(way) {
  const body = document.querySelector('tbody');
  body.append(...[...body.rows].sort((a, b) => way * a.textContent.localeCompare(b.textContent)));
}`;

test('a plain link in a header sorts, and the next page says which way', async () => {
  const list = table(['<a href="?by=name">Name</a>', 'Sum'], ROWS);
  const page = await site.goto(
    site.file(
      '/linked',
      html(`${list}<script>${SORT} if (location.search) sortRows(-1)</script>`, COMPLETE),
    ),
  );
  await command(page, 'grid.sort', { column: 'Name' });
  await said(page).toEqual(['Sorted by “Name”, descending.']);
});

test('a header that claims a sort which the rows lack is not believed', async () => {
  const page = await site.open(
    `${table(['Name', 'Sum'], ROWS)}<script>for (const th of document.querySelectorAll('th')) { th.ariaSort = 'none'; th.onclick = () => (th.ariaSort = 'ascending'); }</script>`,
  );
  await command(page, 'grid.sort', { column: 'Sum' });
  await said(page).toEqual(['The list could not be sorted as asked.']);
  expect(await columnTexts(page, 1)).toEqual(['B', 'C', 'A']);
});

test('where the arrow is a picture, the rows say the way, and a view brings it back with its search', async () => {
  const titles = ['Name', 'Sum'].map(
    (title) => `<span class="sortable">${title}<img src=""></span>`,
  );
  const page =
    await site.open(`<form><input placeholder="Search"><button>Search</button></form>${table(titles, ROWS)}<script>${SORT}
    let way = -1;
    document.querySelector('th').onclick = () => {
      document.querySelector('img').src = 'data:,' + (way = -way);
      setTimeout(sortRows, 200, way);
    };
    document.forms[0].onsubmit = () => (document.querySelector('td').parentNode.remove(), false);
  </script>`);
  await page.fill('input', 'not B');
  await page.press('input', 'Enter');
  for (const way of ['ascending', 'descending']) {
    await command(page, 'grid.sort', { column: 'Name' });
    await said(page).toEqual([`Sorted by “Name”, ${way}.`]);
  }
  await page.evaluate(() => void ctrlk.views.save('Last first'));
  await page.reload();
  await page.evaluate(() => void ctrlk.views.load('Last first'));
  await expect
    .poll(async () => [await page.getAttribute('img', 'src'), await columnTexts(page, 1)])
    .toEqual(['data:,-1', ['C', 'A']]);
});

test('a header’s word on the way counts over repeated words that are alphabetical by chance', async () => {
  const rows = (...words) => words.map((word, at) => [word, `SO-${word.length}${at}`]);
  const list = (way, ...words) =>
    table([`<a class="sort ${way}" href="?by=rank">Rank</a>`, 'Order'], rows(...words));
  const page = await site.goto(
    site.file('/ranked', ({ search }) =>
      html(
        search
          ? list('desc', 'Immediate', 'Immediate', 'Urgent', 'Urgent')
          : list('', 'Low', 'Urgent', 'Low', 'High'),
        COMPLETE,
      ),
    ),
  );
  await command(page, 'grid.sort', { column: 'Rank' });
  await said(page).toEqual(['Sorted by “Rank”, descending.']);
});

test('in the single file too, a view holds a sort whose arrow is a picture', async () => {
  const header = `<span style="cursor: pointer" onclick="sortRows(-1); this.lastChild.src = 'data:,down'">Name<img alt=""></span>`;
  const page = await site.open(
    `<style>th { cursor: pointer }</style>${table([header, 'Sum'], ROWS)}<script>${SORT}</script>`,
    { head: SCRIPT },
  );
  await page.getByText('Name').click();
  await run(page, 'save view', 'Last first');
  await page.reload();
  await run(page, 'load view', 'Last first');
  await expect.poll(() => columnTexts(page, 1)).toEqual(['C', 'B', 'A']);
});
