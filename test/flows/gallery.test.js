import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { axeFindings, ours, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';

const site = useBrowser();

/** What of ours sticks out at a side of the window. */
function overflowing() {
  const surfaces = document
    .querySelector('ctrlk-root')
    .shadowRoot.querySelectorAll('.surface, .sheet');
  const sticksOut = (box) =>
    box.getBoundingClientRect().left < 0 || box.getBoundingClientRect().right > innerWidth;
  return [...surfaces]
    .filter((box) => sticksOut(box) || (box.matches('.sheet') && box.scrollWidth > box.clientWidth))
    .map((box) => box.className);
}

test.each([
  ['light', {}],
  ['dark', {}],
  ['forced colours', { forcedColors: 'active' }],
  ['right to left', {}],
  ['320 px', { viewport: { width: 320, height: 560 } }],
])('axe finds nothing on any surface: %s', async (mode, options) => {
  const page = await site.goto(
    `/gallery-frame.html?mode=${options.forcedColors ? 'light' : mode}`,
    options,
  );
  for (const surface of await page.evaluate(() => window.surfaces)) {
    await page.evaluate((name) => window.showSurface(name), surface);
    await ours(page).locator('.surface, [part=hint], [part=outline]').first().waitFor();
    expect
      .soft([await axeFindings(page), await page.evaluate(overflowing)], surface)
      .toEqual([[], []]);
  }
  expect(await ours(page).locator('.theme').getAttribute('dir')).toBe(
    mode === 'right to left' ? 'rtl' : 'ltr',
  );
});

test('the gallery shows a surface in each mode, and its list keeps the focus', async () => {
  const page = await site.goto('/gallery.html');
  await page.selectOption('select', 'settings');
  await expect
    .poll(async () =>
      (
        await Promise.all(page.frames().map((frame) => frame.locator('[part=setting]').count()))
      ).filter(Boolean),
    )
    .toHaveLength(5);
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('surface');
});

test('tokens and parts restyle a surface', async () => {
  const page = await site.goto('/gallery-frame.html?mode=light');
  await page.addStyleTag({
    content:
      ':root { --ctrlk-background: rgb(1, 2, 3) } ctrlk-root::part(panel) { border-radius: 0 }',
  });
  const style = await ours(page)
    .locator('[part=panel]')
    .evaluate((panel) =>
      ['backgroundColor', 'borderRadius'].map((name) => getComputedStyle(panel)[name]),
    );
  expect(style).toEqual(['rgb(1, 2, 3)', '0px']);
});

test('the manual names every part, and shows the example plugin as it is', () => {
  const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
  const files = readdirSync(join(ROOT, 'packages/core/src'), { recursive: true }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  const parts = files.flatMap((file) =>
    [...read('packages/core/src', file).matchAll(/(?:\spart="|'part', ')([\w -]+)/g)].flatMap(
      ([, names]) => names.split(' '),
    ),
  );
  expect(parts.length).toBeGreaterThan(20);
  expect(parts.filter((part) => !read('docs/options.md').includes(`\`${part}\``))).toEqual([]);
  expect(read('docs/plugins.md')).toContain(read('demo/pages/safe-mode.js'));
});
