import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { rolldown, RUNTIME_MODULE_ID } from 'rolldown';
import { minify } from 'rolldown/utils';
import { chooseNames } from './choose-names.js';
import { modulesWith } from './chunk-graph.js';
import { PARTS, writeAssets, writeManifest } from './extension.js';
import { importsAtOnce } from './imports-at-once.js';
import { licenceBanner } from './licence-banner.js';
import { listMessages } from './list-messages.js';
import { nameGlobals } from './name-globals.js';
import { numberKeys } from './number-keys.js';
import { orderModule, orderSingleFile } from './order-declarations.js';
import { exportOf, packLocales, withLanguagesFirst } from './pack-locales.js';
import { shrinkForScripts } from './shrink-source.js';
import { splitDeclarations } from './split-declarations.js';
import { trimLzString } from './trim-lz-string.js';
import { withinSizeLimit } from './within-size-limit.js';
import { ROOT } from './workspace.js';

const SOURCE = join(ROOT, 'packages/runtime/src');
const LATER = join(SOURCE, 'stages/later.ts');
/** The split build's, in the order in which they load. */
const STAGES = ['ctrlk', 'noting', 'finding', 'working-chunk'];
const ENGLISH = join(ROOT, 'packages/core/src/locales/en.ts');
const FURTHER_TEXTS = join(ROOT, 'packages/core/src/locales/en-further.ts');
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

/** As CommonJS, Papa Parse would have every stage wrapped in the bundler's helpers. Only a worker has `FileReaderSync`. */
const papaAsModule = {
  name: 'papa-as-module',
  transform: {
    filter: { id: /[\\/]papaparse(\.min)?\.js$/ },
    handler: (code) => `export default /* @__PURE__ */ ((module, exports) => {
      ${code.replace('FileReaderSync', 'self.$&')}
      return module.exports;
    })({}, {});`,
  },
};

