import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  answer,
  ask,
  axeFindings,
  html,
  notices,
  ours,
  run,
  search,
  SPLIT,
  titles,
  useBrowser,
} from '../support/browser.js';
import { shot, status } from '../support/macros.js';

const site = useBrowser();
const bar = (page) => status(page, 'teaching');
const taught = (page) =>
  page.evaluate(() => ctrlk.profiles.list().find(({ name }) => name === 'taught'));
const note = (page) => page.textContent('.z0');

/** Points at something, says what it is, and keeps what CtrlK proposes. Gives what the bar said of that. */
async function teach(page, selector, ...answers) {
  await bar(page).getByText('Point at').waitFor();
  await page.locator(selector).first().click();
  await ours(page).getByRole('combobox').waitFor();
  await answer(page, ...answers);
  await bar(page).getByText('Places on this screen').waitFor();
  const said = await bar(page).textContent();
  await shot(page, `teach-${answers[0]}`);
  await page.keyboard.press('Enter');
  return said;
}

test('the demo’s depot is taught by pointing, presses nothing meanwhile, and stays taught', async () => {
  const page = await site.goto('/depot.html');
  await ask(page, 'teach ctrlk');
  await teach(page, '.q1', 'give it a name', 'Book to ledger');
  expect(await teach(page, 'text=Cement', 'one record')).toContain(': 4');
  await teach(page, 'text="Goods"', 'titles');
  await teach(page, 'text=Cement', 'list of records');
  await bar(page).getByText('Point at').waitFor();
  await shot(page, 'teach-known');
  await page.keyboard.press('Escape');
  expect(await note(page)).toBe('');

  await page.reload();
  await ask(page, 'book to ledger');
  expect(await note(page)).toBe('Booked to the ledger');
  await run(page, 'hide column', 'Bay');
  expect(await page.getByText('South').isVisible()).toBe(false);

  await run(page, 'what ctrlk was taught');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    ours(page).getByText('Export as a profile').click(),
  ]);
  await shot(page, 'teach-list');
  expect(await axeFindings(page)).toEqual([]);
  const path = await download.path();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    names: { 'div.q1': 'Book to ledger' },
    signs: { record: ['div.z3'] },
  });

  const colleague = await site.goto('/depot.html');
  await ask(colleague, 'what ctrlk was taught');
  const [chooser] = await Promise.all([
    colleague.waitForEvent('filechooser'),
    ours(colleague).getByText('Add a profile from a file').click(),
  ]);
  await chooser.setFiles(path);
  await ours(colleague).getByText('Profile “127.0.0.1”').waitFor();
  await colleague.keyboard.press('Escape');
  await run(colleague, 'book to ledger');
  expect(await note(colleague)).toBe('Booked to the ledger');
});

test('a query that matches nothing leads to “Show me”, by letters alone, and then runs', async () => {
  const page = await site.goto('/depot.html');
  await ask(page, 'print labels');
  expect(await ours(page).getByRole('dialog').isVisible()).toBe(true);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await bar(page).getByText('Point at it').waitFor();
  await page.keyboard.press('Enter');
  const { x, y } = await page.locator('.q2').boundingBox();
  const letters = await ours(page)
    .locator('[part~=hint]')
    .evaluateAll(
      (all, to) => {
        const away = (each) =>
          Math.hypot(each.getBoundingClientRect().x - to.x, each.getBoundingClientRect().y - to.y);
        return all.sort((a, b) => away(a) - away(b))[0].textContent;
      },
      { x, y },
    );
  await page.keyboard.type(letters.toLowerCase());
  await bar(page).getByText('Places on this screen: 1').waitFor();
  await page.keyboard.press('Enter');
  await expect.poll(() => note(page)).toBe('Labels printed');

  const file = await page.evaluate(() => ctrlk.keymap.export());
  await page.keyboard.press('Control+z');
  await expect
    .poll(() => page.evaluate(() => ctrlk.commands.search('print labels').length))
    .toBe(0);
  await page.evaluate((text) => ctrlk.keymap.import(text), file);
  await search(page, 'print labels');
  expect((await titles(page))[0]).toBe('print labels');
});

test('the doctor names a lesson that an upgrade has broken', async () => {
  let name = 'old';
  const page = await site.goto(
    site.file('/yard', () => html(`<p class="${name}">Gate</p>`, SPLIT)),
  );
  await ask(page, 'teach ctrlk');
  await teach(page, 'p', 'something to click');
  name = 'new';
  await page.reload();
  expect(await page.evaluate(async () => (await ctrlk.load()).doctor().issues)).toContainEqual(
    expect.objectContaining({ code: 'profile-stale', message: expect.stringContaining('p.old') }),
  );
});

