import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

const table = (count, action) =>
  `<table><thead><tr><th><input type="checkbox" aria-label="Select all"><th>Order<th>Status<th>Action<tbody>${Array.from(
    { length: count },
    (_, at) =>
      `<tr><td><input type="checkbox" aria-label="Select"><td><a href="/${at}">SO-${1000 + at}</a><td>Open<td>${action(at)}`,
  ).join('')}</table>
  <script>addEventListener('click', (event) => {
    if (!event.target.matches('.act')) return;
    event.preventDefault();
    event.target.closest('tr').cells[2].textContent = 'Held';
  })</script>`;

async function recorded(body) {
  const page = await site.open(body);
  await page.evaluate(() => void window.ctrlk.macros.startRecording('Hold'));
  await page.locator('.act').first().click();
  await page.evaluate(() => window.ctrlk.macros.stopRecording());
  return page;
}
const play = (page, rows) =>
  page.evaluate((ids) => window.ctrlk.macros.play('Hold', {}, { rows: ids }), rows);
const statuses = (page) => page.locator('td:nth-child(3)').allTextContents();

// Recording names a control by the scan of the page, and a run by that of its cell.
test.each([
  ['its text', () => '<button>Edit</button> <button class="act">Hold</button>'],
  ['its record', (at) => `<button class="act" aria-label="Hold SO-${1000 + at}">x</button>`],
  ['a label elsewhere', () => '<button class="act" aria-labelledby="hold">x</button>'],
  ['a mark', () => '<a href="#" class="act" data-ctrlk="Hold">x</a>'],
  ['its looks', () => '<button class="one"></button><button class="act"></button>'],
  ['its text, beside a field', () => '<input aria-label="Note"><button class="act">Hold</button>'],
])('a run finds in each row a control that is known by %s', async (_, action) => {
  const page = await recorded(`<p id="hold">Hold</p>${table(4, action)}`);
  await play(page, ['SO-1001', 'SO-1003']);
  expect(await statuses(page)).toEqual(['Held', 'Held', 'Open', 'Held']);
});

test('a run does not read the controls of other rows', async () => {
  const page = await recorded(table(30, () => '<button class="act">Hold</button>'));
  await page.evaluate(() => {
    const far = [...document.querySelectorAll('.act')].at(-1);
    window.reads = 0;
    far.getAttribute = function (name) {
      if (name === 'data-ctrlk') window.reads++;
      return Element.prototype.getAttribute.call(this, name);
    };
  });
  await play(page, ['SO-1001', 'SO-1002', 'SO-1003']);
  expect(await page.evaluate(() => window.reads)).toBe(0);
});

test('a row that comes to show another record is known by that one', async () => {
  const page = await recorded(table(3, () => '<button class="act">Hold</button>'));
  await page
    .locator('td a')
    .last()
    .evaluate((link) => (link.firstChild.data = 'SO-2000'));
  await play(page, ['SO-2000']);
  expect(await statuses(page)).toEqual(['Held', 'Open', 'Held']);
});
