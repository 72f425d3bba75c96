import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from './fetch-package.js';

export const PALETTE_ALONE =
  "import { createCtrlK, palette } from '@ctrlk/core'; createCtrlK({ features: [palette] }).init();";

const gzippedKb = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

export const dropInKb = () => gzippedKb(readFileSync(join(ROOT, 'dist/ctrlk.runtime.min.js')));

/** What an app's minified, gzipped bundle gains by this source. React is the app's own. */
export function bundledKb(source, resolveDir = ROOT) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir },
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedKb(outputFiles[0].contents);
}
