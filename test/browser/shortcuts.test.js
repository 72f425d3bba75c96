import { expect, test } from 'vitest';
import { axeFindings, html, isPickerOpen, ours, useBrowser } from '../support/browser.js';

const site = useBrowser();

async function openWith(body, bindings) {
  const page = await site.open(body);
  await page.evaluate((given) => {
    window.ran = [];
    for (const [id, shortcut, options] of given) {
      ctrlk.commands.register({ id, title: id, execute: () => window.ran.push(id) });
      ctrlk.keys.bind(shortcut, id, options);
    }
  }, bindings);
  return page;
}
const ran = (page) => page.evaluate(() => window.ran);

test('the palette opens at once, with a hint, and closes when the chord completes', async () => {
  const page = await openWith('<input autofocus>', [['Save all', 'Ctrl+K Ctrl+S']]);
  await page.evaluate(() => ctrlk.init({ chordTimeout: 60_000 }));
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(true);
  expect(await ours(page).locator('[part=chord-hint]').textContent()).toBe(
    'CtrlKthen…CtrlSSave all',
  );
  expect(await axeFindings(page)).toEqual([]);
  await page.keyboard.press('Control+s');
  expect([await ran(page), await isPickerOpen(page)]).toEqual([['Save all'], false]);
  await page.keyboard.press('Control+k');
  await page.keyboard.type('sa');
  expect(await ours(page).getByRole('combobox').inputValue()).toBe('sa');
  expect(await ours(page).locator('[part=chord-hint]').count()).toBe(0);
});

test('focus inside data-ctrlk-scope turns that scope on', async () => {
  const page = await openWith(
    '<button>Out</button><div data-ctrlk-scope="grid"><button>In</button></div>',
    [
      ['global', 'X'],
      ['grid', 'X', { scope: 'grid' }],
    ],
  );
  for (const key of ['Tab', 'x', 'Tab', 'x']) await page.keyboard.press(key);
  expect([await ran(page), await page.evaluate(() => ctrlk.keys.getScope())]).toEqual([
    ['global', 'grid'],
    'grid',
  ]);
});

test("a key that the host's later listener handles is yielded, and Alt+K still opens", async () => {
  const page = await site.open('');
  await page.evaluate(() =>
    addEventListener('keydown', (event) => event.ctrlKey && event.preventDefault()),
  );
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(false);
  await page.keyboard.press('Alt+k');
  expect(await isPickerOpen(page)).toBe(true);
});

test('a widget that only stops keys from bubbling keeps bare keys, not shortcuts', async () => {
  const page = await openWith('<button autofocus onkeydown="event.stopPropagation()">Go</button>', [
    ['bare', 'X'],
    ['held', 'Alt+X'],
  ]);
  await page.focus('button');
  for (const key of ['x', 'Alt+x']) await page.keyboard.press(key);
  expect(await ran(page)).toEqual(['held']);
});

test('keys work in frames that are nested, added later, navigated or in a shadow root', async () => {
  site.file('/inner', html('<input>', ''));
  site.file('/outer', html('<iframe name="nested" src="/inner"></iframe>', ''));
  const page = await openWith('<iframe src="/outer"></iframe><div></div>', [['hit', 'Alt+X']]);
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), {
      name: 'shadowed',
      src: '/inner',
    });
    document.querySelector('div').attachShadow({ mode: 'open' }).append(frame);
    await new Promise((loaded) => frame.addEventListener('load', loaded));
  });
  const pressIn = async (name) => {
    await page.frame(name).click('input');
    await page.evaluate(() => new Promise((done) => setTimeout(done)));
    await page.keyboard.press('Alt+x');
  };
  await pressIn('nested');
  await pressIn('shadowed');
  await page.frame('nested').goto(new URL('/inner?again', page.url()).href);
  await pressIn('nested');
  expect(await ran(page)).toHaveLength(3);
  for (const key of ['Control+k', 'Escape', 'z']) await page.keyboard.press(key);
  expect(await page.frame('nested').inputValue('input')).toBe('z');
});
