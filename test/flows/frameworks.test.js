import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildApps, bundleApp } from '../../demo/build-apps.js';
import { answer, ours, run, SCRIPT, search, titles, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { react18 } from '../support/react-18.js';

const site = useBrowser();
const demoPage = (name) => readFileSync(join(ROOT, `demo/pages/${name}.html`), 'utf8');

beforeAll(async () => {
  await buildApps();
  const { outputFiles } = await bundleApp({
    entryPoints: ['demo/apps/react/main.jsx'],
    alias: react18(),
    write: false,
  });
  site.file('/apps/react-18.js', outputFiles[0].text);
  site.file('/react-18.html', demoPage('react').replace('react.js', 'react-18.js'));
}, 240_000);

const orders = (page) => page.locator('tbody a').allTextContents();
/** The demos have no script tag, and so no global; the instance is where the two would meet. */
const expose = () =>
  Object.defineProperty(window, 'ctrlk', {
    configurable: true,
    get: () => window[Symbol.for('ctrlk')].instance,
  });

async function open(path) {
  const page = await site.goto(path, { before: expose });
  await page.waitForFunction(
    () =>
      window[Symbol.for('ctrlk')]?.instance.isInitialized() && document.querySelector('#density'),
  );
  return page;
}

describe.each(['react', 'react-18', 'vue', 'angular', 'angular-zone'])('%s', (name) => {
  const path = `/${name}.html`;

  test('commands and keys come and go with their components, once each, and see the latest state', async () => {
    const page = await open(path);
    const bound = () =>
      page.evaluate(() =>
        ctrlk.keys
          .list()
          .filter(({ isDefault }) => !isDefault)
          .map(({ shortcut }) => shortcut)
          .sort(),
      );
    await expect.poll(bound).toEqual(['Alt+O']);
    await run(page, 'SO-2');
    await expect.poll(bound).toEqual(['Alt+B', 'Ctrl+S']);
    await search(page, 'save so');
    expect(await titles(page)).toContain('Save SO-2');
    await page.keyboard.press('Escape');
    await page.fill('[name=note]', 'Ring twice');
    await page.keyboard.press('Control+s');
    await expect.poll(() => page.textContent('#status')).toBe('Saved Birchwood Dental: Ring twice');
    await page.evaluate(() => (location.hash = '#/SO-3'));
    await expect
      .poll(() => page.evaluate(() => ctrlk.commands.get('order.save')?.title))
      .toBe('Save SO-3');
    await page.keyboard.press('Alt+b');
    await expect.poll(bound).toEqual(['Alt+O']);
    await page.evaluate(() => ctrlk.keymap.set('orders.onlyOpen', 'F4'));
    await expect.poll(() => page.textContent('main kbd')).toBe('F4');
  });

  test('a view value survives navigation and travels in a link', async () => {
    const page = await open(path);
    await page.keyboard.press('Alt+o');
    await expect.poll(() => orders(page)).toEqual(['SO-1', 'SO-3']);
    await page.selectOption('select', 'Shipped');
    await page.click('text=SO-2');
    await page.click('text=Back');
    await expect.poll(() => orders(page)).toEqual(['SO-2', 'SO-4']);
    const colleague = await open(await page.evaluate(() => ctrlk.share.createLink()));
    await expect.poll(() => orders(colleague)).toEqual(['SO-2', 'SO-4']);
  });

  test('selection and density are shown as they change', async () => {
    const page = await open(path);
    await page.locator('tbody button').first().click();
    await run(page, 'select rows that', 'delta');
    await page.keyboard.press('Control+d');
    await expect
      .poll(() => page.locator('output').allTextContents())
      .toEqual(['SO-1 SO-4', 'spacious']);
  });

  test('fields are found by name, tracked, and written through to the model', async () => {
    const page = await open(`${path}#/SO-1`);
    await expect
      .poll(() => page.evaluate(() => ctrlk.fields.getCompleteness()))
      .toMatchObject({ total: 2, filled: 1 });
    await page.keyboard.press('Control+g');
    await answer(page, 'driver');
    await page.keyboard.type('Gate 4');
    expect(
      await page.evaluate(() =>
        ctrlk.fields.getDirty().map(({ label, section, original }) => [label, section, original]),
      ),
    ).toEqual([['Driver note', 'Delivery', '']]);
    await page.evaluate(() => {
      const steps = [...document.querySelectorAll('input')].map((input, at) => ({
        commandId: 'page.edit',
        title: 'Set',
        args: [{ target: input.name || 'customer', value: `v${at}` }],
      }));
      ctrlk.macros.save({ name: 'Fill', steps });
      return ctrlk.macros.play('Fill');
    });
    await page.keyboard.press('Control+s');
    await expect.poll(() => page.textContent('#status')).toBe('Saved v0: v1');
  });
});

test.each(['react', 'vue', 'angular'])(
  'beside the script tag, %s uses its instance and its palette',
  async (name) => {
    const page = await site.goto(
      site.file(`/both-${name}.html`, demoPage(name).replace('</head>', `${SCRIPT}</head>`)),
    );
    await page.waitForFunction(() => ctrlk.commands.has('orders.onlyOpen'));
    await run(page, 'show open');
    await expect.poll(() => orders(page)).toEqual(['SO-1', 'SO-3']);
    expect(await ours(page).count()).toBe(1);
  },
);

test.each(['angular', 'angular-zone'])(
  'in %s, keys that match nothing cause no change detection',
  async (name) => {
    const page = await open(`/${name}.html`);
    const checks = () =>
      page.evaluate(
        () =>
          new Promise((done) =>
            setTimeout(() => done(performance.getEntriesByName('change detection').length), 300),
          ),
      );
    const before = await checks();
    for (const key of ['a', 'F8', 'Control+b', 'Control+3']) await page.keyboard.press(key);
    expect(await checks()).toBe(before);
    await page.keyboard.press('Alt+o');
    expect(await checks()).toBeGreaterThan(before);
  },
);
