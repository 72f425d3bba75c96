import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  answer,
  html,
  isPickerOpen,
  ours,
  pressAlt,
  run,
  SCRIPT,
  search,
  titles,
  useBrowser,
} from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';

const site = useBrowser();
const script = (name = 'runtime') =>
  readFileSync(join(ROOT, `dist/ctrlk.${name}.min.js`), 'latin1');
const button = (title, more = '') =>
  `<button type="button" onclick="(top.did ??= []).push(this.textContent)" ${more}>${title}</button>`;
const did = (page) => page.evaluate(() => window.did?.join());
const issues = (page, code) =>
  page.evaluate(
    (wanted) =>
      ctrlk
        .doctor()
        .issues.filter((issue) => issue.code === wanted)
        .map(({ message }) => message),
    code,
  );

test.each(['runtime', 'client'])('the %s script is ASCII', (name) => {
  expect(script(name).match(/[^\t\n -~]/)).toBeNull();
});

test.each(['Shift_JIS', 'GBK', 'Big5', 'ISO-8859-2', 'windows-1252'])(
  'on a %s page the palette works, and a field named Contraseña is private',
  async (charset) => {
    site.file('/bare.js', script(), { 'content-type': 'text/javascript' });
    const markup = `<!doctype html><script src="/bare.js"></script>${button('Post')}<form><label>Contrase&ntilde;a <input></label></form>`;
    const page = await site.goto(
      site.file('/old', markup, { 'content-type': `text/html; charset=${charset}` }),
    );
    await page.evaluate(() => void ctrlk.macros.startRecording('m'));
    await run(page, 'post');
    await page.fill('label input', 'hunter');
    const steps = await page.evaluate(() =>
      ctrlk.macros.stopRecording().steps.map(({ commandId }) => commandId),
    );
    expect([await did(page), steps]).toEqual(['Post', ['page.press', 'page.manual']]);
  },
);

test('a page with a Map, a Set and a Node of its own keeps them, and the palette works', async () => {
  const head = `<script>function Map() { this.own = true } function Set() {} function Node() {} function URL() {}</script>${SCRIPT}`;
  const page = await site.open(button('Post'), { head });
  await page.keyboard.press('Control+k');
  await answer(page, 'post');
  expect(await page.evaluate('did.join() + new Map().own + frames.length')).toBe('Posttrue0');
});

test('a form with a field named after each of its members breaks nothing', async () => {
  const page =
    await site.open(`<main><h1>Match</h1><form aria-label="Report" action="/"><label>Home side <input name="home"></label>
    <p>Away side</p><input name="away"> <label><input type="radio" name="half" value="1">First</label><label><input type="radio" name="half" value="2">Second</label>
    ${button('Post')}<table><thead><tr><th>Player<th>Goals<tbody><tr><td>P1<td>${button('Drop')}<tr><td>P2<td>${button('Drop')}</table></form>
    <input name="after"><ul><li><form action="/">${button('Copy')}</form><li><form action="/">${button('Copy')}</form></ul></main>`);
  const read = () =>
    page.evaluate(() => [
      ctrlk.discovery.rescan().map(({ id, title }) => `${id} ${title}`),
      ctrlk.fields.list().map(({ id, label, section }) => `${id} ${label} ${section}`),
      ctrlk.focus.discover(),
      ctrlk.columns.list(),
      ctrlk.views.capture(),
      ctrlk.doctor(),
    ]);
  const before = await read();
  const point = await page.locator('[name=home]').boundingBox();
  await page.evaluate(() => {
    window.errors = [];
    ctrlk.bus.on('error', ({ error }) => window.errors.push(error.stack));
    for (const form of [...document.forms]) {
      const names = [];
      for (const name in form) if (!(name in form.elements) || name === 'length') names.push(name);
      form.insertAdjacentHTML(
        'beforeend',
        names.map((name) => `<input type="hidden" name="${name}">`).join(''),
      );
    }
  });
  expect(await read()).toEqual(before);
  await page.evaluate(() => void ctrlk.macros.startRecording('m'));
  await page.mouse.click(point.x + 600, point.y + 5);
  await page.mouse.click(point.x + 5, point.y + 5);
  await page.keyboard.type('Rovers');
  await page.evaluate(() => void ctrlk.macros.stopRecording());
  for (const query of ['post', 'report', 'drop p2']) await run(page, query);
  for (const key of ['F6', 'Alt+j', 'Escape', 'Alt+n', 'Control+g', 'Escape'])
    await page.keyboard.press(key);
  await page.evaluate(() => ctrlk.macros.play('m'));
  expect(await page.evaluate(() => [window.did, window.errors, ctrlk.doctor().ok])).toEqual([
    ['Post', 'Drop'],
    [],
    before[5].ok,
  ]);
});

test.each([
  'shadowRoot',
  'matches',
  'getAttribute',
  'closest',
  'dataset',
  'textContent',
  'getBoundingClientRect',
  'checkVisibility',
])('an element whose %s throws is skipped, and the doctor names it', async (member) => {
  const define = `<script>customElements.define('x-odd', class extends HTMLElement { get ${member}() { throw new Error('Not ready') } })</script>`;
  const page = await site.open(
    `${define}<x-odd id="first" role="button">Odd</x-odd>${button('Post')}<p>${button('Twin')}<p>${button('Twin')}`,
  );
  await run(page, 'post');
  await page.keyboard.press('Alt+j');
  expect(await ours(page).locator('[part=hint]').count()).toBeGreaterThanOrEqual(3);
  expect([await did(page), await issues(page, 'element-skipped')]).toEqual([
    'Post',
    ['<x-odd id="first"> is not offered, because reading it failed: Not ready'],
  ]);
});

