import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answer, notices, ours, run, search, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();
const BODY =
  '<h1>Host heading</h1><button onclick="window.count = (window.count ?? 0) + 1">Approve</button>';
const warnings = (page) => ours(page).locator('#key-help .problem').allTextContents();
const keysOf = (page, ...ids) =>
  page.evaluate((given) => given.map((id) => ctrlk.keymap.get(id)), ids);

async function edit(page, query, ...keys) {
  await page.keyboard.press('Control+/');
  await answer(page, query);
  for (const key of keys) await page.keyboard.press(key);
}

test("a page's button gets a chord by keyboard, which survives a reload and reaches another tab", async () => {
  const page = await site.open(BODY);
  const other = await site.goto(page.url(), { beside: page });
  await edit(page, 'approve', 'g', 'a', 'Enter', 'Escape');
  await page.reload();
  await expect.poll(() => keysOf(other, 'page:button:approve')).toEqual(['G A']);
  for (const tab of [page, other]) {
    await tab.keyboard.type('ga');
    expect(await tab.evaluate(() => window.count)).toBe(1);
  }
});

test('a conflict is named before saving, and can be swapped or replaced', async () => {
  const page = await site.open(BODY);
  await edit(page, 'next density', 'Control+k');
  expect(await warnings(page)).toEqual(['Ctrl+K already runs “Command palette”.']);
  await page.keyboard.press('Enter');
  expect(await keysOf(page, 'density.cycle')).toEqual(['Ctrl+D']);
  await page.keyboard.press('Enter');
  expect(await keysOf(page, 'density.cycle', 'palette.toggle')).toEqual(['Ctrl+K', 'Alt+K']);
  await ours(page).getByRole('button', { name: 'Reset all' }).click();
  await page.keyboard.press('Escape');
  await edit(page, 'next density', 'Control+/');
  await ours(page).getByRole('button', { name: 'Swap' }).click();
  expect(await keysOf(page, 'density.cycle', 'keymap.show', 'palette.toggle')).toEqual([
    'Ctrl+/',
    'Ctrl+D',
    'Ctrl+K',
  ]);
});

test('reserved keys and shadowed chords are named, and a key can be removed and reset', async () => {
  const page = await site.open(BODY);
  await edit(page, 'next density', 'Control+Shift+p');
  expect(await warnings(page)).toEqual([
    'Firefox keeps Ctrl+Shift+P for itself, so it will not work there.',
  ]);
  for (const key of ['Backspace', 'Control+k', 'Tab', 'Enter', 'x']) await page.keyboard.press(key);
  expect(await warnings(page)).toEqual([expect.stringContaining('“Command palette” is on Ctrl+K')]);
  await ours(page).getByRole('button', { name: 'Remove key' }).click();
  expect(await keysOf(page, 'density.cycle')).toEqual([null]);
  await page.keyboard.press('Enter');
  await ours(page).getByRole('button', { name: 'Reset', exact: true }).click();
  expect(await keysOf(page, 'density.cycle')).toEqual(['Ctrl+D']);
});

test('an alias ranks its command first', async () => {
  const page = await site.open(BODY);
  await edit(page, 'next density', 'Tab');
  await answer(page, 'approve');
  await page.keyboard.press('Escape');
  await search(page, 'Approve');
  expect((await titles(page)).slice(0, 2)).toEqual(['Next density', 'Approve']);
});

test('the sheet lists the keys that apply now, and prints without the page', async () => {
  const page = await site.open(BODY);
  await page.evaluate(() => ctrlk.keys.bind('X', 'page:button:approve', { scope: 'grid' }));
  await page.keyboard.press('Control+/');
  const rows = await ours(page).locator('[part=binding] > :first-child').allTextContents();
  expect([rows.includes('Next density'), rows.includes('Approve'), rows.includes('Undo')]).toEqual([
    true,
    false,
    false,
  ]);
  await page.emulateMedia({ media: 'print' });
  const parts = [
    page.locator('h1'),
    ours(page).getByRole('searchbox'),
    ours(page).locator('[part=binding]').last(),
  ];
  expect(await Promise.all(parts.map((part) => part.isVisible()))).toEqual([false, false, true]);
});

