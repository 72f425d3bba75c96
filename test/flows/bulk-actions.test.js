import { expect, test } from 'vitest';
import { html, notices, ours, run, SPLIT, useBrowser } from '../support/browser.js';
import { linkedPages, orders, scriptedPages } from '../support/paged-list.js';

const site = useBrowser();

const TEN = orders(10);
const selected = (page) =>
  expect.poll(() =>
    page.evaluate(() => [...ctrlk.selection.getSelected()].sort().join()).catch(() => 'loading'),
  );
const said = (page) => expect.poll(() => notices(page).catch(() => []));
const go = (page, text) =>
  Promise.all([page.waitForEvent('load'), page.getByText(text, { exact: true }).click()]);

/** `sent` gets the action and keys of each request that has any. */
async function openList(options) {
  const sent = [];
  const list = (url) => {
    const { searchParams: query } = url;
    if (query.has('ids')) sent.push(`${query.get('do')} ${query.getAll('ids').sort()}`);
    return linkedPages(url, TEN, { form: 'action="/orders"', ...options });
  };
  return { sent, page: await site.goto(site.file('/orders', list)) };
}
async function tickOnTwoPages(page) {
  await page.check('#b2');
  await run(page, 'keep selection across pages');
  await go(page, '2');
  await page.check('#b6');
}

test('a named set is acted on whole, from a page that has none of it, in a new tab', async () => {
  const { page, sent } = await openList();
  await tickOnTwoPages(page);
  await run(page, 'save selection as a set', 'Late');
  const later = await site.goto('/orders?page=3', { beside: page });
  await run(later, 'load a selection set', 'Late');
  await later.selectOption('select', 'Hold');
  await go(later, 'Go');
  expect(sent).toEqual(['Hold 2,6']);
  await selected(later).toBe('');
});

test('the rows that a form left out are named, stay selected, and get the same action', async () => {
  const { page, sent } = await openList({ head: SPLIT });
  await page.evaluate(async () => (await ctrlk.load()).selection.select('SO-109'));
  await page.check('#b1');
  await page.selectOption('select', 'Ship');
  await go(page, 'Go');
  await said(page).toEqual([
    'The page sent only its own rows. Selected rows left out: 1. Still selected: SO-109',
  ]);
  await run(page, 'do the same');
  await expect.poll(() => sent).toEqual(['Ship 1', 'Ship 9']);
});

test.each([
  ['a link back', 'Back to the list', 'SO-102,SO-106'],
  ['a button that says no', 'Cancel', 'SO-102,SO-106'],
  ['yes', 'Yes', ''],
])('after the app’s own question is answered with %s', async (_, answer, left) => {
  site.file('/ask', ({ searchParams }) =>
    html(`<form action="/orders">${searchParams.getAll('ids').map((key) => `<input type="hidden" name="sure" value="${key}">`)}
      <button>Yes</button><button>Cancel</button></form><a href="/orders">Back to the list</a>`),
  );
  const { page } = await openList({ form: 'action="/ask"' });
  await tickOnTwoPages(page);
  await go(page, 'Go');
  await go(page, answer);
  await selected(page).toBe(left);
});

test('a script that reads the form gets the other pages’ rows, though that is not promised', async () => {
  const pairs = `[...this.elements].filter((each) => each.type !== 'checkbox' || each.checked).map((each) => [each.name, each.value])`;
  const { page, sent } = await openList({
    form: `action="/orders" onsubmit="fetch('?' + new URLSearchParams(${pairs})).then((r) => r.text()); return false"`,
  });
  await tickOnTwoPages(page);
  await expect
    .poll(() => ours(page).locator('[part~=selection] .detail').textContent())
    .toBe('1 not on this page · An action may take the rows of all pages, or only these');
  await page.getByText('Go', { exact: true }).click();
  await selected(page).toBe('SO-106');
  expect([sent, await notices(page), await page.locator('[type=hidden]').count()]).toEqual([
    ['None 2,6'],
    [],
    0,
  ]);
});

test('in a scripted list, Cancel drops no row, and Delete is repeated up to the app’s question', async () => {
  const page = await site.goto(site.file('/orders', scriptedPages(TEN)));
  const answer = async (text) => {
    await page.getByText(text, { exact: true }).click();
  };
  await page.check('#b2');
  await run(page, 'keep selection across pages');
  await page.click('#next');
  await page.check('#b6');
  await answer('Delete');
  await answer('Cancel');
  await expect.poll(() => page.isChecked('#b6')).toBe(true);
  await selected(page).toBe('SO-102,SO-106');
  await answer('Delete');
  await answer('Yes');
  await said(page).toEqual([
    'The action may have missed selected rows on other pages: 1. Still selected: SO-102',
  ]);
  await run(page, 'do the same');
  await page.getByText('Yes').waitFor();
  expect(await page.evaluate(() => window.deleted)).toEqual([6]);
  await answer('Yes');
  await selected(page).toBe('');
  expect(await page.evaluate(() => window.deleted)).toEqual([6, 2]);
});