async function chunksOf(input, output, { inject = REPLACED, plugins = [], english, ...more } = {}) {
  const bundle = await rolldown({
    cwd: ROOT,
    input,
    platform: 'browser',
    tsconfig: join(ROOT, 'tsconfig.json'),
    plugins: [
      packLocales(english),
      trimLzString,
      papaAsModule,
      shrinkForScripts,
      ...plugins,
      splitDeclarations(),
    ],
    checks: { bundlerTimings: false },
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

async function minified(file, source) {
  const { code, errors } = await minify(file, source, { compress: { target: 'es2022' } });
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  return code;
}

/** Has the entry export the later stage, so that one chunk holds both. */
const withLaterStage = (entry, later) => ({
  name: 'with-later-stage',
  transform: {
    filter: { id: /runtime[\\/]src[\\/]/ },
    handler: (code, id) =>
      resolve(id) === entry ? `${code}export { later } from ${JSON.stringify(later)};` : null,
  },
});

/**
 * One file in which the later stage is a function, so that it is evaluated only when it starts. It lies
 * within the scope of the first stage, so neither needs a list of imports or exports.
 */
export async function buildSingleFile(entry, file, { isSmall } = {}) {
  const start = join(SOURCE, entry);
  const absent = isSmall ? await exportOf(FURTHER_TEXTS, 'enFurther') : {};
  const english = Object.fromEntries(
    Object.entries(await exportOf(ENGLISH)).filter(([key]) => !(key in absent)),
  );
  const plugins = [importsAtOnce, ...(isSmall ? [withinSizeLimit] : [])];
  // The first build tells which stage a module belongs to, and the second gives names that do not clash.
  const [apart, [together]] = await Promise.all([
    chunksOf({ start, later: LATER }, { minify: false }, { english, plugins }),
    chunksOf(
      start,
      { minify: false, codeSplitting: false },
      { english, plugins: [...plugins, withLaterStage(start, LATER)] },
    ),
  ]);
  const first = modulesWith('start', apart).add(RUNTIME_MODULE_ID);
  const codeOf = (isFirst) =>
    together.moduleIds
      .filter((id) => first.has(id) === isFirst)
      .map((id) => together.modules[id].code)
      .join('\n');
  const [, later] = /^export \{ ([\w$]+)/m.exec(together.code);
  // The brackets have the browser compile a stage while the file loads, away from the main thread.
  const whole = `(function () {
    'use strict';
    const evaluateLater = (function () {
      ${numberKeys(codeOf(false), english)}
      return ${later};
    });
    ${listMessages(codeOf(true))}
  })();`;
  let code = await minified(file, whole);
  if (isSmall) code = chooseNames(nameGlobals(withLanguagesFirst(orderSingleFile(code))));
  write(file, licenceBanner(ROOT, 'core', isSmall ? ['papaparse'] : []), code);
}

/** A chunk that the source imports is named after its file, or the package whose entry it is. */
function nameOf({ name, isDynamicEntry, facadeModuleId }) {
  if (STAGES.includes(name)) return name;
  if (!isDynamicEntry) return 'chunk';
  return /([\w-]+)[\\/]src[\\/]index\.ts$/.exec(facadeModuleId)?.[1] ?? '[name]';
}

async function buildSplit() {
  const build = (more) =>
    chunksOf(
      { ctrlk: join(SOURCE, 'split.ts') },
      {
        format: 'esm',
        hashCharacters: 'base36',
        chunkFileNames: (chunk) => `${nameOf(chunk)}-[hash].js`,
        ...more,
      },
      { preserveEntrySignatures: false },
    );
  // A stage loads after those before it, so one file can hold all that it adds to them.
  const draft = await build({ minify: false });
  const needs = STAGES.map((stage) => modulesWith(stage, draft));
  const stageOf = (id) => STAGES[needs.findIndex((modules) => modules.has(id))];
  const groups = STAGES.map((name) => ({ name, test: (id) => stageOf(id) === name }));
  const chunks = await build({ codeSplitting: { groups, includeDependenciesRecursively: false } });
  const head = [COMPILE_WHILE_LOADING, licenceBanner(ROOT, 'core')];
  for (const { name, fileName, code, isEntry } of chunks)
    write(
      `split/${fileName}`,
      ...(isEntry ? head : []),
      STAGES.includes(name) ? chooseNames(orderModule(code), 'module') : code,
    );
}

/** These run apart from the page's scripts, so the built-ins are the browser's. */
async function buildExtensionPart(name, entry) {
  const output = { format: 'iife', minify: false };
  const [{ code }] = await chunksOf(join(SOURCE, 'extension', entry), output, { inject: {} });
  write(`extension/${name}.js`, code);
}

async function buildClient() {
  const entry = join(ROOT, 'packages/client/src/index.ts');
  const [{ code }] = await chunksOf(entry, { format: 'iife', name: 'ctrlkClient', strict: true });
  write('ctrlk.client.min.js', licenceBanner(ROOT, 'client'), code);
}

/** The single file, the complete one, the split build, the extension and the client. */
export async function buildScripts() {
  for (const folder of ['split', 'extension'])
    rmSync(join(ROOT, 'dist', folder), { recursive: true, force: true });
  await Promise.all([
    buildSingleFile('script.ts', 'ctrlk.runtime.min.js', { isSmall: true }),
    buildSingleFile('script.ts', 'ctrlk.runtime.complete.min.js'),
    buildSingleFile('extension/content.ts', 'extension/content.js'),
    buildSplit(),
    ...Object.entries(PARTS).map(([name, entry]) => buildExtensionPart(name, entry)),
    buildClient(),
  ]);
  writeAssets(join(ROOT, 'dist/extension'));
  writeManifest(
    join(ROOT, 'dist/extension'),
    process.env.CTRLK_HOSTS?.split(/[\s,]+/).filter(Boolean),
  );
}
