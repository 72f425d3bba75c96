import { expect, test } from 'vitest';
import { activeTitle, html, ours, run, search, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();
const found = (page, field = 'title') =>
  page.evaluate(
    (name) =>
      ctrlk.commands
        .list()
        .filter(({ element }) => element)
        .map((each) => each[name]),
    field,
  );
const rows = (names) =>
  `<table>${names.map((name) => `<tr><td>${name}<td><button onclick="window.hit='${name}'">Edit</button>`).join('')}</table>`;

test('each kind of control does what a user would do with it', async () => {
  const page =
    await site.open(`<a href="#there">Reports</a><label><input type="checkbox"> Urgent</label><label>Due date <input id="due"></label>
    <div role="tab" onmousedown="this.ariaSelected = true">History</div><h2>Totals</h2><div onclick="window.hit = 'div'">Legacy</div>`);
  for (const query of ['reports', 'urgent', 'history', 'legacy', 'totals']) await run(page, query);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Totals');
  await run(page, 'due');
  await page.keyboard.type('May');
  const state = () => [
    location.hash,
    document.querySelector('input').checked,
    document.querySelector('[role=tab]').ariaSelected,
    window.hit,
    document.querySelector('#due').value,
    document.querySelector('h2').hasAttribute('tabindex'),
  ];
  expect(await page.evaluate(state)).toEqual(['#there', true, 'true', 'div', 'May', false]);
});

test('titles are readable', async () => {
  const page =
    await site.open(`<button>\uf0c7 Save</button><button><i class="fa fa-fw fa-trash-o"></i></button><button title="Refresh">\uf021</button>
    <button><span class="material-icons">send</span>Post</button><button></button><button><u>P</u>rint</button>
    <a href="#">Inbox <span class="badge">4</span></a><a href="#"><div>Two</div><div>lines</div></a><button><img alt="Help"></button>
    <table><tr><td>Postcode: *<td><input value="secret"></table><label>Country <select><option>Chad</select></label><input type="submit" value="Send">`);
  expect(await found(page)).toEqual([
    'Save',
    'Delete',
    'Refresh',
    'Post',
    'Print',
    'Inbox',
    'Two lines',
    'Help',
    'Postcode',
    'Country',
    'Send',
  ]);
});

test('look-alikes are told apart by row, section, or at last by number', async () => {
  const page =
    await site.open(`${rows(['Acme', 'Bolt'])}<fieldset><legend>Billing</legend><label>City <input></label></fieldset>
    <fieldset><legend>Shipping</legend><label>City <input></label></fieldset><ul><li>Milk <button>Drop</button><li>Eggs <button>Drop</button></ul><p><button>More</button><button>More</button>`);
  expect(await found(page)).toEqual([
    'Edit · Acme',
    'Edit · Bolt',
    'City · Billing',
    'City · Shipping',
    'Drop · Milk',
    'Drop · Eggs',
    'More',
    'More (2)',
  ]);
});

test('collapsed navigation is offered, and nothing else that is hidden, disabled or ignored', async () => {
  const page =
    await site.open(`<nav><ul style="display:none"><li><a href="#a">Collapsed</a><li hidden><a href="#b">Withheld</a><li><button>Closed</button></ul></nav>
    <div hidden><nav><a href="#c">Other screen</a></nav></div><a hidden href="#d">Hidden</a><button style="visibility:hidden">Invisible</button>
    <fieldset disabled><button>Disabled</button></fieldset><button aria-disabled="true">Aria</button><p inert><button>Inert</button></p><p data-ctrlk-ignore><button>Ignored</button>`);
  expect(await found(page)).toEqual(['Navigation', 'Collapsed']);
});

test('controls in shadow roots and frames are found and run', async () => {
  site.file('/framed', html('<button onclick="top.hit = 1">Framed</button>', ''));
  const page = await site.open(
    '<div><template shadowrootmode="open"><button><slot></slot></button></template>Slotted</div><iframe src="/framed"></iframe>',
  );
  expect(await found(page)).toEqual(['Slotted', 'Framed']);
  await search(page, 'framed');
  const [ring, button] = await Promise.all([
    ours(page).locator('[part=outline]').boundingBox(),
    page.frameLocator('iframe').locator('button').boundingBox(),
  ]);
  expect([ring.x + 3, ring.y + 3]).toEqual([button.x, button.y]);
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.hit)).toBe(1);
});

test('markup gives a title, id, category, keywords and a key that needs no palette', async () => {
  const page = await site.open(
    '<span data-ctrlk="Approve claim" data-ctrlk-id="approve" data-ctrlk-category="Claims" data-ctrlk-keywords="accept, ok" data-ctrlk-shortcut="Alt+A" onclick="window.hit = 1">✓</span>',
  );
  await page.keyboard.press('Alt+a');
  expect(await page.evaluate(() => [window.hit, ctrlk.commands.search('accept')[0]])).toMatchObject(
    [1, { id: 'approve', title: 'Approve claim', category: 'Claims' }],
  );
  await page.evaluate(() => document.querySelector('span').remove());
  expect(
    await page.evaluate(() => ctrlk.keys.list().some(({ commandId }) => commandId === 'approve')),
  ).toBe(false);
});

