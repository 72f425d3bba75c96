import { expect, test } from 'vitest';
import { html, ours, useBrowser } from '../support/browser.js';

const site = useBrowser();
const hints = (page) => ours(page).locator('[part=hint]');
const button = (name) => `<button onclick="top.hit = '${name}'">${name}</button>`;

test('controls in sight get a label, covered ones none, and typing one uses it', async () => {
  site.file('/framed', html(button('framed'), ''));
  const page =
    await site.open(`<input aria-label="Note"><p style="position:relative">${button('covered')}<span style="position:absolute;inset:0"></span></p>
    <iframe src="/framed"></iframe><div style="height:2000px"></div>${button('far')}`);
  await page.focus('input');
  await page.keyboard.press('Alt+j');
  expect(await hints(page).allTextContents()).toEqual(['f', 'j']);
  await page.keyboard.type('xj');
  expect([
    await page.evaluate(() => window.hit),
    await page.inputValue('input'),
    await hints(page).count(),
  ]).toEqual(['framed', '', 0]);
});

test('labels follow scrolling, take two letters when needed, and work on a Russian layout', async () => {
  const page = await site.open(
    `${Array.from({ length: 30 }, (_, n) => button(`b${n}`)).join('')}<div style="height:2000px"></div>${button('far')}`,
  );
  await page.keyboard.press('Alt+j');
  expect(new Set(await hints(page).allTextContents()).size).toBe(30);
  await page.evaluate(() => scrollTo(0, 5000));
  await expect.poll(() => hints(page).allTextContents()).toEqual(['ff']);
  const distance = async () =>
    (await page.getByText('far').boundingBox()).y - (await hints(page).boundingBox()).y;
  await expect.poll(async () => Math.abs(await distance())).toBeLessThan(16);
  const session = await page.context().newCDPSession(page);
  for (let press = 0; press < 2; press++)
    await session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'а',
      code: 'KeyF',
      text: 'а',
    });
  expect(await page.evaluate(() => window.hit)).toBe('far');
});

test('a hint is refused where its command is', async () => {
  const page = await site.open(button('Delete'));
  await page.evaluate(() =>
    ctrlk.hooks.add('command:allow', (_, { command }) => command.title !== 'Delete'),
  );
  await page.keyboard.press('Alt+j');
  await page.keyboard.press('f');
  expect([await page.evaluate(() => window.hit), await hints(page).count()]).toEqual([
    undefined,
    0,
  ]);
});

test.each([16, 20, 28])(
  'on dense icons of %i px, each label lies on its own icon and on no other label',
  async (size) => {
    const icon = `<button aria-label="Tool" style="width: ${size}px; height: ${size}px; padding: 0; vertical-align: top"></button>`;
    const row = `<tr><td><a href="#">Order</a><td>${icon.repeat(6)}`;
    const page = await site.open(`<table cellspacing="0">${row.repeat(12)}</table>`);
    await page.keyboard.press('Alt+j');
    const boxesOf = (locator) =>
      locator.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const [labels, icons] = [await boxesOf(hints(page)), await boxesOf(page.locator('td button'))];
    const overlap = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(labels).toHaveLength(84);
    expect(labels.filter((a) => labels.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(icons.map((each) => labels.filter((label) => overlap(each, label)).length)).toEqual(
      icons.map(() => 1),
    );
  },
);
