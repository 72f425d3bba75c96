import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from './fetch-package.js';

export const PALETTE_ALONE =
  "import { createCtrlK, palette } from '@ctrlk/core'; createCtrlK({ features: [palette] }).init();";

const gzippedKb = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

export const dropInKb = (file = 'ctrlk.runtime.min.js') =>
  gzippedKb(readFileSync(join(ROOT, 'dist', file)));

/** The files that these entries import at once, with themselves. `importsOf` gives those of one file. */
function withImports(entries, importsOf) {
  const files = new Set(entries);
  for (const file of files) for (const other of importsOf(file)) files.add(other);
  return [...files];
}
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** What a page fetches for these parts of the split build. */
export function splitKb(...parts) {
  const folder = join(ROOT, 'dist/split');
  const read = (name) => readFileSync(join(folder, name));
  const entries = readdirSync(folder).filter((name) => parts.includes(name.split(/[-.]/)[0]));
  const importsOf = (name) =>
    Array.from(String(read(name)).matchAll(/(?:from|import)"\.\/([^"]+)"/g), ([, file]) => file);
  return sum(withImports(entries, importsOf).map((name) => gzippedKb(read(name))));
}

/** What an app's minified, gzipped bundle gains by this source, without React, which is the app's own, and approx-string-match, which loads when needed. */
export function bundledKb(source, resolveDir = ROOT) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir },
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom', 'approx-string-match'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedKb(outputFiles[0].contents);
}