test('ids survive a reload, another row order and a filter, in any script', async () => {
  const page = await site.open(
    `${rows(['Acme', '東京', 'Москва'])}<button>保存</button><button>削除</button>`,
  );
  const ids = await found(page, 'id');
  expect(ids).toEqual([
    'page:button:edit@acme',
    'page:button:edit@東京',
    'page:button:edit@москва',
    'page:button:保存',
    'page:button:削除',
  ]);
  for (const names of [['Москва', 'New', '東京'], ['東京']]) {
    const other = await site.open(rows(names));
    expect(
      await other.evaluate(
        ([gone, id]) => (ctrlk.commands.execute(id), [window.hit, ctrlk.commands.has(gone)]),
        ids,
      ),
    ).toEqual(['東京', false]);
  }
});

test('the open palette follows a re-render, and keeps its highlight', async () => {
  const page = await site.open(`<div>${rows(['Acme', 'Bolt'])}</div>`);
  await search(page, 'edit ·');
  for (let row = 0; row < 2; row++) await page.keyboard.press('ArrowDown');
  await page.evaluate(
    (markup) => (document.querySelector('div').innerHTML = markup),
    rows(['Aaron', 'Acme', 'Bolt']),
  );
  await expect.poll(() => titles(page)).toContain('Edit · Aaron');
  expect(await activeTitle(page)).toBe('Edit · Bolt');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.hit)).toBe('Bolt');
});

test('the page scrolls to show what Enter will press, and back on Escape', async () => {
  const page = await site.open('<div style="height:3000px"></div><button>Far away</button>');
  await search(page, 'far');
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(2000);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a changing page is not read until somebody asks; the hook and stop apply', async () => {
  const page = await site.open('<button>Keep</button>');
  const reads = await page.evaluate(async () => {
    let count = 0;
    ctrlk.hooks.add(
      'discovery:command',
      (command) => (count++, command.title === 'Keep' ? { ...command, title: 'Kept' } : null),
    );
    ctrlk.commands.list();
    for (let n = 0; n < 20; n++) {
      document.body.append(Object.assign(document.createElement('button'), { textContent: 'New' }));
      await new Promise((done) => setTimeout(done));
    }
    return count;
  });
  expect([reads, await found(page)]).toEqual([1, ['Kept']]);
  await page.evaluate(() => ctrlk.discovery.stop());
  expect(await found(page)).toEqual(['Kept']);
});

test('after stop(), what was found stays, and only rescan() finds more', async () => {
  const page = await site.open('<button>Post</button>');
  await page.evaluate(() => {
    ctrlk.discovery.stop();
    document.body.insertAdjacentHTML('beforeend', '<button>Void</button>');
  });
  expect(await found(page)).toEqual(['Post']);
  await page.evaluate(() => void ctrlk.discovery.rescan());
  expect(await found(page)).toEqual(['Post', 'Void']);
});

test("a lone control's id is its row's, and leaves out cells that change", async () => {
  const table = (body) => `<table><thead><tr><th>Order<th>Seen<th></thead>${body}</table>`;
  const row = (order, seen) => `<tr><td>${order}<td>${seen}<td><button>Delete</button>`;
  expect(await found(await site.open(table(row('SO-1', '2 min ago'))), 'id')).toEqual([
    'page:button:delete@so-1',
  ]);
  expect(
    await found(await site.open(table(row('SO-2', 'now') + row('SO-1', '9 min ago'))), 'id'),
  ).toEqual(['page:button:delete@so-2', 'page:button:delete@so-1']);
});

test('private text, unlabelled checkboxes and a field named "children" are handled', async () => {
  const page =
    await site.open(`<table><tr data-ctrlk-private><td>111-22<td><button>Edit</button><tr><td>Ana <a href="#">Drop</a><td><button>Edit</button>
    <tr><td><input type="checkbox"><td>Ben <a href="#">Drop</a></table><form><input name="children"><button>Book</button><button>Book</button></form>
    <input id="skin" type="checkbox" style="display:none"><label for="skin">Skinned</label>`);
  expect(await found(page)).toEqual([
    'Edit',
    'Drop · Ana',
    'Edit · Ana',
    'Ben',
    'Drop · Ben',
    'Children',
    'Book',
    'Book (2)',
    'Skinned',
  ]);
});

test('a wrapper presses the link inside it, and a markup key keeps to its scope', async () => {
  const panel = (name) =>
    `<p data-ctrlk-scope="${name}"><button id="${name}" data-ctrlk-shortcut="Alt+S" onclick="window.hit = this.id">Save ${name}</button>`;
  const page = await site.open(
    `<div role="tab"><a role="presentation" href="#billing">Billing</a></div>${panel('a')}${panel('b')}`,
  );
  await run(page, 'billing');
  await page.focus('#a');
  await page.keyboard.press('Alt+s');
  expect(await page.evaluate(() => [location.hash, window.hit])).toEqual(['#billing', 'a']);
});

test('what needs the focus is still offered: an open popover, and a when that reads activeElement', async () => {
  const page = await site.open(
    '<button popovertarget="menu">More</button><div id="menu" popover><button onclick="window.hit = 1">Archive</button></div>',
  );
  await page.evaluate(() =>
    ctrlk.commands.register({
      id: 'a',
      title: 'Argue',
      when: () => document.activeElement.matches('button'),
      execute() {},
    }),
  );
  await page.click('text=More');
  await search(page, 'ar');
  expect((await titles(page)).slice(0, 2)).toEqual(['Argue', 'Archive']);
});
