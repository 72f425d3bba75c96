import { expect, test } from 'vitest';
import {
  activeTitle,
  answer,
  ask,
  html,
  notices,
  ours,
  run,
  search,
  SPLIT,
  titles,
  useBrowser,
} from '../support/browser.js';
import { play, record, shot, steps } from '../support/macros.js';

const site = useBrowser();
const open = async (path) => {
  const page = await site.goto(path);
  await page.evaluate(() => ctrlk.load().then(() => {}));
  return page;
};
const LOADS = ['Oak', 'Oak boards', 'Slate', 'Sand', 'Sand'].map((name, at) => [at + 11, name]);
const rowOf = ([id, name]) => `<tr><td><a href="/load/${id}">L-${id}</a><td>${name}`;
const tableOf = (loads) =>
  `<table><thead><tr><th>Load<th>Goods</thead><tbody>${loads.map(rowOf).join('')}</table>`;

function serveYard() {
  const asked = [];
  site.file('/home', html('<h1>Home</h1>', SPLIT));
  for (const id of [11, 12, 13, 47, 7003])
    site.file(`/load/${id}`, html(`<h1>L-${id}</h1>`, SPLIT));
  site.file('/loads', ({ search: query, searchParams }) => {
    asked.push(query);
    const text = searchParams.get('q')?.toLowerCase();
    return html(
      `<h1>Loads</h1><a href="/home">Start</a><form method="get"><input type="hidden" name="csrf" value="s3"><input type="hidden" name="bay" value="${searchParams.get('bay') ?? ''}">
      <input name="q" aria-label="Search"></form>${tableOf(text ? LOADS.filter(([, name]) => name.toLowerCase().includes(text)) : LOADS.slice(0, 2))}`,
      SPLIT,
    );
  });
  return asked;
}

test('a list that was seen teaches its numbers and its search, until it is forgotten', async () => {
  const asked = serveYard();
  const page = await open('/loads?bay=2');
  await page.getByText('Start').click();
  await page.waitForURL('**/home');
  await ask(page, 'l-47');
  await page.waitForURL('**/load/47');

  await page.evaluate(() => ctrlk.load().then(() => {}));
  await search(page, 'slate');
  await shot(page, 'reach-search');
  expect([await activeTitle(page), asked]).toEqual(['Search Loads for “slate”', ['?bay=2']]);
  await page.keyboard.press('Enter');
  await page.waitForURL('**/load/13');
  expect(asked).toEqual(['?bay=2', '?q=slate']);

  await page.evaluate(() => ctrlk.load().then(() => {}));
  // These letters also begin the words of a command.
  await search(page, 'sand');
  await ours(page).getByText('Search Loads for').click();
  await page.waitForURL('**/loads?q=sand');
  await expect(page.waitForURL('**/load/*', { timeout: 1500 })).rejects.toThrow();
  await page.goto(`${site.url()}/home`);
  await ask(page, 'forget visited');
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('seen-s'))),
  ).toEqual([]);
});

test('a number is never taken for a slip of another', async () => {
  serveYard();
  const page = await open(
    site.file(
      '/near',
      html(
        tableOf([
          [7053, 'Oak'],
          [7154, 'Slate'],
        ]),
        SPLIT,
      ),
    ),
  );
  await run(page, 'L-7003');
  await page.waitForURL('**/load/7003');
});

test('signing out forgets the searches, that of the last screen too', async () => {
  serveYard();
  site.file('/logout', html('Goodbye', ''));
  const page = await open('/loads');
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<a href="/logout">Sign out</a>'),
  );
  const kept = () =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('seen-s')).length);
  await page.click('h1');
  expect(await kept()).toBe(2);
  await Promise.all([page.waitForURL('**/logout'), page.getByText('Sign out').click()]);
  expect(await kept()).toBe(0);
});

test('a search box that a script serves is typed in', async () => {
  serveYard();
  site.file(
    '/scripted',
    html(
      `<h1>Loads</h1><input type="search" placeholder="Find">${tableOf(LOADS.slice(0, 2))}
    <script>document.querySelector('input').oninput = ({ target }) => setTimeout(() =>
      (document.querySelector('tbody').innerHTML = ${JSON.stringify(LOADS)}.filter(([, name]) => name.includes(target.value)).map(${rowOf}).join('')), 100)</script>`,
      SPLIT,
    ),
  );
  const page = await open('/scripted');
  await page.goto(`${site.url()}/home`);
  await ask(page, 'Slate');
  await page.waitForURL('**/load/13');
});

