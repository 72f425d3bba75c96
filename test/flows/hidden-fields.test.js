import { expect, test } from 'vitest';
import { answer, notices, run, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();
const labels = (page) => page.evaluate(() => ctrlk.fields.list().map(({ label }) => label));
const focused = (page) => page.evaluate(() => document.activeElement.name);

async function goTo(page, query) {
  await page.keyboard.press('Control+g');
  await answer(page, query);
}

test('a field behind an Edit link is reached, though the app then focuses another', async () => {
  const page = await site.open(`<form><p>Published: 3 May</p><a href="#when" id="edit">Edit</a>
    <div id="box" hidden><label>Day <input name="day"></label><label>Year <input name="year"></label></div></form>
    <script>edit.onclick = () => {
      box.hidden = false;
      setTimeout(() => { document.forms[0].day.focus(); window.hasOpened = true; }, 200);
      return false;
    }</script>`);
  await goTo(page, 'year');
  await page.waitForFunction(() => window.hasOpened);
  expect(await focused(page)).toBe('year');
});

const FAR = `<script>function show(id) { document.getElementById(id).hidden = false }</script>
  <a href="/edit" onclick="show('update'); return false">Edit</a><h1>Issue</h1><p>Text</p>
  <div id="update" hidden><form><label>Subject <input name="q"></label></form></div>
  <form><label>Find <input name="q"></label></form>`;

test('a form is shown by the link far from it that names its box', async () => {
  const page = await site.open(FAR);
  await page.evaluate(() => ctrlk.fields.setValue('q~2', 'Leak'));
  expect(await page.getByLabel('Subject').isVisible()).toBe(true);
  expect(await page.getByLabel('Subject').inputValue()).toBe('Leak');
});

test('Alt+N and the completeness leave a form alone that the user has not asked to edit', async () => {
  const page = await site.open(FAR);
  await page.keyboard.press('Alt+n');
  await expect
    .poll(() => page.locator(':focus').evaluate((e) => e.labels[0].innerText))
    .toMatch('Find');
  expect(await page.evaluate(() => ctrlk.fields.getCompleteness().total)).toBe(1);
});

test.each([
  '<a href="/edit">Edit</a>',
  '<a href="#/orders/1/edit">Edit</a>',
  '<a href="/edit" onclick="show(\'box\')">Edit</a>',
  '<button>Edit</button>',
  '<button type="button">Save and edit</button>',
  '<button type="button" onclick="drop(\'box\')">Delete</button>',
  '<a href="#" data-method="post">Edit</a>',
  '<button type="button">Change owner</button>',
])('%s is never pressed to show a field', async (control) => {
  const page = await site.open(
    `<form>${control}<div id="box" hidden><label>Name <input></label></div></form>`,
  );
  expect(await labels(page)).toEqual([]);
});

test('a pencil shows the input beside it', async () => {
  const page = await site.open(`<div><label for="city">City</label><span>Oslo</span>
    <input id="city" name="city" hidden><button onclick="city.hidden = false"><i class="fa fa-pencil"></i></button></div>`);
  await goTo(page, 'city');
  await expect.poll(() => focused(page)).toBe('city');
});

const DRAWN = `<dl><dt>Phone</dt><dd>555 <button aria-label="Edit" onclick="draw(this, 'tel')">✎</button></dd>
  <dt>Fax</dt><dd>556 <button aria-label="Edit">✎</button></dd></dl>
  <p>Owner: Ann <button onclick="draw(this, 'user')">Edit</button></p>
  <div><h2>Address</h2><button>Edit</button></div>
  <script>window.saved = {};
  function draw({ parentElement }, name) {
    setTimeout(() => {
      const input = Object.assign(document.createElement('input'), { name, onchange: () => (saved[name] = input.value) });
      parentElement.replaceChildren(input);
    }, 100);
  }</script>`;

test('a pencil draws the input of a labelled value', async () => {
  const page = await site.open(DRAWN);
  expect(await labels(page)).toEqual(['Phone', 'Fax', 'Owner']);
  await goTo(page, 'phone');
  await expect.poll(() => focused(page)).toBe('tel');
  await page.evaluate(() => ctrlk.fields.setValue('owner', 'Bo'));
  expect(await page.evaluate(() => window.saved)).toEqual({ user: 'Bo' });
});

test('the user is told of a field that does not appear', async () => {
  const page = await site.open(DRAWN);
  await goTo(page, 'fax');
  await expect.poll(() => notices(page)).toEqual(['“Fax” did not appear.']);
});

test.each([
  ['one panel that all tabs name', 'aria-controls="panel"', 'role="tabpanel"'],
  ['a panel with no role', '', ''],
])('a late tab is reached once seen, also after a reload: %s', async (_, tab, panel) => {
  const page = await site.open(`<div role="tablist">
    <button role="tab" ${tab} aria-selected="true" value="name">Main</button><button role="tab" ${tab} aria-selected="false" value="iban">Bank</button></div>
    <div id="panel" ${panel}><label>name <input name="name"></label></div>
    <script>const tabs = document.querySelectorAll('button');
    for (const tab of tabs) tab.onclick = () => {
      for (const each of tabs) each.ariaSelected = each === tab;
      panel.innerHTML = '';
      setTimeout(() => (panel.innerHTML = '<label>' + tab.value + ' <input name="' + tab.value + '"></label>'), 400);
    }</script>`);
  await page.click('text=Bank');
  await page.fill('[name=iban]', 'NO93');
  await goTo(page, 'name');
  await expect.poll(() => focused(page)).toBe('name');
  await page.reload();
  await goTo(page, 'iban');
  await expect.poll(() => focused(page)).toBe('iban');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('NO93');
});

const ROWS = `<form><table>
  <tr><th>title<td><select name="function[title]"><option><option>upper</select><td><input name="fields[title]">
  <tr><td><label><input type="checkbox" name="use" checked> Status</label><td><select name="op"><option value="=">is<option value="!">is not</select>
    <td><select name="status"><option><option>New</select>
  <tr><td>Expiry<td><select name="month"><option>1</select><select name="year"><option>2030</select>
  </table></form>`;

test("Ctrl+G and Alt+N land on a row's value, and its operator keeps its id", async () => {
  const page = await site.open(ROWS);
  await page.keyboard.press('Alt+n');
  await expect.poll(() => focused(page)).toBe('fields[title]');
  await page.keyboard.press('Alt+n');
  await expect.poll(() => focused(page)).toBe('status');
  await goTo(page, 'title');
  await expect.poll(() => focused(page)).toBe('fields[title]');
  await goTo(page, 'expiry');
  await expect.poll(() => focused(page)).toBe('month');
  await page.evaluate(() => ctrlk.fields.setValue('op', 'is not'));
  expect(await page.inputValue('[name=op]')).toBe('!');
});

test('choosing a select in the palette leaves its list shut, and our keys working', async () => {
  const page = await site.open(
    '<label>Country <select name="country"><option>Peru</select></label>',
  );
  await run(page, 'country');
  await expect.poll(() => focused(page)).toBe('country');
  expect(await page.locator('select').evaluate((select) => select.matches(':open'))).toBe(false);
  await page.keyboard.press('Control+g');
  await expect.poll(() => titles(page)).toEqual(['Country']);
});
