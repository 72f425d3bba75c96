import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { minify } from 'rolldown/utils';
import { writeManifest } from './extension.js';
import { licenceBanner } from './licence-banner.js';
import { withMinifiedStyles } from './minify-styles.js';
import { packLocales } from './pack-locales.js';
import { ROOT } from './workspace.js';

const SOURCE = join(ROOT, 'packages/runtime/src');
const OWN_BUILT_INS = join(ROOT, 'packages/runtime/build/own-built-ins.js');
const REPLACED = {
  'Array.from': 'arrayFrom',
  'Date.now': 'now',
  'Date.parse': 'parseDate',
  Event: 'BrowserEvent',
  'JSON.stringify': 'stringify',
  Map: 'BrowserMap',
  Node: 'BrowserNode',
  'Object.values': 'objectValues',
  Set: 'BrowserSet',
  URL: 'BrowserURL',
};

/** Chromium's hint. It is not for the single file, where it would hold a page up for code that seldom runs. */
const COMPILE_WHILE_LOADING = '//# allFunctionsCalledOnLoad';

const minifyStyles = {
  name: 'minify-styles',
  transform: { filter: { id: /packages[\\/].*\.tsx?$/ }, handler: withMinifiedStyles },
};

/** A feature imports its dialogs when they are opened. The single file has them, so there they open at once. */
const dialogsAtOnce = {
  name: 'dialogs-at-once',
  transform: {
    filter: { id: /core[\\/]src[\\/]features[\\/]/ },
    handler(code) {
      const imports = [];
      const rest = code.replace(/(?<==>\s+)import\(('\.\/[\w/-]+\.js')\)/g, (_, path) => {
        const name = `dialog${imports.length}`;
        imports.push(`import * as ${name} from ${path};`);
        return name;
      });
      return imports.join('') + rest;
    },
  },
};

async function chunksOf(input, output, { inject = REPLACED, plugins = [], ...more } = {}) {
  const bundle = await rolldown({
    cwd: ROOT,
    input,
    platform: 'browser',
    tsconfig: join(ROOT, 'tsconfig.json'),
    plugins: [packLocales, minifyStyles, ...plugins],
    transform: {
      target: 'es2022',
      // Dependencies would otherwise register themselves with the page's AMD loader or AngularJS.
      define: { define: 'undefined', angular: 'undefined' },
      inject: Object.fromEntries(
        Object.entries(inject).map(([name, own]) => [name, [OWN_BUILT_INS, own]]),
      ),
    },
    ...more,
  });
  try {
    return (await bundle.generate({ minify: true, comments: false, ...output })).output;
  } finally {
    await bundle.close();
  }
}

/** A page reads a script in its own encoding, so every file is ASCII. */
function write(file, ...lines) {
  const path = join(ROOT, 'dist', file);
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, lines.join('\n').replace(/[^\t\n -~]/g, escape));
}

/** One file in which each chunk is a function, so that a chunk is evaluated only once it is required. */
async function buildSingleFile(entry, file) {
  const chunks = await chunksOf(
    { start: join(SOURCE, entry), later: join(SOURCE, 'stages/later.ts') },
    {
      format: 'cjs',
      dynamicImportInCjs: false,
      chunkFileNames: '[name].js',
      minifyInternalExports: true,
    },
    { external: ['./later.js'], makeAbsoluteExternalsRelative: false, plugins: [dialogsAtOnce] },
  );
  // The brackets have the browser compile a chunk while the file loads, away from the main thread.
  const parts = chunks.map(
    ({ fileName, code }) => `"./${fileName}":(function(exports,require){${code}})`,
  );
  const whole = `(() => {
    'use strict';
    const parts = { ${parts.join(',\n')} };
    const made = {};
    function require(name) {
      if (!made[name]) parts[name]((made[name] = {}), require);
      return made[name];
    }
    require('./start.js');
  })();`;
  // This also renames `require` and `exports`, by which other tools would take the file for CommonJS.
  const { code } = await minify(file, whole, { compress: { target: 'es2022' } });
  write(file, licenceBanner(ROOT, 'core'), code);
}

/** A chunk that the source imports is named after its file, or the package whose entry it is. */
function nameOf({ isDynamicEntry, facadeModuleId }) {
  if (!isDynamicEntry) return 'chunk';
  return /([\w-]+)[\\/]src[\\/]index\.ts$/.exec(facadeModuleId)?.[1] ?? '[name]';
}

async function buildSplit() {
  const chunks = await chunksOf(
    { ctrlk: join(SOURCE, 'split.ts') },
    {
      format: 'esm',
      hashCharacters: 'base36',
      chunkFileNames: (chunk) => `${nameOf(chunk)}-[hash].js`,
    },
    { preserveEntrySignatures: false },
  );
  const head = [COMPILE_WHILE_LOADING, licenceBanner(ROOT, 'core')];
  for (const { fileName, code, isEntry } of chunks)
    write(`split/${fileName}`, ...(isEntry ? head : []), code);
}

async function buildBackground() {
  const entry = join(SOURCE, 'extension/background.ts');
  const [{ code }] = await chunksOf(entry, { format: 'iife', minify: false }, { inject: {} });
  write('extension/background.js', code);
}

async function buildClient() {
  const entry = join(ROOT, 'packages/client/src/index.ts');
  const [{ code }] = await chunksOf(entry, { format: 'iife', name: 'ctrlkClient', strict: true });
  write('ctrlk.client.min.js', licenceBanner(ROOT, 'client'), code);
}

/** The single file, the split build, the extension and the client. */
export async function buildScripts() {
  for (const folder of ['split', 'extension'])
    rmSync(join(ROOT, 'dist', folder), { recursive: true, force: true });
  await Promise.all([
    buildSingleFile('script.ts', 'ctrlk.runtime.min.js'),
    buildSingleFile('extension/content.ts', 'extension/content.js'),
    buildSplit(),
    buildBackground(),
    buildClient(),
  ]);
  writeManifest(
    join(ROOT, 'dist/extension'),
    process.env.CTRLK_HOSTS?.split(/[\s,]+/).filter(Boolean),
  );
}