const FORM = `<form onsubmit="document.title = [...new FormData(this).values()]; return false">
  <label>Status <select name="status"><option value="o">Open<option value="h">Held<option value="a">Held abroad</select></label>
  <label>Customer <input name="customer" value="Acme"></label><label>Password <input type="password" value="swordfish"></label>
  <details><summary>Shipping</summary><label>Due date <input name="due" placeholder="dd/mm/yyyy"></label></details>
  <label>Note <textarea></textarea></label><div contenteditable aria-label="Letter"><p>Sent: .</p></div>
  <button>Save and close</button><button>Save</button></form>`;
const openForm = () => open(site.file('/order', html(FORM, SPLIT)));

test('a line sets a field, shows both values, saves nothing, and is undone', async () => {
  const page = await openForm();
  await search(page, 'status he');
  await shot(page, 'set-field');
  expect((await titles(page)).slice(0, 2)).toEqual([
    'Set “Status” to “Held”',
    'Set “Status” to “Held abroad”',
  ]);
  expect(await ours(page).getByRole('option').first().textContent()).toContain('now Open');
  await page.keyboard.press('Enter');
  await expect.poll(() => notices(page)).toEqual(['“Status” now says “Held”.']);
  await page.keyboard.press('Control+z');
  await expect.poll(() => page.inputValue('select')).toBe('o');

  await page.clock.setFixedTime(new Date(2027, 0, 30, 12));
  await run(page, 'due: +3d');
  await expect.poll(() => notices(page)).toContain('“Due date” now says “02/02/2027”.');
  expect([await page.isVisible('[name=due]'), await page.title()]).toEqual([true, 'Test']);
  await ours(page).getByRole('button', { name: 'Save', exact: true }).click();
  expect(await page.title()).toBe('o,Acme,02/02/2027');
});

test('a date goes through the app’s own picker, which knows the field’s format', async () => {
  const page = await open(
    site.file(
      '/dated',
      html(
        `<label for="d">Sent</label><span><input type="text" id="d" name="sent_date">
    <input type="date" tabindex="-1" role="button" onchange="d.value = this.value.split('-').reverse().join('.')"></span>`,
        SPLIT,
      ),
    ),
  );
  await page.clock.setFixedTime(new Date(2027, 2, 4, 12));
  await run(page, 'sent today');
  await expect.poll(() => page.inputValue('#d')).toBe('04.03.2027');
});

test.each([
  ['a private field', FORM, 'password: abc'],
  ['a choice that the field lacks', FORM, 'status: lost'],
  [
    'a list’s filter',
    `<form method="get"><label>Status <select name="s"><option>Open<option>Held</select></label><button>Apply</button></form>`,
    'status held',
  ],
])('%s is not offered to be set', async (_, body, query) => {
  const page = await open(site.file('/other', html(body, SPLIT)));
  await search(page, query);
  expect((await titles(page)).filter((title) => title.startsWith('Set “'))).toEqual([]);
});

test('a macro takes its values from the line, and asks for the rest', async () => {
  const page = await openForm();
  await page.evaluate(() => {
    window.ran = [];
    ctrlk.commands.register({
      id: 'book',
      title: 'Book',
      hidden: true,
      execute: (...values) => window.ran.push(values),
    });
    ctrlk.macros.save({
      name: 'Book in',
      steps: [
        {
          commandId: 'book',
          title: 'Book',
          args: ['$count', '$goods'],
          types: { count: 'number' },
        },
      ],
    });
  });
  await run(page, 'book in 4 oak boards');
  await expect.poll(() => page.evaluate(() => window.ran)).toHaveLength(1);
  await run(page, 'book in 7', 'slate');
  await expect
    .poll(() => page.evaluate(() => window.ran))
    .toEqual([
      [4, 'oak boards'],
      [7, 'slate'],
    ]);
});

