import { expect, test } from 'vitest';
import { notices, run, search, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();
const LOG = `<script>window.did = []; addEventListener('click', ({ target }) => target.dataset.n && did.push(target.dataset.n))</script>`;
const open = (style, body) => site.open(`<style>${style}</style>${body}${LOG}`);
const did = (page) => () => page.evaluate(() => window.did);
const offers = (page, query) => () =>
  page.evaluate((text) => ctrlk.commands.search(text).map(({ title }) => title), query);
const table = (cell) =>
  `<table><thead><tr><th>Order<th>Buyer</thead><tbody>${['SO-1', 'SO-2'].map((name) => `<tr id="${name}"><td>${name}<td>${cell(name)}`).join('')}</table>`;

test('a closed menu behind a modal dialog offers nothing', async () => {
  const page = await open(
    '',
    `<div><button aria-haspopup="menu">Actions</button><div role="menu" hidden><a role="menuitem" href="#">Archive order</a></div></div>
    <div id="box" role="dialog" aria-modal="true" hidden><button>Post</button></div>`,
  );
  expect(await offers(page, 'archive order')()).toEqual(['Actions › Archive order']);
  await page.evaluate(() => (window.box.hidden = false));
  await expect.poll(offers(page, 'archive order')).toEqual([]);
});

test('a menu with no roles is opened by its “…”, which it names', async () => {
  const page = await open(
    '.a { cursor: pointer } .b { display: none; position: absolute } .on .b { display: block }',
    `<span><span class="a" title="Actions" onclick="this.parentElement.className = 'on'">…</span><div class="b"><a href="#" data-n="copy">Copy link</a> <a href="#" hidden>Purge</a></div></span>`,
  );
  expect(await offers(page, 'purge')()).toEqual([]);
  await search(page, 'copy link');
  expect((await titles(page))[0]).toBe('Actions › Copy link');
  await page.keyboard.press('Enter');
  await expect.poll(did(page)).toEqual(['copy']);
  expect(await page.getByText('Copy link').first().isVisible()).toBe(true);
});

test.each([
  ['a style sheet', '.m:hover div { display: block }', ''],
  ['a script', '', `onmouseover="this.lastChild.style.display = 'block'"`],
])(
  'a menu that %s shows under the pointer is run, and its title is not pressed',
  async (_, rule, script) => {
    const page = await open(
      `.m div { display: none; position: absolute } ${rule}`,
      `<div class="m" ${script}><a href="/tools" data-n="title">Tools</a><div><button data-n="stock">Count stock</button></div></div>`,
    );
    await run(page, 'count stock');
    await expect.poll(did(page)).toEqual(['stock']);
  },
);

test('a hidden box after a button that acts is no menu, and one that never shows is not pressed', async () => {
  const page = await open(
    'div { display: none; position: absolute }',
    '<section><button data-n="delete">Delete</button><div><button>Yes please</button></div></section><section><b>Admin</b><div><button data-n="reset">Rebuild</button></div></section>',
  );
  expect(await offers(page, 'yes please')()).toEqual([]);
  await page.evaluate(() => void ctrlk.init({ macroTimeout: 300 }));
  await run(page, 'rebuild');
  await expect
    .poll(() => notices(page))
    .toEqual(['“Admin › Rebuild” failed: The menu does not offer “Rebuild”.']);
  expect(await did(page)()).toEqual([]);
});

test.each([
  'td button { visibility: hidden } tr:hover button { visibility: visible }',
  'tr:not(:hover) button { display: none }',
  'td button { opacity: 0; pointer-events: none } tr { @media (min-width: 1px) { &:hover button { opacity: 1 } } }',
])('a row’s button is offered that shows by %s', async (style) => {
  const page = await open(
    style,
    table(
      (name) =>
        `<button data-n="${name}">Archive</button> <button style="display: none">Unlock</button>`,
    ),
  );
  await run(page, 'archive so-2');
  expect([await did(page)(), await offers(page, 'unlock')()]).toEqual([['SO-2'], []]);
});

test('a button that a script draws in the row under the pointer is known for every row once it has been seen', async () => {
  const page = await open(
    '',
    `${table(() => 'Acme')}<script>for (const row of document.querySelectorAll('tbody tr')) {
    row.onmouseenter = () => row.lastChild.insertAdjacentHTML('beforeend', '<button data-n="' + row.id + '">Archive</button>');
    row.onmouseleave = () => row.querySelector('button').remove();
  }</script>`,
  );
  await page.hover('#SO-1 td');
  await page.waitForFunction(() =>
    Object.keys(localStorage).some((key) => key.includes('seen-menus')),
  );
  await page.mouse.move(600, 600);
  await run(page, 'archive so-2');
  await expect.poll(did(page)).toEqual(['SO-2']);
});

const DRAWN = `<script>function show({ clientX, clientY }, name) {
  document.querySelector('#menu')?.remove();
  document.body.insertAdjacentHTML('beforeend', '<div id="menu" onclick="this.remove()"><div data-n="hold ' + name + '">Put on hold</div><div>Print</div></div>');
  Object.assign(menu.style, { left: clientX + 'px', top: clientY + 'px' });
}</script>`;
const FLOATS = '#menu { position: fixed; width: 150px; background: white; cursor: pointer }';

test.each([
  ['a “…” button', 'More › Put on hold · SO-2 · Acme', (page) => page.click('#SO-1 button')],
  [
    'the right button',
    'Context menu › Put on hold · SO-2 · Acme',
    (page) => page.click('#SO-1 button', { button: 'right' }),
  ],
])(
  'a menu with no roles that %s draws is remembered under its own name',
  async (_, title, openMenu) => {
    const page = await open(
      FLOATS,
      `${table((name) => `Acme <button aria-label="More" onclick="show(event, '${name}')">⋮</button>`)}${DRAWN}
    <script>oncontextmenu = (event) => (show(event, event.target.closest('tr').id), false)</script>`,
    );
    await openMenu(page);
    await page.waitForFunction(() =>
      Object.keys(localStorage).some((key) => key.includes('seen-menus')),
    );
    await page.reload();
    expect(
      (await offers(page, 'put on hold so-2')()).filter((each) => each.includes('SO-2')),
    ).toEqual([title]);
    await run(page, 'hold so-2');
    await expect.poll(did(page)).toEqual(['hold SO-2']);
  },
);

test('a row that only a double click opens is opened by its name, and one that a click opens is opened once', async () => {
  const script = (type) =>
    `<script>document.querySelector('tbody').on${type} = ({ target }) => { did.push(target.closest('tr').id); location.hash = 'order/' + did }</script>`;
  for (const type of ['dblclick', 'click']) {
    const page = await open('tbody { cursor: pointer }', table(() => 'Acme') + script(type));
    await run(page, 'so-2');
    await expect.poll(did(page)).toEqual(['SO-2']);
  }
  const plain = await open('', table(() => 'Acme') + script('dblclick'));
  await plain.dblclick('#SO-1 td');
  await plain.waitForFunction(() =>
    Object.keys(localStorage).some((key) => key.includes('seen-menus')),
  );
  await plain.goto(plain.url().split('#')[0]);
  await run(plain, 'so-2');
  await expect.poll(did(plain)).toEqual(['SO-2']);
});
