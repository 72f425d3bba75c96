import { expect, test } from 'vitest';
import {
  activeTitle,
  answer,
  axeFindings,
  isPickerOpen,
  notices,
  options,
  ours,
  run,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';

const site = useBrowser();

async function openApp(settings) {
  const page = await site.open('<input id="field" aria-label="Note" value="hello">', settings);
  await page.evaluate(() => {
    window.ran = [];
    window.add = (title, more) =>
      ctrlk.commands.register({
        id: title,
        title,
        execute: (...args) => window.ran.push([title, ...args]),
        ...more,
      });
    window.add('Export sales orders', { category: 'Orders', shortcut: 'Ctrl+E', icon: '📦' });
    window.add('Archive', { category: 'Orders' });
  });
  return page;
}
const ran = (page) => page.evaluate(() => window.ran);

test('a few letters and Enter run a command, which then heads the recents', async () => {
  const page = await openApp();
  await page.evaluate(() =>
    ['opened', 'selected', 'closed'].forEach((name) =>
      ctrlk.bus.on(`palette:${name}`, () => window.ran.push(name)),
    ),
  );
  await search(page, 'eso');
  expect(await options(page).first().locator('mark, kbd').allTextContents()).toEqual([
    'E',
    's',
    'o',
    'Ctrl',
    'E',
  ]);
  await page.keyboard.press('Enter');
  expect(await ran(page)).toEqual(['opened', 'closed', 'selected', ['Export sales orders']]);
  await page.keyboard.press('Control+k');
  expect(
    await ours(page).getByRole('group', { name: 'Recent' }).getByRole('option').allTextContents(),
  ).toEqual(['📦Export sales ordersCtrlE']);
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(false);
});

test('focus and caret are back before the command runs, even after opening twice', async () => {
  const page = await openApp();
  await page.evaluate(() => {
    const field = document.querySelector('#field');
    field.focus();
    field.setSelectionRange(1, 3);
    window.add('Where', { execute: () => window.ran.push(document.activeElement.id) });
    ctrlk.palette.show();
    ctrlk.palette.show();
  });
  await answer(page, 'where');
  await page.keyboard.type('X');
  expect([await ran(page), await page.inputValue('#field')]).toEqual([['field'], 'hXlo']);
});

test("an editor's selection survives the palette", async () => {
  const page = await site.open('<div contenteditable>hello</div>');
  await page.click('div');
  for (const key of ['End', 'Shift+ArrowLeft', 'Control+k', 'a', 'Escape', 'X'])
    await page.keyboard.press(key);
  expect(await page.textContent('body > div')).toBe('hellX');
});

test('nested pages open, and Escape and Backspace go back', async () => {
  const page = await openApp();
  await page.evaluate(() => {
    const child = (title) => ({ id: title, title, execute: () => window.ran.push(title) });
    window.add('Set status', {
      execute: undefined,
      children: async () => [child('Open'), child('Closed')],
    });
  });
  await run(page, 'set st');
  await expect.poll(() => titles(page)).toEqual(['Open', 'Closed']);
  expect(await axeFindings(page)).toEqual([]);
  for (const key of ['Escape', 'Enter', 'Backspace']) await page.keyboard.press(key);
  expect(await ours(page).getByRole('combobox').inputValue()).toBe('set st');
  await answer(page, '', 'clo');
  expect(await ran(page)).toEqual(['Closed']);
});

test('params are asked for in turn, checked, and passed as one object, also from a key', async () => {
  const page = await openApp();
  await page.evaluate(() => {
    const params = [
      { name: 'who' },
      { name: 'days', type: 'number', max: 30 },
      { name: 'how', type: 'choice', choices: ['Post', { value: 2, title: 'Mail' }] },
    ];
    window.add('Remind', { shortcut: 'Alt+M', params });
  });
  await page.keyboard.press('Alt+m');
  await answer(page, '', 'Ana', '31');
  expect(await ours(page).locator('[part=state]').textContent()).toBe('Type 30 or less.');
  await page.keyboard.press('Backspace');
  await answer(page, '', 'mail');
  expect(await ran(page)).toEqual([['Remind', { who: 'Ana', days: 3, how: 2 }]]);
});

test('a source shows loading, drops stale answers, is cancelled, and may fail', async () => {
  const page = await openApp();
  await page.evaluate(() => {
    window.asked = {};
    const search = (query, signal) =>
      new Promise((resolve, reject) => (window.asked[query] = { resolve, reject, signal }));
    ctrlk.palette.addSource({ id: 'crm', title: 'Customers', search });
  });
  const type = async (text, query) => {
    await page.keyboard.type(text);
    await page.waitForFunction((wanted) => window.asked[wanted], query);
  };
  const state = ours(page).locator('[part=state]');
  await page.keyboard.press('Control+k');
  await type('zz', 'zz');
  await type('z', 'zzz');
  expect(await state.textContent()).toBe('Loading…');
  await page.evaluate(() =>
    ['zzz', 'zz'].forEach((title) =>
      window.asked[title].resolve([{ id: title, title, execute() {} }]),
    ),
  );
  expect(await titles(page)).toEqual(['zzz']);
  await type('z', 'zzzz');
  await page.evaluate(() => window.asked.zzzz.reject(new Error('Offline')));
  expect(await state.textContent()).toBe('Could not load “Customers”: Offline');
  await type('z', 'zzzzz');
  await page.keyboard.press('Escape');
  expect(
    await page.evaluate(() => ['zz', 'zzzzz'].map((query) => window.asked[query].signal.aborted)),
  ).toEqual([true, true]);
});

test('few rows are drawn, and the last of 5,000 is reached by key and by scrolling', async () => {
  const page = await openApp();
  await page.evaluate(() => Array.from({ length: 5000 }, (_, n) => window.add(`Item ${n + 1000}`)));
  await search(page, 'item');
  await page.keyboard.press('ArrowUp');
  expect(await activeTitle(page)).toBe('Item 5999');
  const active = ours(page).getByRole('option', { selected: true });
  expect(await ours(page).getByRole('combobox').getAttribute('aria-activedescendant')).toBe(
    await active.getAttribute('id'),
  );
  expect(await options(page).count()).toBeLessThan(40);
  await ours(page)
    .getByRole('listbox')
    .evaluate((list) => (list.scrollTop = 100_000));
  await options(page).filter({ hasText: 'Item 3501' }).click();
  expect(await ran(page)).toEqual([['Item 3501']]);
});

test('a resting pointer leaves the highlight alone, and a moving one takes it', async () => {
  const page = await openApp();
  await page.mouse.move(640, 290);
  await search(page, 'dens');
  await page.evaluate(() => new Promise((done) => setTimeout(done, 200)));
  const shown = await titles(page);
  expect(await activeTitle(page)).toBe(shown[0]);
  await page.mouse.move(650, 290, { steps: 2 });
  expect(await activeTitle(page)).toBe(shown[3]);
  await page.mouse.click(5, 5);
  expect(await isPickerOpen(page)).toBe(false);
});

test('Enter and Escape belong to the IME while it composes', async () => {
  const page = await openApp();
  await page.keyboard.press('Control+k');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'a', selectionStart: 1, selectionEnd: 1 });
  for (const key of ['Enter', 'Escape'])
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    });
  expect([await isPickerOpen(page), await ran(page)]).toEqual([true, []]);
});