test('on AG Grid a line sets the selected rows, once it has been chosen', async () => {
  const page = await open(
    site.file(
      '/grid',
      html(
        `<div id="grid" style="height: 300px"></div><script src="/vendor/ag-grid/ag-grid-community.min.js"></script><script>
      window.rows = ['a', 'b', 'c'].map((id) => ({ id, status: 'open' }));
      window.api = agGrid.createGrid(grid, { rowData: rows, getRowId: ({ data }) => data.id, rowSelection: { mode: 'multiRow' }, columnDefs: [{ field: 'id' }, { field: 'status', editable: true }] });
    </script>`,
        SPLIT,
      ),
    ),
  );
  for (const id of ['a', 'c']) await page.locator(`[row-id=${id}] input`).click();
  await run(page, 'status $held');
  expect((await titles(page))[0]).toBe('Set “Status” to “$held” in the selected rows (2)');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(async () => String(await notices(page))).toContain('Done (2)');
  expect(await page.evaluate(() => window.rows.map(({ status }) => status))).toEqual([
    '$held',
    'open',
    '$held',
  ]);
});

test('a text of more than 20,000 characters is not saved', async () => {
  const page = await openForm();
  for (const [name, length] of [
    ['Longest', 20_000],
    ['Too long', 20_001],
  ]) {
    await page.fill('textarea', 'x'.repeat(length));
    await run(page, 'save this text', name);
  }
  await expect
    .poll(async () => String(await notices(page)))
    .toContain('A saved text has 1 to 20,000');
  expect(
    await page.evaluate(() =>
      ['Longest', 'Too long'].map((name) => ctrlk.commands.has(`text.${name}`)),
    ),
  ).toEqual([true, false]);
});

test('a saved text goes in at the caret, with the date, a field and a blank, and reads no private field', async () => {
  const page = await openForm();
  await page.fill('textarea', 'Not this. Dear {Customer},\n{today}: {Reason} {Password} {{x}}');
  await page.evaluate(() => document.querySelector('textarea').setSelectionRange(10, 100));
  await run(page, 'save this text', 'Apology');
  const today = await page.evaluate(() => new Date().toLocaleDateString('en'));
  const letter = `Dear Acme,\n${today}: fog none {x}`;

  await page.fill('textarea', '[]');
  await page.keyboard.press('ArrowLeft');
  await run(page, 'apology', 'fog', 'none');
  await expect.poll(() => page.inputValue('textarea')).toBe(`[${letter}]`);

  const other = await openForm();
  await other.evaluate(
    (file) => ctrlk.keymap.import(file),
    await page.evaluate(() => ctrlk.keymap.export()),
  );
  await other.click('[contenteditable]');
  await other.keyboard.press('End');
  await other.keyboard.press('ArrowLeft');
  await other.keyboard.press('Control+k');
  await answer(other, 'apology', 'fog', 'none');
  await expect
    .poll(async () =>
      (await other.locator('[contenteditable] p').allTextContents())
        .join('\n')
        .replaceAll('\u00a0', ' '),
    )
    .toBe(`Sent: ${letter}.`);
});

test('a field that a line sets in a recording takes a table’s column', async () => {
  const page = await openForm();
  await record(page, 'Routine', async () => {
    for (const line of ['status held', 'due date: 21/02/2027']) {
      await run(page, line);
      await expect.poll(async () => String(await notices(page))).toContain(line.slice(-3));
    }
  });
  expect(await steps(page)).toEqual(['Set “Status”', 'Set “Due date”']);
  await page.reload();
  await page.evaluate(() => ctrlk.load().then(() => {}));
  const table = { columns: ['Status', 'Due date'], lines: [['Held abroad', '2027-03-25']] };
  expect(await play(page, { table })).toBe('played');
  expect([await page.inputValue('[name=status]'), await page.inputValue('[name=due]')]).toEqual([
    'a',
    '25/03/2027',
  ]);
});

test('Ctrl+Z takes a line back, though the editor that it opened took the focus', async () => {
  const page = await open(
    site.file(
      '/closed',
      html(
        `<a href="#" onclick="editor.style.display = ''; editor.querySelector('textarea').focus(); return false" aria-controls="editor">Edit</a>
        <div id="editor" style="display: none">${FORM}</div>`,
        SPLIT,
      ),
    ),
  );
  await run(page, 'status held');
  await expect.poll(() => notices(page)).toEqual(['“Status” now says “Held”.']);
  await page.keyboard.press('Control+z');
  await expect.poll(() => page.inputValue('[name=status]')).toBe('o');
});
