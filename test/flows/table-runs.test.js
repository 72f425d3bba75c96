import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  ask,
  axeFindings,
  COMPLETE,
  html,
  notices,
  ours,
  run,
  SPLIT,
  useBrowser,
} from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { play, record, shot, status } from '../support/macros.js';

const site = useBrowser();
const button = (page, name) => ours(page).getByRole('button', { name }).first();
const stored = (page) =>
  page.evaluate(() =>
    JSON.parse(sessionStorage['meridian-suppliers'])
      .slice(2)
      .map((each) => Object.values(each).join('|')),
  );
const states = (page) =>
  ours(page)
    .locator('[data-state]')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.state).join());
const said = (page) => expect.poll(async () => String(await notices(page)), { timeout: 60_000 });

async function addSupplier(page, values) {
  await page.click('#add');
  await page.click('#code');
  for (const value of values) {
    await page.keyboard.type(value);
    await page.keyboard.press('Tab');
  }
  await page.getByText('Save', { exact: true }).first().click();
  await page.getByText('was added').waitFor();
}
const FIRST = ['00417', 'Alder Marine', '30 days', '2026-11-24', '1500.00'];

async function chooseSample(page) {
  await ask(page, 'each line of a table');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a file').press('Enter'),
  ]);
  await chooser.setFiles(join(ROOT, 'demo/pages/suppliers.csv'));
}

test('the demo’s sheet: one line by hand, a trial, the rest, a correction, and the same sheet again', async () => {
  const page = await site.goto('/suppliers.html', { viewport: { width: 1280, height: 800 } });
  await chooseSample(page);
  await ours(page).getByLabel('Name of the macro').fill('New supplier');
  await button(page, 'Record the first line').press('Enter');
  expect(await status(page, 'recording-line').textContent()).toContain('Code: 00417');
  await shot(page, 'table-first-line');
  await addSupplier(page, FIRST);
  await run(page, 'stop recording');
  await expect.poll(() => states(page)).toBe('done,ready,marked,ready,marked,ready,marked,ready');
  await shot(page, 'table-checked');
  expect(await axeFindings(page)).toEqual([]);

  await button(page, 'Try without saving').press('Enter');
  await said(page).toContain('Passed the trial (4). Nothing was saved.');
  expect(await stored(page)).toHaveLength(1);

  await run(page, 'show the lines');
  await ours(page).getByLabel('Go on when a line fails').check();
  await button(page, 'Enter the lines (4)').press('Enter');
  await status(page, 'paused').waitFor();
  await shot(page, 'table-first-save');
  expect([await page.inputValue('#limit'), await stored(page)]).toEqual([
    '12000.50',
    [FIRST.join('|')],
  ]);
  await page.keyboard.press('Enter');
  await said(page).toMatch(/Done \(3\).*Line 4: .*The code 00102 is taken/);

  await page.reload();
  await ask(page, 'each line of a table');
  await expect.poll(() => states(page)).toBe('done,done,marked,failed,marked,done,marked,done');
  await shot(page, 'table-results');
  expect(await ours(page).locator('[data-line="1"]').textContent()).toContain(
    'Birch; Sons was added.',
  );
  await button(page, 'Line 4: Correct').press('Enter');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('00420');
  await page.keyboard.press('Enter');
  await button(page, 'Enter the lines (1)').press('Enter');
  await said(page).toContain('Done (1)');
  expect(await stored(page)).toEqual([
    FIRST.join('|'),
    '00418|Birch; Sons|60 days|2026-12-01|12000.50',
    '00422|Fir Joinery|On delivery||',
    '00423|Ginkgo Print|60 days|2026-12-15|3100.25',
    '00420|Delta Fasteners|On delivery|2026-12-03|950.75',
  ]);

  await run(page, 'show the lines');
  await button(page, 'End this table').press('Enter');
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Ginkgo');
  await chooseSample(page);
  await expect
    .poll(() => states(page))
    .toBe('marked,marked,marked,ready,marked,marked,marked,marked');
});

const ORDER_FORM = `<form><label>Order <input name="order"></label><label>Due <input name="due" type="date"></label>
  <label>PIN <input name="pin" type="password"></label>
  <table><thead><tr><th>Item<th>Count</thead><tbody></tbody></table>
  <button type="button" id="more">Add a line</button> <button id="save">Save</button></form><p role="status"></p>
  <script>
    const [form, lines] = [document.forms[0], document.querySelector('tbody')];
    more.onclick = () => lines.insertAdjacentHTML('beforeend', '<tr><td><input name="item" aria-label="Item"><td><input name="count" aria-label="Count">');
    form.onsubmit = async (event) => {
      event.preventDefault();
      await fetch('/saved?' + [...new FormData(form).values()].join('|'), { method: 'POST' });
      form.reset();
      lines.replaceChildren();
      document.querySelector('p').innerHTML = '<b class="success">Saved</b>';
    };
    form.oninput = () => document.querySelector('p').replaceChildren();
  </script>`;