test('an exported file imports in another browser, and a wrong one is named', async () => {
  const page = await site.open(BODY);
  await page.evaluate(() => ctrlk.keymap.set('density.cycle', 'F4'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    run(page, 'export my keys'),
  ]);
  const other = await site.open(BODY);
  for (const text of ['name,city', `\ufeff${readFileSync(await download.path(), 'utf8')}`]) {
    const [chooser] = await Promise.all([
      other.waitForEvent('filechooser'),
      run(other, 'import keys'),
    ]);
    await chooser.setFiles({
      name: 'keys.json',
      mimeType: 'application/json',
      buffer: Buffer.from(text, 'utf16le'),
    });
  }
  await expect
    .poll(() => notices(other))
    .toEqual(['Imported 1 item.', expect.stringContaining('not valid JSON')]);
  expect(await keysOf(other, 'density.cycle')).toEqual(['F4']);
});

test('after a key that is taken the next one replaces it, unless a chord is asked for', async () => {
  const page = await site.open(BODY);
  const shown = () => ours(page).getByRole('textbox', { name: 'Key' }).inputValue();
  await edit(page, 'approve', 'Control+d', 'Control+l', 'F4');
  expect([await shown(), await warnings(page)]).toEqual(['F4', []]);
  for (const key of ['Backspace', 'Control+d']) await page.keyboard.press(key);
  await ours(page).getByRole('button', { name: 'Start a chord with this key' }).click();
  await answer(page, 'a');
  expect(await keysOf(page, 'page:button:approve')).toEqual(['Ctrl+D A']);
});

test('the browser’s keys and the page’s access keys are named', async () => {
  const page = await site.open(`${BODY}<a href="#" accesskey="w">Watch</a>`);
  await edit(page, 'approve');
  for (const [key, shown] of Object.entries({
    'Control+l': 'Ctrl+L',
    'Control+r': 'Ctrl+R',
    'Control+p': 'Ctrl+P',
    'Control+s': 'Ctrl+S',
    F5: 'F5',
    'Alt+ArrowLeft': 'Alt+←',
  })) {
    await page.keyboard.press(key);
    expect(await warnings(page)).toEqual([
      `The browser uses ${shown}, and would lose it in this app.`,
    ]);
  }
  await page.keyboard.press('Alt+w');
  expect(await warnings(page)).toEqual(['This page uses Alt+W itself, and would lose it.']);
});

test('an alias that another command has is named, whatever its case', async () => {
  const page = await site.open(BODY);
  await page.evaluate(() => ctrlk.keymap.setAlias('density.cycle', 'ok'));
  await edit(page, 'approve', 'Tab');
  const problems = () => ours(page).locator('#alias-help .problem').allTextContents();
  await page.keyboard.type('OK');
  expect(await problems()).toEqual(['“OK” is already the alias of “Next density”.']);
  await page.keyboard.type('ay');
  expect(await problems()).toEqual([]);
});

test('an import that doubles a key or an alias says so', async () => {
  const page = await site.open(BODY);
  await page.evaluate(() => ctrlk.keymap.setAlias('density.cycle', 'ok'));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), run(page, 'import keys')]);
  const file = {
    format: 'ctrlk',
    version: 1,
    keys: { 'page:button:approve': 'Ctrl+D' },
    aliases: { 'settings.show': 'ok' },
  };
  await chooser.setFiles({
    name: 'keys.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(file)),
  });
  await expect
    .poll(() => notices(page))
    .toEqual([
      'Approve: Ctrl+D already runs “Next density”. Settings: “ok” is already the alias of “Next density”.',
      'Imported 2 items.',
    ]);
});