test('titles, queries and failures stay text', async () => {
  const page = await openApp();
  const markup = '<img src=x onerror=alert(1)>';
  await page.evaluate(
    (title) => window.add(title, { icon: title, execute: () => Promise.reject(new Error(title)) }),
    markup,
  );
  await run(page, markup);
  await expect.poll(() => notices(page)).toEqual([`“${markup}” failed: ${markup}`]);
  expect(await page.locator('img').count()).toBe(0);
});

test('palette:results reorders what is shown', async () => {
  const page = await openApp();
  await page.evaluate(() =>
    ctrlk.hooks.add('palette:results', (results) => results.filter(({ id }) => id === 'Archive')),
  );
  await search(page, 'ar');
  expect(await titles(page)).toEqual(['Archive']);
});

test.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['forced colours', { forcedColors: 'active' }],
  ['320 px', { viewport: { width: 320, height: 480 } }],
])('axe finds nothing and the panel fits: %s', async (_, settings) => {
  const page = await openApp(settings);
  await page.keyboard.press('Control+d');
  await page.keyboard.press('Control+k');
  for (const typed of ['', 'e', 'zzzz']) {
    await page.keyboard.type(typed);
    expect(await axeFindings(page)).toEqual([]);
    const { x, y, width, height } = await ours(page).locator('[part=panel]').boundingBox();
    expect([
      x >= 0,
      x + width <= page.viewportSize().width,
      y + height <= page.viewportSize().height,
    ]).toEqual([true, true, true]);
  }
});