async function recordedOrder() {
  const saved = [];
  site.file('/saved', ({ search }) => String(saved.push(decodeURIComponent(search.slice(1)))));
  const page = await site.goto(site.file('/order', html(ORDER_FORM, SPLIT)));
  await ask(page, 'record a macro', 'Routine');
  await page.getByLabel('Order').fill('A-1');
  await page.getByLabel('Due').fill('2026-01-20');
  await page.getByLabel('PIN').fill('1111');
  await page.click('#more');
  await page.getByLabel('Item').fill('Nails');
  await page.getByLabel('Count').fill('5');
  await page.click('#save');
  await page.getByText('Saved', { exact: true }).waitFor();
  await run(page, 'stop recording');
  saved.length = 0;
  const play = (text, options) =>
    page.evaluate(
      async ([cells, more]) =>
        ctrlk.macros
          .play('Routine', {}, { table: await ctrlk.macros.readTable(cells), ...more })
          .then(
            () => ctrlk.macros.getReport().done,
            ({ message }) => message,
          ),
      [text, options],
    );
  return { page, saved, play };
}

test('lines that share a key are one record, an open date is asked about, and a private column is not stored', async () => {
  const { page, saved, play } = await recordedOrder();
  const text =
    'Order,Due,PIN,Item,Count\nB-2,04/03/2026,73914,=Bolts,7\nC-3,05/03/2026,58206,Glue,1\nB-2,,,Tape,2\n';
  expect(await play(text.replace('Count', 'Cuont'), { groupBy: 'Order' })).toMatch(
    /^The column "Cuont" goes nowhere, and no column goes to: Count\./,
  );
  expect(await play(text, { groupBy: 'Order' })).toBe(
    'How does the column “Due” write “04/03/2026”?',
  );
  expect(await play(text, { groupBy: 'Order', readings: { Due: 'day-first' } })).toEqual([1, 3, 2]);
  expect(saved).toEqual(['B-2|2026-03-04|73914|=Bolts|7|Tape|2', 'C-3|2026-03-05|58206|Glue|1']);
  const [report, storage] = await page.evaluate(() => [
    ctrlk.macros.exportReport(),
    JSON.stringify([localStorage, sessionStorage]),
  ]);
  expect([report.includes("'=Bolts"), /73914|58206/.test(storage + report)]).toEqual([true, false]);
});

test('a late refusal is heard in a later line, though the last line’s message still stands', async () => {
  const page = await site.open(
    `<form><label>Code <input name="code"></label><button>Save</button></form><p role="status"></p><p role="alert"></p>
    <script>
      const [said, objection] = document.querySelectorAll('p');
      window.saved = [];
      document.forms[0].onsubmit = ({ target }) => {
        const { value } = target.code;
        objection.replaceChildren();
        setTimeout(() => {
          if (value === 'D') return (objection.innerHTML = '<b class="error">That code is taken</b>');
          window.saved.push(value);
          said.innerHTML = '<b class="success">Saved ' + value + '</b>';
          target.reset();
        }, 150);
        return false;
      };
    </script>`,
    { head: COMPLETE },
  );
  await record(page, 'Routine', async () => {
    await page.getByLabel('Code').fill('R');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved R').waitFor();
  });
  const table = { columns: ['Code'], lines: [...'ABCD'].map((code) => [code]) };
  expect(await play(page, { table })).toContain('That code is taken');
  expect(await page.evaluate(() => [ctrlk.macros.getReport().done, window.saved.join('')])).toEqual(
    [[1, 2, 3], 'RABC'],
  );
});

test('a field that the first line did not need takes its column, and a column with no field is named', async () => {
  const page = await site.goto('/suppliers.html');
  const sheet = 'Code\tName\tTerms\tRegion\n00500\tAlder\t\tNorth\n00501\tBirch\t60 days\tSouth';
  await ask(page, 'each line of a table');
  await ours(page).getByLabel('The table’s cells').fill(sheet);
  await button(page, 'Continue').press('Enter');
  await ours(page).getByLabel('Name of the macro').fill('New supplier');
  await button(page, 'Record the first line').press('Enter');
  await addSupplier(page, ['00500', 'Alder']);
  await run(page, 'stop recording');
  await ours(page).getByText('These columns will not be entered: Region').waitFor();
  await shot(page, 'table-left-out');
  await button(page, 'Enter the lines (1)').press('Enter');
  await status(page, 'paused').waitFor();
  await page.keyboard.press('Enter');
  await said(page).toContain('Done (1)');
  expect((await stored(page))[1]).toBe('00501|Birch|60 days||');
  expect(await page.evaluate(() => ctrlk.macros.get('New supplier').steps.length)).toBe(4);
});

