import { join } from 'node:path';
import { expect, test } from 'vitest';
import { html, run, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { REAL_PACKAGES } from '../support/real-pages.js';

const cached = (name) => join(ROOT, '.cache', REAL_PACKAGES[name]);
const site = useBrowser({
  '/lte/': cached('adminLte'),
  '/sb/': cached('sbAdmin'),
  '/rapidoc/': cached('rapidoc'),
  '/': join(cached('gentelella'), 'dist'),
});

const operation = (summary) => ({
  summary,
  tags: ['Orders'],
  parameters: [{ name: 'id', in: 'query', schema: { type: 'string' } }],
  responses: { 200: { description: 'Fine' } },
});
const spec = {
  openapi: '3.0.0',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/orders': { get: operation('List orders'), post: operation('Add order') },
    '/stock': { get: operation('List stock') },
  },
};
site.file('/spec.json', JSON.stringify(spec));
site.file(
  '/api',
  html(
    '<rapi-doc spec-url="/spec.json" render-style="read"></rapi-doc>',
    '<script type="module" src="/rapidoc/dist/rapidoc-min.js"></script>',
  ),
);

const CONTROL_ROLES =
  /^(button|link|tab|menuitem\w*|checkbox|radio|switch|textbox|searchbox|combobox|listbox|slider|spinbutton|treeitem|DisclosureTriangle)$/;

async function openReal(path) {
  const page = await site.goto(path, { allowErrors: true });
  await page.waitForLoadState('networkidle');
  await page.addScriptTag({ url: '/dist/ctrlk.runtime.min.js' });
  return page;
}

/** Each enabled, named control of Chromium's accessibility tree, and whether CtrlK offers it. */
async function controlsOf(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const isEnabled = ({ properties = [] }) =>
    !properties.some(({ name, value }) => name === 'disabled' && value.value);
  const controls = nodes.filter(
    (node) =>
      !node.ignored &&
      CONTROL_ROLES.test(node.role?.value) &&
      node.name?.value.trim() &&
      isEnabled(node),
  );
  await page.evaluate(() => {
    const elements = ctrlk.commands.list().flatMap(({ element }) => element ?? []);
    // One result stands for the links that have its words and its address.
    const keyOf = (link) => `${link.textContent.trim()} ${link.href}`;
    const links = new Set(elements.filter(({ href }) => href).map(keyOf));
    const twins = [...document.querySelectorAll('a[href]:not([href^="#"])')].filter((link) =>
      links.has(keyOf(link)),
    );
    window.offered = new Set([...elements, ...twins]);
  });
  return Promise.all(
    controls.map(async ({ backendDOMNodeId: backendNodeId, name }) => {
      const { object } = await session.send('DOM.resolveNode', { backendNodeId });
      // The parts of a date input count as the input.
      const functionDeclaration =
        'function () { return offered.has(this) || this.getRootNode().host?.localName === "input" && offered.has(this.getRootNode().host) }';
      const { result } = await session.send('Runtime.callFunctionOn', {
        objectId: object.objectId,
        functionDeclaration,
      });
      return { name: name.value, isOffered: result.value };
    }),
  );
}

test.each([
  '/lte/index.html',
  '/lte/pages/forms/advanced.html',
  '/lte/pages/tables/data.html',
  '/sb/index.html',
  '/sb/tables.html',
  '/production/index.html',
  '/production/form.html',
  '/production/tables.html',
  '/api',
])('on %s it offers 98% of the controls, under distinct and readable titles', async (path) => {
  const page = await openReal(path);
  const controls = await controlsOf(page);
  const missed = controls.filter(({ isOffered }) => !isOffered).map(({ name }) => name);
  expect(controls.length).toBeGreaterThan(5);
  expect(missed.length / controls.length, `Missed: ${missed}`).toBeLessThanOrEqual(0.02);

  const commands = await page.evaluate(() =>
    ctrlk.commands.list().map(({ id, title, category }) => ({ id, title, category })),
  );
  expect(commands.filter(({ title }) => !title.trim() || /\p{Co}/u.test(title))).toEqual([]);
  expect(new Set(commands.map(({ id }) => id)).size).toBe(commands.length);
  const shown = commands.map(({ title, category }) => `${category}: ${title}`);
  expect(shown.filter((each, at) => shown.indexOf(each) < at)).toEqual([]);
});

test('a link in a closed menu of a real page is a few letters away', async () => {
  const page = await openReal('/lte/index.html');
  await run(page, 'adv elem');
  await page.waitForURL('**/forms/advanced.html');
});

test.each([
  ['/lte/pages/tables/data.html', '#example2 tbody tr'],
  ['/lte/pages/forms/advanced.html', '.form-group:has(#datepicker)'],
  ['/sb/tables.html', '#dataTable tbody tr'],
  ['/production/tables.html', 'tbody tr'],
])('on %s Ctrl+D loosens, tightens and restores %s', async (path, selector) => {
  const page = await site.goto(path, { allowErrors: true, viewport: { width: 1700, height: 900 } });
  const height = async () => (await page.locator(selector).first().boundingBox()).height;
  const own = await height();
  await page.addScriptTag({ url: '/dist/ctrlk.runtime.min.js' });
  expect(await height()).toBe(own);
  await page.keyboard.press('Control+d');
  await expect.poll(height).toBeGreaterThan(own * 1.1);
  await page.keyboard.press('Control+d');
  await expect.poll(height).toBeLessThan(own * 0.9);
  await page.keyboard.press('Control+d');
  await expect.poll(height).toBe(own);
});

test('a checkbox under a skin is toggled', async () => {
  const page = await openReal('/lte/pages/examples/login.html');
  await run(page, 'remember');
  expect(await page.isChecked('[type=checkbox]')).toBe(true);
});

test('a choice in Select2 is recorded and played', async () => {
  const page = await openReal('/lte/pages/forms/advanced.html');
  await run(page, 'record a macro', 'Lone star');
  await page.locator('.select2-selection').first().click();
  await page.locator('.select2-results__option', { hasText: 'Texas' }).click();
  await run(page, 'stop recording');
  await page.reload();
  await page.addScriptTag({ url: '/dist/ctrlk.runtime.min.js' });
  await page.evaluate(() => ctrlk.macros.play('Lone star'));
  expect(await page.locator('.select2-selection').first().textContent()).toBe('Texas');
});
