// Usage: npm run bench -- [name…] [--labels FOLDER] [--only ctrlk,uFuzzy]
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { serve } from '../../demo/static-server.js';
import { launchChromium } from '../support/chromium.js';
import { benchLive } from './live.js';
import { benchSearch } from './search.js';
import { benchSelection } from './selection.js';

const BENCHES = { search: benchSearch, selection: benchSelection, live: benchLive };
/** An isolated page gets a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { labels: { type: 'string' }, only: { type: 'string' } },
});
const unknown = positionals.find((name) => !(name in BENCHES));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHES).join(', ')}.`,
  );

const intercept = (_request, response) =>
  response
    .writeHead(200, { 'content-type': 'text/html', ...ISOLATED })
    .end('<!doctype html><body>');
const server = await serve({}, { intercept });
const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);

/** Runs the `measure` that a module exports in a fresh page. */
async function measureIn(module, input) {
  const entryPoints = [fileURLToPath(new URL(module, import.meta.url))];
  const [script] = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    globalName: 'bench',
  }).outputFiles;
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.addScriptTag({ content: script.text });
  const result = await page.evaluate((given) => window.bench.measure(given), input);
  await page.close();
  return result;
}

try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of positionals.length ? positionals : Object.keys(BENCHES))
    await BENCHES[name](measureIn, values);
} finally {
  await Promise.all([browser.close(), server.close()]);
}
