import { expect, test } from 'vitest';
import { html, notices, ours, run, search, titles, useBrowser } from '../support/browser.js';
import { orderList } from '../support/order-list.js';

const site = useBrowser();

/** The list sends its form by GET, so the address that follows holds what was sent. */
function openList({ extra = '', form = 'action="/done"', ...options } = {}) {
  site.file('/done', html('<a href="/orders">Orders</a>'));
  return site.goto(
    site.file('/orders', (url) => html(orderList(url, { form, ...options }) + extra)),
  );
}
const ticked = (page) =>
  page.locator('td :checked').evaluateAll((all) => all.map(({ id }) => id).join());
const status = async (page) =>
  (await ours(page).locator('[part~=selection] span').allTextContents()).join(' | ');
const selected = (page) => page.evaluate(() => [...ctrlk.selection.getSelected()].sort().join());
const select = (page, ...ids) => page.evaluate((all) => ctrlk.selection.select(all), ids);
const go = (page, text) =>
  Promise.all([page.waitForEvent('load'), page.getByText(text, { exact: true }).click()]);
async function send(page) {
  await go(page, 'Delete');
  return new URL(page.url()).searchParams.getAll('ids').sort().join();
}

test('ticks by hand are followed, draw nothing, and are only offered afterwards', async () => {
  const page = await openList();
  await page.check('#b1');
  await page.check('#b2');
  expect(await selected(page)).toBe('SO-101,SO-102');
  expect(await page.locator('ctrlk-root, [data-ctrlk-selected]').count()).toBe(0);
  expect(await send(page)).toBe('1,2');
  await go(page, 'Orders');
  await page.getByText('SO-103').click();
  expect([await ticked(page), await selected(page)]).toEqual(['', '']);
  await run(page, 'bring back my last selection');
  expect(await ticked(page)).toBe('b1,b2');
});

test('a selection made through CtrlK lasts in its tab, says what is elsewhere, and outlasts the form only there', async () => {
  const page = await openList();
  await run(page, 'select rows that contain', 'Acme');
  await go(page, 'page=2');
  await page.check('#b5');
  await expect
    .poll(() => status(page))
    .toBe('3 selected | 2 not on this page · An action will take only this page');
  await go(page, 'buyer=Acme');
  await expect.poll(() => ticked(page)).toBe('b1,b4');
  await page.reload();
  await expect.poll(() => ticked(page)).toBe('b1,b4');
  expect(await selected(await site.goto('/orders', { beside: page }))).toBe('');
  expect(await send(page)).toBe('1,4');
  await go(page, 'Orders');
  expect([await selected(page), await ticked(page)]).toEqual(['SO-105', '']);
});

test('kept across pages, a plain form sends the rows of every page, once', async () => {
  const page = await openList();
  await page.check('#b1');
  await page.check('#b2');
  await run(page, 'keep selection across pages');
  await page.uncheck('#b1');
  await go(page, 'page=3');
  await page.check('#b9');
  await expect
    .poll(() => status(page))
    .toBe('2 selected | 1 not on this page · An action will take the rows of all pages');
  expect(await send(page)).toBe('2,9');
  await page.goBack();
  await go(page, 'page=1');
  await page.check('#b3');
  expect(await send(page)).toBe('3');
});

test('unticking the last row of one page by hand keeps the other pages', async () => {
  const page = await openList();
  await select(page, 'SO-101', 'SO-105');
  await page.uncheck('#b1');
  await go(page, 'page=2');
  await expect.poll(() => ticked(page)).toBe('b5');
});

test.each([
  ['values that are places', { boxValue: (_, at) => at + 1 }, '2'],
  ['boxes with no value', { boxValue: () => '' }, ''],
])(
  'with %s, it says that the action takes only this page, and it does',
  async (_, options, sent) => {
    const page = await openList(options);
    await page.check('#b1');
    await run(page, 'keep selection across pages');
    await go(page, 'page=2');
    await page.check('#b6');
    await expect.poll(() => status(page)).toContain('An action will take only this page');
    expect(await send(page)).toBe(sent);
  },
);