test('a choice that was only pressed takes the column that has it', async () => {
  const choice = (name) =>
    `<button type="button" onclick="carrier = '${name}'; shown.textContent = 'Chosen: ${name}'">${name}</button>`;
  const page = await site.goto(
    site.file(
      '/parcels',
      html(
        `<form onsubmit="saved.push(this.code.value + ' ' + carrier); this.reset(); said.textContent = 'Saved ' + saved.length; return false">
        <label>Code <input name="code"></label>${choice('Night Mail')}${choice('Sea Post')}<p id="shown"></p><button>Save</button></form>
        <p role="status" class="success" id="said"></p><script>saved = []</script>`,
        COMPLETE,
      ),
    ),
  );
  await record(page, 'Routine', async () => {
    await page.getByLabel('Code').fill('A');
    await page.getByRole('button', { name: 'Night Mail' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved 1').waitFor();
  });
  const lines = [
    ['B', 'Night Mail'],
    ['C', 'Sea Post'],
  ];
  await page.evaluate(
    (lines) => ctrlk.macros.play('Routine', {}, { table: { columns: ['Code', 'Carrier'], lines } }),
    lines,
  );
  expect(await page.evaluate(() => window.saved)).toEqual([
    'A Night Mail',
    'B Night Mail',
    'C Sea Post',
  ]);
});

test('a field that asks the server gets a trial once the user says that it saves nothing', async () => {
  const requests = [];
  site.file('/api', ({ search }) => String(requests.push(search)));
  const post = (what) => `fetch('/api?${what}', { method: 'POST' })`;
  const form = `<form onsubmit="${post('save')}.then(() => (said.textContent = 'Saved')); return false">
    <label>Kind <select onchange="${post('draw')}"><option>Bug<option>Task<option>Idea</select></label><button>Save</button></form>
    <p role="status" class="success" id="said"></p>`;
  const page = await site.goto(site.file('/kinds', html(form, COMPLETE)));
  await record(page, 'Routine', async () => {
    await page.getByLabel('Kind').focus();
    await Promise.all([page.waitForResponse(/draw/), page.keyboard.press('ArrowDown')]);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved', { exact: true }).waitFor();
  });
  requests.length = 0;
  await run(page, 'each line of a table');
  await ours(page).getByLabel('The table’s cells').fill('Kind\nIdea');
  await button(page, 'Continue').press('Enter');
  await button(page, 'Try without saving').press('Enter');
  await ours(page).getByRole('alert').getByText('Set “Kind”').waitFor();
  await ours(page).getByLabel('Set “Kind” saves nothing by itself').check();
  await shot(page, 'table-saves-nothing');
  await button(page, 'Try without saving').press('Enter');
  await said(page).toContain('Passed the trial (1)');
  expect(requests).toEqual(['?draw']);
});

test('a refusal that only its label marks is quoted, and the open form does not ask before the next line', async () => {
  const saved = [];
  site.file('/host', ({ search }) => String(search !== '?B' && saved.push(search.slice(1)) > 0));
  const page = await site.open(
    `<button id="add">Create</button><form hidden><label>Code <input name="code"></label><button>Save</button></form>
    <script>
      const [form] = document.forms;
      const keepHere = (event) => event.preventDefault();
      add.onclick = () => {
        form.hidden = false;
        addEventListener('beforeunload', keepHere);
      };
      form.onsubmit = async (event) => {
        event.preventDefault();
        if (!(await (await fetch('/host?' + form.code.value, { method: 'POST' })).json()))
          return form.insertAdjacentHTML('afterbegin', '<div class="bad" aria-label="Error message">B is there.</div>');
        form.reset();
        form.hidden = true;
        removeEventListener('beforeunload', keepHere);
      };
    </script>`,
    { head: COMPLETE },
  );
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await record(page, 'Routine', async () => {
    await page.click('#add');
    await page.getByLabel('Code').fill('R');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.locator('form').waitFor({ state: 'hidden' });
  });
  await run(page, 'each line of a table');
  await ours(page).getByLabel('The table’s cells').fill('Code\nA\nB\nC');
  await button(page, 'Continue').press('Enter');
  await ours(page).getByLabel('Go on when a line fails').check();
  await button(page, 'Enter the lines (3)').press('Enter');
  await status(page, 'paused').waitFor();
  await page.keyboard.press('Enter');
  await expect.poll(() => saved, { timeout: 30_000 }).toEqual(['R', 'A', 'C']);
  await said(page).toMatch(/Done \(2\).*B is there/);
  expect(asked).toEqual([]);
});
