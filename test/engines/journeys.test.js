import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { DEMO_MOUNTS } from '../../demo/mounts.js';
import { serve } from '../../demo/static-server.js';
import { FILLER, html, SCRIPT } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { ENGINES } from './engines.js';

const SCREENSHOTS = join(ROOT, '.cache/screenshots');
const HEAD = `<script>
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
</script>${SCRIPT}<script>ctrlk.bus.on('error', ({ error }) => problems.push(String(error)))</script>`;
const ORDERS = `<nav><a href="#reports">Reports</a></nav>
<main><h1>Orders</h1>
  <label>Amount <input name="amount"></label> <label><input type="checkbox" name="paid">Paid</label>
  <button onclick="log.append('sent ' + document.querySelector('input').value + ';')">Send invoice</button>
  <button data-ctrlk-shortcut="Alt+U" onclick="log.append('archived;')">Archive</button>
  <button hidden>Purge</button><output id="log"></output>
  <table id="orders"><thead><tr><th>Name<th>City<th>Total</thead><tbody><tr><td>Ana<td>Rome<td>5<tr><td>Ben<td>Oslo<td>6</table>
  <dialog id="modal"><form method="dialog"><button>Never mind</button></form></dialog>
</main>`;
const PAGES = {
  '/orders': html(ORDERS, HEAD),
  '/large': html(ORDERS + FILLER, HEAD),
};

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let tab;
  let server;

  beforeAll(async () => {
    const intercept = ({ url }, response) =>
      PAGES[url] && response.writeHead(200, { 'content-type': 'text/html' }).end(PAGES[url]);
    [tab, server] = await Promise.all([ENGINES[engine](), serve(DEMO_MOUNTS, { intercept })]);
  }, 120_000);
  afterEach(async () => expect(await tab.evaluate(() => window.problems ?? [])).toEqual([]));
  afterAll(() => Promise.all([tab?.close(), server?.close()]));

  /** As a browser that has never seen the site. */
  async function open(path) {
    await tab.goto(`${server.url}/legacy.css`);
    await tab.evaluate(() => [localStorage, sessionStorage].forEach((each) => each.clear()));
    await tab.goto(new URL(path, server.url).href);
  }
  async function press(...shortcuts) {
    for (const shortcut of shortcuts) await tab.hold(shortcut.split('+'));
  }
  const type = (text) => press(...text);
  async function run(...answers) {
    await press('Control+k');
    for (const answer of answers) await press(...answer, 'Enter');
  }
  const seen = (read, argument) => expect.poll(() => tab.evaluate(read, argument));
  const inOurs = (selector) =>
    seen(
      (wanted) =>
        Array.from(
          document.querySelector('ctrlk-root')?.shadowRoot.querySelectorAll(wanted) ?? [],
          (element) => element.textContent,
        ),
      selector,
    );
  const logged = () => seen(() => document.querySelector('#log').textContent);
  const shownColumns = () =>
    seen(() =>
      [...document.querySelectorAll('th')]
        .filter((th) => th.offsetWidth)
        .map((th) => th.textContent),
    );

  test.each(Object.keys(PAGES))(
    'the palette searches, and gives back focus and caret: %s',
    async (path) => {
      await open(path);
      await tab.evaluate(() => document.querySelector('input').focus());
      await type('13');
      await tab.evaluate(() => document.querySelector('input').setSelectionRange(1, 1));
      await press('Control+k');
      await type('sen inv');
      await inOurs('[aria-selected=true] mark').toEqual(['Sen', 'inv']);
      mkdirSync(SCREENSHOTS, { recursive: true });
      writeFileSync(join(SCREENSHOTS, `${engine}-${path.slice(1)}.png`), await tab.screenshot());
      await press('Escape', '2');
      await inOurs('dialog').toEqual([]);
      await run('send');
      await logged().toBe('sent 123;');
    },
  );

  test('the host hears no key that is pressed in the palette', async () => {
    await open('/orders');
    await press('Control+k');
    await tab.evaluate(() =>
      addEventListener('keydown', ({ key }) => document.querySelector('#log').append(key), true),
    );
    await press('a', 'ArrowDown', 'Escape', 'b');
    await logged().toBe('b');
  });

  test("discovery offers the page's visible controls, and only a modal's while it is open", async () => {
    await open('/orders');
    const found = () =>
      seen(() =>
        ctrlk.commands
          .list()
          .filter((each) => each.element)
          .map((each) => each.title),
      );
    await found().toEqual(expect.arrayContaining(['Reports', 'Amount', 'Paid', 'Archive']));
    await found().not.toContain('Purge');
    await run('reports');
    await seen(() => location.hash).toBe('#reports');
    await tab.evaluate(() => document.querySelector('#modal').showModal());
    await found().toEqual(['Never mind']);
    await run('never');
    await seen(() => document.querySelector('#modal').open).toBe(false);
  });

  test('shortcuts, chords and default keys fire, and a field keeps what is typing', async () => {
    await open('/orders');
    await tab.evaluate(() => {
      for (const shortcut of ['G O', 'Ctrl+Shift+Y'])
        ctrlk.keys.handle(shortcut, () => document.querySelector('#log').append(`${shortcut};`));
    });
    await press('g', 'o', 'Control+Shift+Y', 'Alt+u', 'Control+d');
    await logged().toBe('G O;Ctrl+Shift+Y;archived;');
    await seen(() => ctrlk.density.get()).not.toBe('comfortable');
    await press('Control+g', ...'amo', 'Enter');
    await seen(() => document.activeElement.name).toBe('amount');
    await type('go');
    await seen(() => document.activeElement.value).toBe('go');
    await logged().toBe('G O;Ctrl+Shift+Y;archived;');
  });

  test('a saved view comes back after a reload', async () => {
    await open('/orders');
    await run('hide column', 'city');
    await run('save view', 'money');
    await run('show all columns');
    await tab.goto(`${server.url}/orders`);
    await shownColumns().toEqual(['Name', 'City', 'Total']);
    await press('Control+1');
    await shownColumns().toEqual(['Name', 'Total']);
  });

  test('a link shows a newcomer the same view of AG Grid', async () => {
    const origin = () => window.agGrid?.getGridApi('#shipments')?.getColumn('origin')?.isVisible();
    await open('/operations.html');
    await seen(origin).toBe(true);
    await run('hide column', 'origin');
    await seen(origin).toBe(false);
    await press('Control+Shift+S');
    await inOurs('[part=notice], textarea').not.toEqual([]);
    await open(await tab.evaluate(() => ctrlk.share.createLink()));
    await seen(origin).toBe(false);
  });

  test('a recorded macro plays after a reload, and is undone in one step', async () => {
    const values = () =>
      seen(() => [...document.querySelectorAll('input')].map((each) => each.checked || each.value));
    await open('/orders');
    await run('record a macro', 'settle');
    await run('amount');
    await press(...'120', 'Tab', ' ');
    await run('send invoice');
    await run('stop recording');
    await tab.goto(`${server.url}/orders`);
    await run('settle');
    await logged().toBe('sent 120;');
    await values().toEqual(['120', true]);
    await inOurs('[part~=playback]').toEqual([]);
    await run('undo');
    await values().toEqual(['', 'on']);
  });
});