const UNTICK = `document.querySelectorAll('td input').forEach((box) => (box.checked = false))`;
const REDRAW = `const body = document.querySelector('tbody'); body.innerHTML = body.innerHTML`;
test.each([
  ['unticks its boxes with no event', UNTICK],
  ['clicks its boxes', `document.querySelectorAll('td :checked').forEach((box) => box.click())`],

  ['draws the same rows anew', `setTimeout(() => { ${REDRAW} }, 50)`],
  ['loads the page again', 'location.reload()'],
  [
    'submits the form by script',
    `document.forms[0].action = '/orders'; document.forms[0].submit()`,
  ],
])('only the rows of other pages stay selected when a button of the app %s', async (_, code) => {
  const page = await openList({ extra: `<button id="app" onclick="${code}">Go</button>` });
  await select(page, 'SO-101', 'SO-102', 'SO-105');
  await page.click('#app');
  await expect.poll(() => selected(page).catch(() => 'loading')).toBe('SO-105');
  expect(await notices(page)).toEqual([expect.stringContaining('Still selected: SO-105')]);
});

test.each([
  ['resets its form', 'Go', 'document.forms[0].reset()'],
  ['is named for clearing it', 'Deselect all', UNTICK],
])(
  'a kept selection ends, on other pages too, when a button of the app %s',
  async (_, name, code) => {
    const page = await openList({ extra: `<button id="app" onclick="${code}">${name}</button>` });
    await select(page, 'SO-101', 'SO-102', 'SO-105');
    await page.click('#app');
    await expect.poll(() => selected(page)).toBe('');
    await page.goto(`${site.url()}/orders?page=2`);
    expect([await selected(page), await ticked(page), await status(page)]).toEqual(['', '', '']);
  },
);

test('it outlasts rows that are drawn anew by themselves, and a submit that the page calls off', async () => {
  const page = await openList({ form: 'action="/done" onsubmit="return false"' });
  await select(page, 'SO-101', 'SO-105');
  await page.evaluate(REDRAW);
  await expect.poll(() => ticked(page)).toBe('b1');
  await page.getByText('Delete').click();
  await go(page, 'page=2');
  await expect.poll(() => ticked(page)).toBe('b5');
});

test('the rows that a script leaves out of a form are told, and stay selected', async () => {
  const page = await openList({
    form: `action="/done" onsubmit="fetch('/done').then((r) => r.text()); return false"`,
  });
  await page.check('#b1');
  await run(page, 'keep selection across pages');
  await go(page, 'page=2');
  await page.check('#b5');
  await page.getByText('Delete').click();
  await expect
    .poll(() => notices(page))
    .toEqual([
      'The page sent only its own rows. Selected rows left out: 1. Still selected: SO-101',
    ]);
  expect(await selected(page)).toBe('SO-101,SO-105');
});

test('a row whose box is disabled is not counted', async () => {
  const page = await openList({ extra: '<script>b2.disabled = true</script>' });
  await run(page, 'select all rows');
  await expect.poll(() => status(page)).toBe('3 selected');
});

const LISTS = { orders: ['Order', 'Buyer', 'Total'], staff: ['Number', 'Job', 'Desk'] };
const table = (list) =>
  `<thead><tr><th><input type="checkbox" aria-label="All"><th>${LISTS[list].join('<th>')}<tbody><tr><td><input type="checkbox" id="b1"><td>N1<td>a<td>b`;
const own = (page) =>
  page.evaluate(() => [
    ctrlk.views.list().length,
    ctrlk.columns.getBookmarks().length,
    ctrlk.selection.count(),
  ]);
const arrange = (page) =>
  page.evaluate(() => {
    ctrlk.selection.select('N1');
    ctrlk.columns.bookmark('Buyer');
    ctrlk.views.save('Mine');
  });

test.each(['list', 'page', 'x7'])(
  'two lists at one path, told apart by "%s", share nothing',
  async (name) => {
    site.file('/app', (url) => html(`<table>${table(url.searchParams.get(name))}</table>`));
    const page = await site.goto(`/app?${name}=orders`);
    await arrange(page);
    await page.goto(`${site.url()}/app?${name}=staff`);
    expect([await own(page), await ticked(page)]).toEqual([[0, 0, 0], '']);
    await page.goto(`${site.url()}/app?${name}=orders&p=2&status=open`);
    expect([await own(page), await ticked(page)]).toEqual([[1, 1, 1], 'b1']);
  },
);

test('nor do two lists that one table shows in turn', async () => {
  const page = await site.goto(
    `${site.file('/app', html(`<table>${table('orders')}</table>`))}?list=orders`,
  );
  const show = (list) =>
    page.evaluate(
      ([name, rows]) => {
        history.pushState(null, '', `?list=${name}`);
        document.querySelector('table').innerHTML = rows;
      },
      [list, table(list)],
    );
  await arrange(page);
  await show('staff');
  expect([await own(page), await ticked(page)]).toEqual([[0, 0, 0], '']);
  await show('orders');
  expect([await own(page), await ticked(page)]).toEqual([[1, 1, 1], 'b1']);
});