test.each(['body { zoom: 1.5 }', 'html { zoom: 0.7 }', 'div { zoom: 1.6 }'])(
  'under %s, hints and outlines are on their controls',
  async (css) => {
    const frame = `<iframe srcdoc="<p style='margin:60px 120px'><button>Inner</button>"></iframe>`;
    const page = await site.open(
      `<style>${css}</style><div style="margin:120px 200px">${button('Ship')}<br>${frame}</div>`,
    );
    const boxes = await Promise.all([
      page.getByText('Ship').boundingBox(),
      page
        .frameLocator('iframe')
        .getByText('Inner')
        .evaluate((inner) => {
          const [own, outer] = [inner, frameElement].map((each) => each.getBoundingClientRect());
          const scale = outer.width / frameElement.offsetWidth;
          return { x: outer.x + own.x * scale, y: outer.y + own.y * scale };
        }),
    ]);
    const isNear = async (locator, { x, y }) => {
      const box = await locator.evaluate((element) => element.getBoundingClientRect().toJSON());
      return Math.abs(box.x - x) < 16 && Math.abs(box.y - y) < 16;
    };
    await page.keyboard.press('Alt+j');
    expect(
      await Promise.all(
        boxes.map((box, at) => isNear(ours(page).locator('[part=hint]').nth(at), box)),
      ),
    ).toEqual([true, true]);
    await page.keyboard.press('Escape');
    await search(page, 'ship');
    expect(await isNear(ours(page).locator('[part=outline]'), boxes[0])).toBe(true);
  },
);

test('run before the document has a root, it starts when there is one', async () => {
  const page = await site.goto(site.file('/early', html(button('Post'), '')), { before: script() });
  await run(page, 'post');
  expect(await did(page)).toBe('Post');
});

test.each([
  [
    'Control+k',
    'document.body.replaceWith(Object.assign(document.createElement("body"), { innerHTML: next }))',
  ],
  ['Alt+j', 'document.body.innerHTML = next'],
])('after %s, a page that swaps its body gets its keys back', async (key, swap) => {
  const page = await site.open(button('Post'));
  await page.keyboard.press(key);
  await page.evaluate(`const next = '<input>'; ${swap}`);
  await expect
    .poll(() => page.evaluate(() => ctrlk.palette.isOpen() || ctrlk.hints.isShown()))
    .toBe(false);
  await page.locator('body > input').pressSequentially('as');
  expect(await page.inputValue('body > input')).toBe('as');
  await page.keyboard.press('Control+k');
  expect(await isPickerOpen(page)).toBe(true);
});

test.each(['<input>', '<textarea></textarea>', '<div contenteditable aria-label="Remark"></div>'])(
  'after a jump to the %s that has the focus, typing goes on where it was',
  async (field) => {
    const page = await site.open(`<form><label>Remark ${field}</label></form>`);
    await page.click('label > *');
    await page.keyboard.type('ac');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Control+g');
    await answer(page, 'Remark');
    await page.keyboard.type('b');
    expect(await page.locator('label > *').evaluate((each) => each.value ?? each.textContent)).toBe(
      'abc',
    );
  },
);

test('a default key gives way to an access key, says so, and its command stays in the palette', async () => {
  const page = await site.open(button('Journal', 'accesskey="J"'));
  await pressAlt(page, 'j');
  expect([await did(page), await page.evaluate(() => ctrlk.hints.isShown())]).toEqual([
    'Journal',
    false,
  ]);
  expect(await issues(page, 'shortcut-taken')).toEqual([
    expect.stringMatching(/Alt\+J.*hints\.toggle/),
  ]);
  await search(page, 'hints');
  expect(await titles(page)).toContain(
    await page.evaluate(() => ctrlk.commands.get('hints.toggle').title),
  );
  expect(await ours(page).locator('[aria-selected=true] kbd').count()).toBe(0);
  await page.evaluate(() => ctrlk.commands.execute('keymap.show'));
  expect(await ours(page).getByText('This page uses Alt+J itself').isVisible()).toBe(true);
});

test("a key that the app bound runs its command, and not the page's access key as well", async () => {
  const page = await site.open(button('Save', 'accesskey="s"'));
  await page.evaluate(
    () => void ctrlk.keys.handle('Alt+S', () => (window.did ??= []).push('ours')),
  );
  await pressAlt(page, 's');
  await expect.poll(() => page.locator('[accesskey=s]').count()).toBe(1);
  expect(await did(page)).toBe('ours');
});

test('on an Apple device only Control+Option is the access key', async () => {
  const page = await site.open(button('Journal', 'accesskey="j"'), {
    head: SCRIPT.replace('<script', '<script data-platform="apple"'),
  });
  const taken = () =>
    page.evaluate(
      () => ctrlk.doctor().issues.filter(({ code }) => code === 'shortcut-taken').length,
    );
  expect(await taken()).toBe(0);
  await page.evaluate(
    () => void ctrlk.keys.bind('Control+Alt+J', 'hints.toggle', { isDefault: true }),
  );
  expect(await taken()).toBe(1);
});
