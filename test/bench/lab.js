import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { DEMO_MOUNTS } from '../../demo/mounts.js';
import { serve } from '../../demo/static-server.js';
import { launchChromium } from '../support/chromium.js';

export const DROP_IN = '/dist/ctrlk.runtime.min.js';

/** An isolated page gets a finer clock. */
const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

function bundle(module) {
  return buildSync({
    entryPoints: [fileURLToPath(new URL(module, import.meta.url))],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bench',
  }).outputFiles[0].text;
}

/** The one Chromium of a run, and a server on loopback. */
export async function openLab() {
  const texts = new Map([['/', '<!doctype html><body>']]);
  const intercept = ({ url }, response) => {
    const type = url.endsWith('.js') && { 'content-type': 'text/javascript' };
    return texts.has(url) && response.writeHead(200, { ...HEADERS, ...type }).end(texts.get(url));
  };
  const server = await serve(DEMO_MOUNTS, { intercept });
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  const bundles = new Map();

  /** Calls `use` with a fresh page in which the module's exports are `window.bench`. */
  async function inPage(module, use) {
    if (!bundles.has(module)) bundles.set(module, bundle(module));
    const page = await browser.newPage();
    try {
      await page.route(
        (url) => url.origin !== server.url,
        (route) => route.abort(),
      );
      await page.goto(server.url);
      await page.addScriptTag({ content: bundles.get(module) });
      return await use(page);
    } finally {
      await page.close();
    }
  }

  return {
    version: browser.version(),
    inPage,
    /** Opens a page of the demo, or one of an app on loopback. */
    async newPage(address) {
      const page = await browser.newPage();
      await page.route(
        (url) => url.hostname !== '127.0.0.1',
        (route) => route.abort(),
      );
      await page.goto(new URL(address, server.url).href);
      return page;
    },
    /** Serves a text at a path, and returns its URL. */
    serveText(path, text) {
      texts.set(path, text);
      return server.url + path;
    },
    /** Runs the `measure` that a module exports. */
    measureIn: (module, input) => inPage(module, (page) => call(page, 'measure', input)),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

/** Calls an export of the page's module. */
export function call(page, name, input) {
  return page.evaluate(([wanted, given]) => window.bench[wanted](given), [name, input]);
}
