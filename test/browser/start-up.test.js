import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  answer,
  html,
  notices,
  options,
  ours,
  run,
  search,
  useBrowser,
} from '../support/browser.js';
import { chunksOf, slowly } from '../support/chunks.js';
import { ROOT } from '../support/fetch-package.js';

const site = useBrowser({ '/split/': join(ROOT, 'dist/split') });
const SPLIT = '<script type="module" src="/split/ctrlk.js"></script>';
const BODY = `<button onclick="document.title = 'Posted'">Post</button><label>Note <input></label>
  <table><thead><tr><th>Order<th>Buyer<tbody><tr><td>SO-1<td>Acme<tr><td>SO-2<td>Birch</table>`;
const headers = (page) => page.locator('th:visible').allTextContents();

describe.each([
  ['the single file', undefined],
  ['the split build', SPLIT],
])('%s, on a page that never touches the API', (_, head) => {
  test('applies what is stored, and a link that is pasted into the tab', async () => {
    const page = await site.open(BODY, {
      head,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await run(page, 'hide column', 'buyer');
    await expect.poll(() => headers(page)).toEqual(['Order']);
    await page.reload();
    await expect.poll(() => headers(page)).toEqual(['Order']);
    await page.keyboard.press('Control+Shift+S');
    await expect.poll(() => notices(page)).toHaveLength(1);
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const other = await site.goto(page.url());
    await other.evaluate((url) => location.assign(url), link);
    await expect.poll(() => headers(other)).toEqual(['Order']);
  });

  test('acts on the list that its very first press was in', async () => {
    const page = await site.open(BODY + BODY.replace('Acme', 'Cedar'), { head });
    await page.getByText('Cedar').click();
    await run(page, 'hide column', 'buyer');
    await expect.poll(() => headers(page)).toEqual(['Order', 'Buyer', 'Order']);
  });

  test('can undo its very first key', async () => {
    const page = await site.open(BODY, { head });
    const density = () =>
      page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--ctrlk-density'));
    await page.keyboard.press('Control+d');
    await expect.poll(density).toBe('spacious');
    await page.keyboard.press('Control+z');
    await expect.poll(density).toBe('comfortable');
  });
});

describe('the split build', () => {
  test('loads each part when it is needed, under a strict policy, and one language only', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    site.file('/german', html('<button>Buchen</button>', SPLIT).replace('"en"', '"de"'), {
      'content-security-policy': policy,
    });
    const page = await site.goto('/german');
    await expect.poll(() => chunksOf(page)).toEqual(['de']);
    await search(page, '');
    await options(page).getByText('Buchen').waitFor();
    expect(await chunksOf(page)).toEqual(['de', 'finding', 'noting']);
    await page.keyboard.type('makro');
    await options(page).getByText('Makro aufzeichnen').waitFor();
  });

  test('loses no key while a part loads', async () => {
    const page = await site.open(BODY, { head: SPLIT });
    await slowly(page, '**/split/*');
    await run(page, 'save view', 'Monday');
    await expect.poll(async () => String(await notices(page))).toContain('Monday');

    const other = await site.open(BODY, { head: SPLIT });
    await slowly(other, '**/split/*');
    await other.keyboard.press('Control+g');
    await answer(other, 'note');
    await other.keyboard.type('Ring');
    await expect.poll(() => other.inputValue('label input')).toBe('Ring');
  });

  test.each(['working', 'chunk'])(
    'says when a %s file fails to load, and tries again',
    async (name) => {
      const page = await site.open(BODY, { head: SPLIT });
      await page.route(`**/split/${name}-*`, (route) => route.abort(), { times: 1 });
      await page.keyboard.press('Alt+j');
      await expect
        .poll(() => notices(page))
        .toEqual([
          'A part of the keyboard layer could not be loaded. If that lasts, reload the page.',
        ]);
      await ours(page).getByRole('button', { name: 'Try again' }).click();
      await expect.poll(() => page.evaluate(() => 'macros' in ctrlk)).toBe(true);
    },
  );

  test('holds, before its features have come, only keys that they then bind to the same commands', async () => {
    const page = await site.open(BODY, { head: SPLIT });
    const bound = () =>
      page.evaluate(() =>
        ctrlk.keys.list().map(({ shortcut, commandId }) => `${shortcut} ${commandId}`),
      );
    const held = (await bound()).filter((key) => key.includes(' load:'));
    await page.evaluate(() => ctrlk.load().then(() => {}));
    expect(held.length).toBeGreaterThan(0);
    expect(await bound()).toEqual(
      expect.arrayContaining(held.map((key) => key.replace('load:', ''))),
    );
  });

  test('has the whole API once load() resolves', async () => {
    const page = await site.open(BODY, { head: SPLIT });
    expect(await page.evaluate(async () => (await ctrlk.load()).columns.list().length)).toBe(2);
  });
});
