import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { DEMO_MOUNTS } from '../../demo/mounts.js';
import { serve } from '../../demo/static-server.js';
import { launchChromium } from './chromium.js';
import { ROOT } from './fetch-package.js';

export const SCRIPT = '<script src="/dist/ctrlk.runtime.min.js"></script>';

/** The builds that have every feature. */
export const COMPLETE = '<script src="/dist/ctrlk.runtime.complete.min.js"></script>';
export const SPLIT = '<script type="module" src="/dist/split/ctrlk.js"></script>';

/** Enough elements to make a page large. */
export const FILLER = '<p><span>Text</span></p>'.repeat(2000);

export function html(body, head = SCRIPT) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`;
}

/** A minified script, as an app's own build would make it. */
export function bundle(source) {
  const stdin = { contents: source, resolveDir: ROOT };
  const define = { 'process.env.NODE_ENV': '"production"' };
  return buildSync({ stdin, define, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

/** One Chromium and one server for a test file. An uncaught error in a page fails its test. */
export function useBrowser(mounts = {}, script = SCRIPT) {
  const files = new Map();
  const contexts = [];
  const uncaught = [];
  let browser;
  let server;

  beforeAll(async () => {
    const intercept = (request, response) => {
      const file = files.get(request.url.split('?')[0]);
      if (!file) return false;
      const { text, headers } = file;
      const body = typeof text === 'function' ? text(new URL(request.url, server.url)) : text;
      if (body.redirect) return response.writeHead(302, { location: body.redirect }).end();
      return response.writeHead(200, headers).end(body);
    };
    const all = Object.entries({ ...DEMO_MOUNTS, ...mounts }).sort(
      ([a], [b]) => b.length - a.length,
    );
    [browser, server] = await Promise.all([
      launchChromium(),
      serve(Object.fromEntries(all), { intercept }),
    ]);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(uncaught.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  const site = {
    url: () => server.url,

    /** Serves `text` at `path`, or what that function makes of the URL: a text, or `{ redirect }`. Returns the path. */
    file(path, text, headers = {}) {
      const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
      files.set(path, { text, headers: { 'content-type': `${type}; charset=utf-8`, ...headers } });
      return path;
    },

    /** Opens a path in a new browser profile, or in another tab of `beside`'s. */
    async goto(path, { beside, before, allowErrors, alsoAllow, ...options } = {}) {
      let context = beside?.context();
      if (!context) {
        context = await browser.newContext({
          serviceWorkers: 'block',
          reducedMotion: 'reduce',
          ...options,
        });
        context.setDefaultTimeout(20_000);
        contexts.push(context);
        await context.route(
          (url) => ![server.url, alsoAllow].includes(url.origin),
          (route) => route.abort(),
        );
      }
      const page = await context.newPage();
      if (!allowErrors) page.on('pageerror', (error) => uncaught.push(error.stack));
      if (before) await page.addInitScript(before);
      await page.goto(new URL(path, server.url).href);
      return page;
    },

    /** Opens a page with this body and the script tag. */
    open(body, { head = script, headers, ...options } = {}) {
      return site.goto(site.file(`/page-${files.size}`, html(body, head), headers), options);
    },
  };
  return site;
}

export const ours = (page) => page.locator('ctrlk-root');
export const options = (page) => ours(page).getByRole('option');
export const titles = (page) => ours(page).locator('[part=option-title]').allTextContents();
export const activeTitle = (page) =>
  ours(page).locator('[aria-selected=true] [part=option-title]').textContent();
export const notices = (page) => ours(page).locator('[part=notice] .text').allTextContents();
export const isPickerOpen = (page) => ours(page).getByRole('dialog').isVisible();

/** As the browser gets it from the system: Chromium presses an access key at the second of these. */
export async function pressAlt(page, key) {
  const session = await page.context().newCDPSession(page);
  const stroke = {
    modifiers: 1,
    key,
    code: `Key${key.toUpperCase()}`,
    windowsVirtualKeyCode: key.toUpperCase().charCodeAt(0),
  };
  for (const event of [
    { type: 'rawKeyDown' },
    { type: 'char', text: key, unmodifiedText: key },
    { type: 'keyUp' },
  ])
    await session.send('Input.dispatchKeyEvent', { ...stroke, ...event });
}

export async function search(page, query) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(query);
}

/** Types each answer in turn into the open picker, with Enter after it. */
export async function answer(page, ...answers) {
  for (const text of answers) {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

export async function run(page, ...answers) {
  await page.keyboard.press('Control+k');
  await answer(page, ...answers);
}

export async function axeFindings(page) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(
      readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
    );
  const { violations } = await page.evaluate(() => axe.run('ctrlk-root'));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** For the split build, whose later parts must have come before a command of theirs can be typed. */
export async function ask(page, ...answers) {
  await page.waitForFunction(() => window.ctrlk?.load().then(() => true));
  await run(page, ...answers);
}

/** Back, also to a page from the browser's cache, which fires no `load`. The call returns before the page is left. */
export const goBack = (page) => page.evaluate(() => void setTimeout(() => history.back()));
