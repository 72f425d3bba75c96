/* global drawGrid, gridApi */
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { answer, bundle, notices, ours, run, useBrowser } from '../support/browser.js';
import { slowly } from '../support/chunks.js';
import { ROOT } from '../support/fetch-package.js';

const site = useBrowser({ '/split/': join(ROOT, 'dist/split') });
const GRID = site.file(
  '/grid.js',
  bundle(`import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
    ModuleRegistry.registerModules([AllCommunityModule]);
    window.drawGrid = () => {
      window.gridApi = createGrid(document.querySelector('#grid'), {
        columnDefs: [{ field: 'order' }, { field: 'buyer' }, { field: 'note', hide: true }],
        rowData: [{ order: 'SO-1', buyer: 'Acme', note: 'Call' }],
      });
    };`),
);
const BODY = `<button>Post</button><div id="grid" style="height: 200px"></div><script src="${GRID}"></script>`;
const columns = (page) =>
  page.evaluate(() => gridApi.getAllDisplayedColumns().map((column) => column.getColId()));

const { outputFiles, metafile } = buildSync({
  absWorkingDir: ROOT,
  stdin: {
    contents: "import ctrlk from 'ctrlk/on-demand'; window.ctrlk = ctrlk.init();",
    resolveDir: ROOT,
  },
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir: 'app',
  metafile: true,
  write: false,
});
for (const { path, text } of outputFiles) site.file(`/app/${basename(path)}`, text);
const chunkWith = (source) =>
  `**/${Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint?.includes(source))[0]}`;

describe.each([
  ['the split build', '/split/ctrlk.js', (name) => `**/split/${name}-*`],
  ['an app’s bundle of ctrlk/on-demand', '/app/stdin.js', chunkWith],
])('%s', (_, entry, chunk) => {
  /** A page whose features have all started, and that has no grid yet. */
  async function open() {
    const page = await site.open(BODY, { head: `<script type="module" src="${entry}"></script>` });
    await run(page, 'nothing of the kind');
    await page.waitForFunction(() => 'macros' in ctrlk);
    await page.keyboard.press('Escape');
    return page;
  }
  const failOnce = (page, name) => page.route(chunk(name), (route) => route.abort(), { times: 1 });
  async function tryAgain(page) {
    await expect
      .poll(() => notices(page))
      .toEqual([
        'A part of the keyboard layer could not be loaded. If that lasts, reload the page.',
      ]);
    await ours(page).getByRole('button', { name: 'Try again' }).click();
  }

  test.each([
    ['a shortcut', (page) => page.keyboard.press('Control+g').then(() => answer(page, 'note'))],
    ['the palette', (page) => run(page, 'show column', 'note')],
  ])('fetches the adapter of a grid that appears, and %s waits for it', async (_, showNote) => {
    const page = await open();
    const fetched = page.waitForRequest(chunk('ag-grid'));
    await slowly(page, chunk('ag-grid'));
    await page.evaluate(() => drawGrid());
    await page.getByText('Acme').waitFor();
    await showNote(page);
    await fetched;
    await expect.poll(() => columns(page)).toEqual(['order', 'buyer', 'note']);
  });

  test('says when an adapter fails to load, and takes its grid for no plain list', async () => {
    const page = await open();
    await failOnce(page, 'ag-grid');
    await page.evaluate(() => drawGrid());
    await page.getByText('Acme').click();
    await ours(page).getByRole('button', { name: 'Try again' }).waitFor();
    expect(await page.evaluate(() => ctrlk.columns.list().length)).toBe(0);
    await tryAgain(page);
    await expect.poll(() => page.evaluate(() => ctrlk.columns.list().length)).toBe(3);
  });

  test('fetches a dialog when it is opened, and gives it the keys typed meanwhile', async () => {
    const page = await open();
    await slowly(page, chunk('shortcut-sheet'));
    await page.keyboard.press('Control+/');
    await page.keyboard.type('density');
    await expect.poll(() => ours(page).locator('input:focus').inputValue()).toBe('density');
  });

  test('opens a dialog that failed to load at another try', async () => {
    const page = await open();
    await failOnce(page, 'settings-dialog');
    await page.evaluate(() => ctrlk.commands.execute('settings.show'));
    await tryAgain(page);
    await ours(page).getByRole('dialog', { name: 'Settings' }).waitFor();
  });

  test('gives a dialog up at Escape, and the page has its keys again', async () => {
    const page = await open();
    await page.route(chunk('shortcut-sheet'), () => {});
    for (const key of ['Control+/', 'Escape', 'Tab']) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Post');
  });
});

test('the single file opens a dialog in the same task', async () => {
  const page = await site.open('');
  const isOpen = await page.evaluate(() => {
    ctrlk.commands.execute('keymap.show');
    return document.activeElement.localName === 'ctrlk-root';
  });
  expect(isOpen).toBe(true);
});

test('an app’s first chunks hold no language, named adapter or dialog', () => {
  const first = new Set(['app/stdin.js']);
  for (const file of first)
    for (const { kind, path } of metafile.outputs[file].imports)
      if (kind === 'import-statement') first.add(path);
  const sources = [...first].flatMap((file) =>
    Object.entries(metafile.outputs[file].inputs).flatMap(([source, { bytesInOutput }]) =>
      bytesInOutput ? source : [],
    ),
  );
  const matching = (pattern) => sources.filter((source) => pattern.test(source));
  expect(matching(/macro-engine/)).toHaveLength(1);
  expect(
    matching(
      /locales\/(de|ja)|modules\/(runtime\/)?(ag-grid|mui-x|devextreme|datatables)|macro-editor|shortcut-sheet/,
    ),
  ).toEqual([]);
});