test('an unconfirmed save leads to “Show me”, and that sign confirms the next', async () => {
  const page = await site.goto(
    site.file(
      '/scale',
      html(
        `<label>Weight <input></label><button onclick="window.weigh()">Save</button><p id="lamp"></p>
      <script>window.weigh = () => fetch('/scale', { method: 'POST' })</script>`,
        SPLIT,
      ),
    ),
  );
  await ask(page, 'record a macro', 'Weigh');
  await page.fill('input', '40');
  await Promise.all([page.waitForResponse('**/scale'), page.click('button')]);
  await run(page, 'stop recording');
  await page.evaluate(() => {
    ctrlk.init({ macroTimeout: 1000 });
    window.weigh = () => (document.querySelector('#lamp').innerHTML = '<b class="g">●</b>');
  });
  const weighAgain = async () => {
    await page.evaluate(() => document.querySelector('#lamp').replaceChildren());
    await page.fill('input', '');
    return page.evaluate(() =>
      ctrlk.macros.play('Weigh').then(
        () => 'played',
        ({ code }) => code,
      ),
    );
  };
  expect(await weighAgain()).toBe('macro-unconfirmed');
  await ours(page).getByRole('button', { name: 'Show me' }).click();
  await bar(page).waitFor();
  await page.click('.g');
  await bar(page).getByText('Places on this screen').waitFor();
  await page.keyboard.press('Enter');
  await expect
    .poll(() => notices(page))
    .not.toContainEqual(expect.stringContaining('Was it saved'));
  expect(await weighAgain()).toBe('played');
});

const LOADS = [
  [11, 'Oak', 'North'],
  [12, 'Slate', 'South'],
  [13, 'Sand', 'North'],
];

/** Its two boxes say nothing of themselves, in a form that is posted, and no link shows its number. */
function serveYard({ offset = 0 } = {}) {
  const rows = LOADS.map(
    ([id, goods, bay]) =>
      `<tr><td>${goods}<td>${bay}<td>L-${id}<td><a href="/load/${id + offset}">Show</a>`,
  );
  site.file('/home', html('<h1>Home</h1>', SPLIT));
  for (const id of [12, 47]) site.file(`/load/${id}`, html(`<h1>L-${id}</h1>`, SPLIT));
  return site.file(
    '/yard',
    html(
      `<h1>Yard</h1><form method="post" onsubmit="narrow(); return false"><input name="x1"><input name="x2"></form>
      <table><thead><tr><th>Goods<th>Bay<th>Load<th></thead><tbody>${rows.join('')}</table>
      <script>function narrow() {
        const { x1, x2 } = document.forms[0];
        for (const row of document.querySelectorAll('tbody tr'))
          if (!row.cells[0].textContent.includes(x1.value) || !row.cells[1].textContent.includes(x2.value)) row.remove();
      }</script>`,
      SPLIT,
    ),
  );
}

test('a taught search box and a taught link reach a record from another screen', async () => {
  const page = await site.goto(`${serveYard()}?x2=North`);
  await ask(page, 'teach ctrlk');
  await teach(page, '[name=x1]', 'search box');
  expect(await teach(page, 'text=Show', 'by its number')).toContain(': 3');
  await page.keyboard.press('Escape');
  expect(await taught(page)).toMatchObject({
    records: [{ title: 'Load', pattern: 'L-{number}', address: '/load/{number}' }],
    searches: [{ title: 'Yard', address: '/yard', box: 'input[name="x1"]' }],
  });

  await page.goto(`${site.url()}/home`);
  await ask(page, 'l-47');
  await page.waitForURL('**/load/47');
  await ask(page, 'Slate');
  await page.waitForURL('**/load/12');
});

test('a link whose number the row does not show is not taught', async () => {
  const page = await site.goto(serveYard({ offset: 100 }));
  await ask(page, 'teach ctrlk');
  await teach(page, 'text=Show', 'by its number');
  await expect.poll(() => notices(page)).toEqual([expect.stringContaining('Nothing was kept')]);
  expect(await taught(page)).toBeUndefined();
});

test('a list that cannot be filtered leads to “Show me”, and is then filtered', async () => {
  const page = await site.goto(serveYard());
  const showMe = async (field) => {
    await ours(page).getByRole('button', { name: 'Show me' }).click();
    await bar(page).getByText('Point at the field').waitFor();
    await page.click(field);
    await bar(page).getByText('Places on this screen: 1').waitFor();
    await page.keyboard.press('Enter');
  };
  const goods = () => page.locator('tbody td:first-child').allTextContents();
  await ask(page, 'filter by column', 'Bay', 'North');
  await showMe('[name=x2]');
  await expect.poll(() => notices(page)).toContain('Filtered “Bay” by “North”.');
  expect(await goods()).toEqual(['Oak', 'Sand']);

  await page.reload();
  await ask(page, 'filter by column', 'Goods', 'Slate');
  await showMe('[name=x1]');
  await expect.poll(() => notices(page)).toContain('Filtered “Goods” by “Slate”.');
  expect(await goods()).toEqual(['Slate']);
});