test('what was stored for the whole path opens on each of its lists, and what is saved there now does not', async () => {
  const view = {
    name: 'Old',
    scope: '/app',
    description: '',
    slot: 1,
    state: {},
    savedAt: 1,
    usedAt: 1,
  };
  const stored = {
    'ctrlk:default::views:/app%0AOld': JSON.stringify({ v: 1, data: view }),
    'ctrlk:default::selection:/app%0Atable': '{"v":1,"data":["N1"]}',
    'ctrlk:default::bookmarks:/app%0Atable': '{"v":1,"data":["Buyer"]}',
  };
  const page = await site.goto(site.file('/app', html(`<table>${table('orders')}</table>`)));
  await page.evaluate((records) => {
    Object.assign(localStorage, records);
    ctrlk.views.load('Old');
    ctrlk.views.save('New');
  }, stored);
  await page.goto(`${site.url()}/app?list=orders`);
  expect(await own(page)).toEqual([1, 1, 0]);
  await search(page, 'bring back');
  expect((await titles(page))[0]).toBe('Bring back my last selection');
  expect(await page.evaluate(() => [ctrlk.views.delete('Old'), ctrlk.views.has('Old')])).toEqual([
    true,
    false,
  ]);
});

test('rows that are numbered anew on each page are known by their checkboxes', async () => {
  const numbered = (url) => {
    let at = 0;
    return html(
      orderList(url, { form: 'action="/done"', boxValue: (key) => key + 100 }).replaceAll(
        '<tr><td>',
        () => `<tr id="row_${at++}"><td>`,
      ),
    );
  };
  site.file('/done', html(''));
  const page = await site.goto(site.file('/orders', numbered));
  await page.check('#b2');
  await run(page, 'keep selection across pages');
  await go(page, 'page=2');
  await page.check('#b7');
  expect(await send(page)).toBe('102,107');
});

test('a form into which the page copies the ticks ends it too', async () => {
  const copy = `this.all.value = [...document.querySelectorAll('td :checked')].map((box) => box.value)`;
  const page = await openList({
    extra: `<form action="/done" onsubmit="${copy}"><input type="hidden" name="all"><button>Archive</button></form>`,
  });
  await select(page, 'SO-101', 'SO-102');
  await go(page, 'Archive');
  await go(page, 'Orders');
  expect([await selected(page), await ticked(page)]).toEqual(['', '']);
});

test('a search that finds the same rows keeps it, and a filter that hides kept rows is warned of', async () => {
  const page = await openList({ extra: '<form action="/orders"><button>Search</button></form>' });
  await page.check('#b2');
  await run(page, 'keep selection across pages');
  await go(page, 'Search');
  await expect.poll(() => ticked(page)).toBe('b2');
  await go(page, 'buyer=Acme');
  await expect.poll(() => status(page)).toContain('may skip those outside this filter');
});

test('a command that selects nothing leaves later ticks to the page', async () => {
  const page = await openList();
  await run(page, 'select rows that contain', 'Nobody');
  await page.check('#b2');
  await go(page, 'page=2');
  await go(page, 'page=1');
  expect([await selected(page), await ticked(page)]).toEqual(['', '']);
});

async function sendFromTwoPages(options) {
  const page = await openList(options);
  await run(page, 'keep selection across');
  await page.check('#b1');
  await go(page, 'page=2');
  await page.check('#b5');
  await go(page, 'Delete');
  const sent = [...new URL(page.url()).searchParams].filter(([name]) => name !== 'reason');
  await go(page, 'Orders');
  return { page, sent: [...new Set(sent.map((pair) => pair.join('=')))].sort() };
}

test('boxes that are named after their keys send the rows of every page', async () => {
  const { page, sent } = await sendFromTwoPages({ boxName: (key) => `ids[${key}]` });
  expect(sent).toEqual(['ids[1]=1', 'ids[5]=5']);
  expect([await selected(page), await notices(page)]).toEqual(['', []]);
});

test('a row that the app has sent by itself is not said to be left out', async () => {
  const { page, sent } = await sendFromTwoPages({
    boxName: (key) => `row${key}`,
    form: `action="/done" onsubmit="this.insertAdjacentHTML('beforeend', '<input type=hidden name=row1 value=1>')"`,
  });
  expect(sent).toEqual(['row1=1', 'row5=5']);
  await expect.poll(() => notices(page)).toEqual([expect.stringContaining('may have missed')]);
});
