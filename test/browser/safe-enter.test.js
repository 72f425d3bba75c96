import { expect, test } from 'vitest';
import {
  activeTitle,
  answer,
  html,
  ours,
  run,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';
import { shot } from '../support/macros.js';

const site = useBrowser();
const LOG = `<script>window.did = []; addEventListener('click', (event) => {
  const { n } = event.target.closest('[data-n]')?.dataset ?? {};
  if (n) (did.push(n), event.preventDefault());
})</script>`;
const open = (body, options) => site.open(body + LOG, options);
const did = (page) => page.evaluate(() => window.did);
const highlighted = (page) => ours(page).locator('[aria-selected=true]').count();
const post = (
  id,
  title,
) => `<tr><td><input type="checkbox" aria-label="Select ${title}"><td><a href="/post/${id}" data-n="open ${id}">${title}</a>
  <div><a href="/post/${id}/edit" data-n="edit ${id}">Edit</a> | <a href="/post/${id}/trash" data-n="trash ${id}" aria-label="Move “${title}” to the Trash">Trash</a></div>`;
const list = (...rows) =>
  `<table><thead><tr><th><input type="checkbox" aria-label="All"><th><a href="?sort=title" data-n="sort">Titles</a></thead><tbody>${rows.join('')}</table>`;
const POSTS = list(post(1, 'Hazel prices'), post(2, 'Hazel season'), post(3, 'Trash day'));

test.each([
  ['edit', []],
  ['trash hazel', []],
  ['trash hazel prices', ['trash 1']],
  ['hazel season edit', ['edit 2']],
  ['move hazel season to the trash', ['trash 2']],
  ['hazel prices', ['open 1']],
  ['trash', ['open 3']],
])('“%s” and Enter on a list presses %j', async (query, pressed) => {
  const page = await open(POSTS);
  await run(page, query);
  expect(await did(page)).toEqual(pressed);
});

test('a row’s action runs once the row has the focus, or has been chosen', async () => {
  const page = await open(POSTS);
  await search(page, 'edit');
  expect(await highlighted(page)).toBe(0);
  expect(await ours(page).getByText('Which one?').count()).toBeGreaterThan(0);
  await shot(page, 'palette-which-row');
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.getByLabel('Select Hazel season').focus();
  await run(page, 'edit');
  expect(await did(page)).toEqual(['edit 1', 'edit 2']);
});

test('the only row is named too, and a number names no longer one', async () => {
  const page = await open(
    list('<tr><td><input type="checkbox"><td>45 <button data-n="45">Delete</button>'),
  );
  for (const query of ['delete', 'delete 4']) {
    await run(page, query);
    await page.keyboard.press('Escape');
  }
  expect(await did(page)).toEqual([]);
  await run(page, 'delete 45');
  expect(await did(page)).toEqual(['45']);
});

test('“delete” on a record means the record, and not a watcher or a card', async () => {
  const page =
    await open(`<h1>Issue 12</h1><ul><li><a href="/users/1">Clerk A</a> <a href="/watchers/1" data-method="delete" data-n="watcher">Delete</a></ul>
    <button data-n="issue">Delete issue</button>`);
  await search(page, 'delete');
  expect(await titles(page)).toEqual(['Delete issue', 'Delete · Clerk A']);
  expect(await ours(page).getByRole('option').first().innerText()).toContain('Issue 12');
  await answer(page, '');
  const cards = await open(
    ['Oak', 'Ash']
      .map((name) => `<div><b>${name}</b> <button data-n="${name}">Remove</button></div>`)
      .join(''),
  );
  await run(cards, 'remove');
  await answer(cards, ' ash');
  expect([await did(page), await did(cards)]).toEqual([['issue'], ['Ash']]);
});

test.each([
  ['Delete order', 'order'],
  ['Empty Trash', 'trash'],
  ['Delete all comments', 'delete'],
])('“%s” is not pressed for “%s”', async (name, query) => {
  const page = await open(`<button data-n="it">${name}</button>`);
  await run(page, query);
  expect([await did(page), await highlighted(page)]).toEqual([[], 0]);
});

test('a bulk action says which rows it destroys', async () => {
  const page = await open(`<button>Delete</button>${POSTS}`);
  await page.getByLabel('Select Hazel season').check();
  expect(await page.evaluate(() => ctrlk.commands.get('page:button:delete').detail)).toBe(
    'Hazel season',
  );
});

test('the empty palette never starts on what destroys, and a repeat asks first', async () => {
  const page = await open('<h1>Order 7</h1><button data-n="delete">Delete</button>');
  await run(page, 'delete');
  await run(page, '');
  expect(await highlighted(page)).toBe(0);
  await answer(page, 'repeat');
  expect(await activeTitle(page)).toBe('Cancel');
  await shot(page, 'palette-repeat');
  await answer(page, '');
  expect(await did(page)).toEqual(['delete']);
  await run(page, 'repeat', 'delete');
  expect(await did(page)).toEqual(['delete', 'delete']);
});

test('a screen beats a sort link of its name, and a bulk action with nothing selected', async () => {
  for (const name of ['Titles', 'Archive'])
    site.file(
      `/${name.toLowerCase()}-all`,
      html(`<h1>${name}</h1>`).replace('>Test<', `>${name} | Desk<`),
    );
  const page = await site.goto('/titles-all');
  await page.goto(
    site.url() +
      site.file(
        '/posts',
        html(
          `<nav><a href="/old" data-n="screen">Archived posts</a></nav><button data-n="bulk">Archive</button>${POSTS}${LOG}`,
        ),
      ),
  );
  await run(page, 'archive');
  await page.getByLabel('Select Hazel season').check();
  await run(page, 'archive');
  expect(await did(page)).toEqual(['screen', 'bulk']);
  await run(page, 'titles');
  await page.waitForURL('**/titles-all');
});
