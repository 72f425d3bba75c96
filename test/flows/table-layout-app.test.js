import { expect, test } from 'vitest';
import { COMPLETE, html, notices, ours, run, SCRIPT, useBrowser } from '../support/browser.js';
import { play, record, status } from '../support/macros.js';

// The markup and habits of Cacti, which is laid out in tables and answers each save with a dialog.
const site = useBrowser();
const SITES = ['Alder Depot', 'Alder Mill', 'Birch Hall', 'Iris Mill'];

const rowOf = (name, at) =>
  `<tr class="${at % 2 ? 'even-alternate' : 'odd'} selectable"><td><a href="/sites.php?action=edit&id=${101 + at}">${name}</a>
    <td>${101 + at}<td><input type="checkbox" name="chk_${101 + at}">`;

const LIST = `<h1>Sites</h1><form action="/sites.php" onsubmit="narrow(); return false"><table><tr><td>Search
  <td><input type="text" id="filter" placeholder="Enter a search term"></table></form>
  <table id="list"><thead><tr><th>Name<th>ID<th><input type="checkbox" title="Select All Rows"><tbody>${SITES.map(rowOf).join('')}</table>
  <script>function narrow() {
    for (const row of [...list.tBodies[0].rows]) if (!row.cells[0].textContent.includes(filter.value)) row.remove();
  }</script>`;

const field = (label, name, hint) =>
  `<div><div><div>${label}</div></div><div><div><input id="${name}" name="${name}" placeholder="${hint}"></div></div></div>`;

const FORM = `<form onsubmit="save(); return false">${field('City', 'city', 'Enter the City or Locality')}
  ${field('Map Zoom', 'zoom', 'example 12')}<button>Save</button></form><div role="dialog" hidden></div>
  <script>async function save() {
    const box = document.querySelector('[role=dialog]');
    box.hidden = true;
    await fetch('/saved', { method: 'POST' });
    zoom.className = /\\D/.test(zoom.value) ? 'txtErrorTextBox' : '';
    box.innerHTML = zoom.className || window.isLocked ? '<h4>Sorry, your last action came to nothing.</h4>' : '<h4>Save Successful.</h4>';
    box.hidden = false;
  }</script>`;

function open(query, script) {
  site.file('/saved', 'true');
  site.file('/home', html('<h1>Home</h1>', script));
  site.file('/sites.php', ({ search }) => html(search ? FORM : LIST, script));
  return site.goto(`/sites.php${query}`);
}

test.each([
  ['is the same dialog', () => {}, /^played$/],
  ['marks a field by a class', (page) => page.fill('#zoom', 'far'), /objects: Map Zoom/],
  ['is another dialog', (page) => page.evaluate('isLocked = true'), /came to nothing/],
])('a save whose answer %s is judged by that', async (_, prepare, outcome) => {
  const page = await open('?action=edit&id=101', SCRIPT);
  await record(page, 'Routine', async () => {
    await page.fill('#city', 'Lyon');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Save Successful').waitFor();
  });
  await page.goto(`${site.url()}/sites.php?action=edit&id=102`);
  await prepare(page);
  expect(await play(page)).toMatch(outcome);
});

test('the text before a field goes before its placeholder, where the field is named so', async () => {
  const page = await open('?action=edit&id=101', SCRIPT);
  expect(
    await page.evaluate(() => ctrlk.fields.all().map(({ id, label }) => `${id}: ${label}`)),
  ).toEqual(['city: City', 'zoom: Map Zoom']);
});

test('boxes in the last column select, under a header’s that says so', async () => {
  const page = await open('', SCRIPT);
  await run(page, 'select rows that contain', 'Mill');
  expect(
    await page.locator('td :checked').evaluateAll((all) => all.map(({ name }) => name)),
  ).toEqual(['chk_102', 'chk_104']);
});

test('a nameless box in a table of layout filters, and it and the rows’ numbers lead to records', async () => {
  const page = await open('', COMPLETE);
  await run(page, 'filter by column', 'Name', 'Mill');
  await expect.poll(() => notices(page)).toEqual(['Filtered “Name” by “Mill”.']);
  for (const [query, id] of [
    ['site 147', 147],
    ['Birch Hall', 103],
  ]) {
    await page.goto(`${site.url()}/home`);
    await run(page, query);
    await page.waitForURL(`**/sites.php?action=edit&id=${id}`);
  }
});

test('a taught record is every row, and not those of one stripe', async () => {
  const page = await open('', COMPLETE);
  await run(page, 'teach ctrlk');
  await page.getByText('102').click();
  await ours(page).getByRole('option', { name: 'One record of a list' }).click();
  expect(await status(page, 'teaching').textContent()).toContain('Places on this screen: 4');
});
