import { expect, test } from 'vitest';
import { enFurther } from '../../packages/core/src/locales/en-further.js';
import { ar, de, es, fr, ja } from '@ctrlk/core';
import { bundle, isPickerOpen, ours, run, SCRIPT, search, useBrowser } from '../support/browser.js';

const site = useBrowser();
const tag = (attributes) => SCRIPT.replace('<script', `<script ${attributes}`);

test.each([
  ['in the head', SCRIPT, ''],
  ['deferred', tag('defer'), ''],
  ['as a module', tag('type="module"'), ''],
  ['twice', SCRIPT, SCRIPT],
  ['beside an element named ctrlk', '', `<p id="ctrlk"></p>${SCRIPT}`],
])('the script works %s', async (_, head, body) => {
  const page = await site.open(body, { head });
  await page.keyboard.press('Control+k');
  expect([await isPickerOpen(page), await ours(page).count()]).toEqual([true, 1]);
});

test('data-manual waits for init', async () => {
  const page = await site.open('', { head: tag('data-manual') });
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(false);
  await page.evaluate(() => void ctrlk.init());
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(true);
});

test('later wins: ctrlkConfig, the tag, init; a wrong attribute is skipped', async () => {
  const config =
    "<script>ctrlkConfig = { appId: 'config', userId: 'config', theme: 'dark', maxViews: 2 }</script>";
  const page = await site.open('', {
    head:
      config +
      tag(
        'data-app-id="tag" data-user-id="007" data-theme="pink" data-max-views="7" data-density="false"',
      ),
  });
  expect(await page.evaluate(() => ctrlk.init({ appId: 'init' }).options)).toMatchObject({
    appId: 'init',
    userId: '007',
    theme: 'dark',
    maxViews: 7,
    density: false,
  });
});

test('the package and the script share one instance, whichever comes first', async () => {
  const app = `<script src="${site.file('/app.js', bundle("import ctrlk from 'ctrlk'; window.imported = ctrlk;"))}"></script>`;
  for (const head of [SCRIPT + app, app + SCRIPT]) {
    const page = await site.open('', { head });
    expect(await page.evaluate(() => window.imported === ctrlk && ctrlk.isInitialized())).toBe(
      true,
    );
  }
});

test('injected late it adds one global and no node, and destroy leaves nothing', async () => {
  const page = await site.open(
    '<h2>Totals</h2><button data-ctrlk-shortcut="G T">Go</button><table><tr><th>A<th>B<tr><td>1<td>2</table>',
    { head: '' },
  );
  const session = await page.context().newCDPSession(page);
  const listeners = async () => {
    const { result } = await session.send('Runtime.evaluate', { expression: 'document' });
    const view = await session.send('Runtime.evaluate', { expression: 'window' });
    const found = await Promise.all(
      [result, view.result].map(({ objectId }) =>
        session.send('DOMDebugger.getEventListeners', { objectId, depth: -1, pierce: true }),
      ),
    );
    return found.flatMap((each) => each.listeners.map(({ type }) => type));
  };
  const look = () =>
    page.evaluate(() => [
      document.documentElement.outerHTML,
      document.adoptedStyleSheets.length,
      window.timers.size,
    ]);
  await page.evaluate(() => {
    const { setTimeout, clearTimeout } = window;
    window.timers = new Set();
    window.setTimeout = (task, ms) => {
      const id = setTimeout(() => (window.timers.delete(id), task()), ms);
      window.timers.add(id);
      return id;
    };
    window.clearTimeout = (id) => (window.timers.delete(id), clearTimeout(id));
  });
  const globals = await page.evaluate(() => Object.keys(window));
  const before = [await look(), await listeners()];
  await page.evaluate("import('/dist/ctrlk.runtime.min.js').then(() => {})");
  expect(
    (await page.evaluate(() => Object.keys(window))).filter((name) => !globals.includes(name)),
  ).toEqual(['ctrlk']);
  expect(await page.evaluate(() => document.querySelector('ctrlk-root'))).toBeNull();

  await page.keyboard.press('Control+d');
  await run(page, 'totals');
  await page.keyboard.press('g');
  await search(page, 'go');
  await page.evaluate(() => ctrlk.destroy());
  expect([await look(), await listeners()]).toEqual(before);
});

test('the script holds every text of its features, in every language, under its own key', async () => {
  const page = await site.open('');
  for (const [tag, messages] of Object.entries({ ar, de, es, fr, ja })) {
    const plain = Object.entries(messages).filter(
      ([key, message]) => typeof message === 'string' && !(key in enFurther),
    );
    const shown = await page.evaluate(
      ([locale, keys]) => (
        ctrlk.i18n.setLocale(locale),
        keys.map((key) => [key, ctrlk.i18n.t(key)])
      ),
      [tag, plain.map(([key]) => key)],
    );
    expect(shown).toEqual(plain);
  }
});
