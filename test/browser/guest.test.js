import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  answer,
  bundle,
  FILLER,
  isPickerOpen,
  ours,
  run,
  SCRIPT,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { REAL_PACKAGES } from '../support/real-pages.js';

const site = useBrowser({ '/sb/': join(ROOT, '.cache', REAL_PACKAGES.sbAdmin) });
const addScript = (page) => page.addScriptTag({ url: '/dist/ctrlk.runtime.min.js' });

/** On a large page the palette opens another way. */
const SIZES = ['small', 'large'];
const grow = (page, size) =>
  size === 'large' &&
  page.evaluate((filler) => document.body.insertAdjacentHTML('beforeend', filler), FILLER);

/** Types into the palette, clicks in it, and closes it: the host's dialog must stay as it was. */
async function expectToWorkAbove(page, modal) {
  await modal.waitFor();
  await search(page, 'cancel');
  await ours(page).getByRole('combobox').click();
  expect(await ours(page).getByRole('combobox').inputValue()).toBe('cancel');
  await page.keyboard.press('Escape');
  expect([await isPickerOpen(page), await modal.isVisible()]).toEqual([false, true]);
  expect(await modal.evaluate((element) => element.contains(document.activeElement))).toBe(true);
  await search(page, 'cancel');
  await ours(page).getByRole('option').first().click();
  await modal.waitFor({ state: 'hidden' });
}

test.each(SIZES)('on a %s page it works above a Bootstrap modal', async (size) => {
  const page = await site.goto('/sb/blank.html');
  await addScript(page);
  await grow(page, size);
  await run(page, 'logout');
  await page.waitForFunction(() => document.activeElement.id === 'logoutModal');
  await expectToWorkAbove(page, page.locator('#logoutModal'));
});

test.each(SIZES)('on a %s page it works above a Radix dialog', async (size) => {
  const app = bundle(`
    import { createElement as h } from 'react';
    import { createRoot } from 'react-dom/client';
    import * as D from '@radix-ui/react-dialog';
    createRoot(document.querySelector('#app')).render(h(D.Root, null, h(D.Trigger, null, 'Rename'), h(D.Portal, null,
      h(D.Overlay), h(D.Content, { id: 'modal' }, h(D.Title, null, 'Name'), h('input'), h(D.Close, null, 'Cancel')))));`);
  const page = await site.open(
    `<div id="app"></div><script src="${site.file('/radix.js', app)}"></script>`,
  );
  await page.waitForSelector('button');
  await grow(page, size);
  await run(page, 'rename');
  await expectToWorkAbove(page, page.locator('#modal'));
});

test.each(SIZES)(
  'on a %s page it works above a native modal dialog, and offers nothing behind it',
  async (size) => {
    const page = await site.open(
      '<button onclick="modal.showModal()">Behind</button><dialog id="modal"><form method="dialog"><button>Cancel</button></form></dialog>',
    );
    await grow(page, size);
    await run(page, 'behind');
    expect(await page.evaluate(() => ctrlk.commands.search('behind'))).toEqual([]);
    await expectToWorkAbove(page, page.locator('#modal'));
  },
);

test('the host hears nothing that is typed in the palette, not even by capturing', async () => {
  const page = await site.open('<button autofocus>Go</button>');
  await page.keyboard.press('Control+k');
  await page.evaluate(() => {
    window.seen = [];
    for (const type of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(type, (event) => window.seen.push(event.key), true);
  });
  await answer(page, 'go');
  expect(await page.evaluate(() => window.seen)).toEqual([]);
});

test('it works under a strict CSP with Trusted Types', async () => {
  const headers = {
    'content-security-policy':
      "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
  };
  const before = () =>
    addEventListener(
      'securitypolicyviolation',
      (event) => (window.violation = event.violatedDirective),
    );
  const page = await site.open('<table><tr><td>Cell</td></tr></table><button>Go</button>', {
    headers,
    before,
  });
  await page.keyboard.press('Control+d');
  await search(page, 'go');
  expect((await ours(page).locator('[part=panel]').boundingBox()).width).toBe(640);
  expect(await page.locator('td').evaluate((cell) => getComputedStyle(cell).lineHeight)).toBe(
    '32px',
  );
  expect(await page.evaluate(() => window.violation)).toBeUndefined();
});

test('hostile global CSS changes no pixel of the palette', async () => {
  const hostile = `<style>html { font-size: 50px } body { transform: scale(.5); overflow: hidden; height: 0; direction: rtl; pointer-events: none }
    * { color: red !important; font: 40px/3 serif !important; letter-spacing: 9px !important; text-transform: uppercase !important }
    body > *, dialog { display: none !important; visibility: hidden !important; opacity: 0 !important }</style>`;
  const shots = [];
  for (const head of [SCRIPT, SCRIPT + hostile]) {
    const page = await site.open('', { head });
    await search(page, 'dens');
    shots.push(await page.screenshot({ clip: { x: 330, y: 95, width: 620, height: 200 } }));
    expect(await titles(page)).toContain('Next density');
  }
  expect(shots[0].equals(shots[1])).toBe(true);
});
