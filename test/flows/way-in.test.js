import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { html, isPickerOpen, ours, pressAlt, run, SCRIPT, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';

const site = useBrowser({ '/split/': join(ROOT, 'dist/split') });
const BUILDS = {
  'the single file': SCRIPT,
  'the split build': '<script type="module" src="/split/ctrlk.js"></script>',
};
const hits = (page) => page.evaluate(() => window.hits ?? 0);
const codes = (page) => page.evaluate(() => ctrlk.doctor().issues.map(({ code }) => code));
const offer = (page, key) => ours(page).getByRole('button', { name: `Use ${key} for the palette` });
async function press(page, ...keys) {
  for (const key of keys) await (key === 'Alt+k' ? pressAlt(page, 'k') : page.keyboard.press(key));
}

const taking = (node, how, capture, when = "event.code === 'KeyK'") =>
  `<script>${node}.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.altKey) || !(${when})) return;
    if (event.code === 'KeyK') window.hits = (window.hits ?? 0) + 1;
    event.${how}();
  }, ${capture})</script>`;
const ACCESS_KEYS = `<button accesskey="k" onclick="window.hits++">Keep</button>`;
const PAGES = {
  'cancels them': taking('document', 'preventDefault', false),
  'stops them on their way down': taking('document', 'stopPropagation', true),
  'cancels them at the window, before us': taking('window', 'preventDefault', true),
  'hides them at the window, before us': taking('window', 'stopImmediatePropagation', true),
  'hides Ctrl and Alt too': taking('window', 'stopImmediatePropagation', true, 'true'),
  'has k as an access key': taking(
    'document',
    'preventDefault',
    false,
    "event.code === 'KeyK' && event.ctrlKey",
  ),
};

describe.each(Object.entries(BUILDS))('in %s', (_, script) => {
  test.each(Object.entries(PAGES))(
    'a second Alt+K opens the palette on a page that %s',
    async (name, listener) => {
      const body = `<a href="#" accesskey="p">Print</a>${name.includes('access') ? ACCESS_KEYS : ''}`;
      const page = await site.open(body, { head: listener + script });
      await press(page, 'Control+k', 'Alt+k');
      expect([await isPickerOpen(page), await hits(page)]).toEqual([false, 2]);
      await press(page, 'Alt+k');
      expect(await isPickerOpen(page)).toBe(true);
      if (!listener.includes('<script>window')) expect(await hits(page)).toBe(2);
      expect(await codes(page)).toContain('palette-key-taken');

      await offer(page, 'Alt+O').click();
      expect(await codes(page)).not.toContain('palette-key-taken');
      await page.reload();
      await page.waitForFunction(() => window.ctrlk?.keymap?.get('palette.toggle') === 'Alt+O');
      // No key is free on a page that hides them all, so there the user's own needs two presses.
      await press(page, 'Alt+o', ...(name.includes('too') ? ['Alt+o'] : []));
      expect(await isPickerOpen(page)).toBe(true);
    },
  );

  test('the very first key counts, though its keydown is hidden and Alt comes up first', async () => {
    const page = await site.open('', { head: PAGES['hides Ctrl and Alt too'] + script });
    await press(page, 'Alt+k');
    for (const key of ['Alt', 'k']) await page.keyboard.down(key);
    await Promise.all(['Alt', 'k'].map((key) => page.keyboard.up(key)));
    expect(await isPickerOpen(page)).toBe(true);
  });

  test('the second press may come on the page that the access key led to', async () => {
    const link = '<a href="/changes" accesskey="k">Related changes</a>';
    site.file('/changes', html(link, script));
    const page = await site.open(link, { head: script });
    await Promise.all([page.waitForURL('**/changes'), press(page, 'Alt+k')]);
    await press(page, 'Alt+k');
    await offer(page, 'Alt+P').waitFor();
    expect(await isPickerOpen(page)).toBe(true);
  });

  test('? and Enter lead to our Help, though the app has its own', async () => {
    const page = await site.open('<a href="/manual">Help</a>', { head: script });
    await run(page, '?');
    expect(await ours(page).locator('[part=title]').textContent()).toBe(
      'Help: what can I do here?',
    );
  });

  test('a dialog that is open from the start, and traps every key, lets the first Ctrl+K through', async () => {
    const page = await site.open(
      '<dialog onkeydown="return false"><button>OK</button></dialog><script>document.querySelector("dialog").showModal()</script>',
      { head: script },
    );
    await press(page, 'Control+k');
    expect(await isPickerOpen(page)).toBe(true);
  });
});

test('a held Alt+K, a late one and Ctrl+K stay the page’s', async () => {
  const page = await site.open(PAGES['cancels them']);
  await press(page, 'Control+k', 'Control+k');
  for (const key of ['Alt', 'k', 'k']) await page.keyboard.down(key);
  for (const key of ['k', 'Alt']) await page.keyboard.up(key);
  await page.clock.setFixedTime(Date.now() + 10_000);
  await press(page, 'Alt+k');
  expect([await isPickerOpen(page), await hits(page)]).toEqual([false, 5]);
});

test('where Alt+K is free it toggles, and nothing is offered', async () => {
  const page = await site.open('');
  await press(page, 'Alt+k', 'Alt+k', 'Alt+k');
  expect([await isPickerOpen(page), await offer(page, 'Alt+P').count(), await codes(page)]).toEqual(
    [true, 0, []],
  );
});

test('an exclusive scope silences the second press too', async () => {
  const page = await site.open('');
  await page.evaluate(() => void ctrlk.keys.pushScope('game', { exclusive: true }));
  await press(page, 'Alt+k', 'Alt+k');
  expect(await isPickerOpen(page)).toBe(false);
});

const CONTENT = `<input id="amount"><div id="editor" contenteditable>Note</div><textarea id="plain"></textarea>`;
const DIALOGS = {
  native: `<dialog id="box">${CONTENT}</dialog><script>box.showModal()</script>`,
  ARIA: `<div id="box" role="dialog" aria-modal="true">${CONTENT}</div>`,
  'web component': `<x-modal id="box">${CONTENT}</x-modal><script>box.attachShadow({ mode: 'open' }).innerHTML = '<div role="dialog"><slot></slot></div>'</script>`,
};
const LINKS = `<script>editor.addEventListener('keydown', (event) => {
  if (!event.ctrlKey || event.key !== 'k') return;
  event.preventDefault();
  window.hits = 1;
})</script>`;
const trap = (node, how, capture) =>
  `<script>${node}.addEventListener('keydown', (event) => event.${how}(), ${capture})</script>`;

async function outcomeIn(page, selector) {
  await page.focus(selector);
  await press(page, 'Control+k');
  if (!(await isPickerOpen(page))) return (await hits(page)) ? 'link' : 'nothing';
  await press(page, 'Escape');
  return 'palette';
}

describe.each(Object.entries(DIALOGS))('in a %s dialog', (_, dialog) => {
  test.each([
    ['box', 'stopPropagation', false, 'link'],
    ['box', 'stopImmediatePropagation', false, 'link'],
    ['box', 'preventDefault', false, 'link'],
    ['box', 'preventDefault', true, 'link'],
    ['document', 'preventDefault', false, 'link'],
    // These keep every key from the editor.
    ['box', 'stopPropagation', true, 'palette'],
    ['document', 'stopImmediatePropagation', true, 'palette'],
    ['window', 'stopImmediatePropagation', true, 'palette'],
  ])('where %s calls %s for every key (capturing: %s)', async (node, how, capture, inEditor) => {
    const page = await site.open(dialog + LINKS + trap(node, how, capture));
    expect([await outcomeIn(page, '#amount'), await outcomeIn(page, '#editor')]).toEqual([
      'palette',
      inEditor,
    ]);
  });

  test('a text area with no use for Ctrl+K opens the palette', async () => {
    const page = await site.open(dialog + trap('box', 'stopImmediatePropagation', false));
    expect(await outcomeIn(page, '#plain')).toBe('palette');
  });

  test('the dialog’s own Ctrl+K is left to it', async () => {
    const page = await site.open(dialog + taking('box', 'preventDefault', false));
    expect(await outcomeIn(page, '#amount')).toBe('link');
  });
});

test('a dialog that leaves the focus on the body cannot keep Ctrl+K either', async () => {
  const page = await site.open(DIALOGS.ARIA + trap('document', 'preventDefault', true));
  await press(page, 'Control+k');
  expect(await isPickerOpen(page)).toBe(true);
});
