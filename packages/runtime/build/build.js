// Builds the scripts and the extension, and unless `--script` is given, every package.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { buildScripts } from './scripts.js';
import { shrinkForModules } from './shrink-source.js';
import { isUpToDate, noteBuilt } from './up-to-date.js';
import { PACKAGES, ROOT } from './workspace.js';

const ONLY_IN_SCRIPTS =
  /^(script|split|from-tag|extension|stages.(dormant|fetched|later|needs|working-chunk))[./\\]/;
const distOf = (name) => join(ROOT, 'packages', name, 'dist');
const run = (tool, args) =>
  execFileSync(process.execPath, [join(ROOT, 'node_modules', tool), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });

/** One module for each source file, so that a bundler can drop the features an app leaves out. */
function buildModules(name) {
  const source = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && !ONLY_IN_SCRIPTS.test(file),
  );
  return build({
    absWorkingDir: ROOT,
    target: 'es2022',
    logLevel: 'warning',
    entryPoints: files.map((file) => join(source, file)),
    outbase: source,
    outdir: distOf(name),
    format: 'esm',
    sourcemap: true,
    plugins: name === 'server' ? [] : [shrinkForModules],
  });
}

function buildTypes(names) {
  const out = mkdtempSync(join(tmpdir(), 'ctrlk-types-'));
  run('typescript/bin/tsc', [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--rootDir',
    'packages',
    '--outDir',
    out,
  ]);
  for (const name of names) cpSync(join(out, name, 'src'), distOf(name), { recursive: true });
  rmSync(out, { recursive: true });
}

/** Angular's compiler adds an import with no extension to a module's types, which Node's resolution refuses. */
function addExtensions(path) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(from "\.\/[\w-]+)"/g, '$1.js"'));
}

/** A git URL installs only the root package, so it gets a copy of each but the server, with relative imports between them. */
function assembleRoot() {
  const modules = join(ROOT, 'dist/modules');
  rmSync(modules, { recursive: true, force: true });
  for (const name of PACKAGES.filter((each) => each !== 'server'))
    cpSync(distOf(name), join(modules, name), { recursive: true });
  linkCopies(modules, PACKAGES);
}

/** `@ctrlk/runtime` installs with the peers that it was released with, so it carries the other adapters itself. */
function embedAdapters() {
  const names = ['datatables', 'devextreme', 'mui-x'];
  for (const name of names)
    cpSync(distOf(name), join(distOf('runtime'), name), { recursive: true });
  linkCopies(distOf('runtime'), names);
}

/** Points the imports of these packages at their copies in `folder`. */
function linkCopies(folder, names) {
  const files = readdirSync(folder, { recursive: true }).filter((each) =>
    /\.(js|d\.ts)$/.test(each),
  );
  for (const path of files.map((file) => join(folder, file))) {
    const pathTo = (name) =>
      relative(dirname(path), join(folder, name, 'index.js')).replaceAll('\\', '/');
    const link = (whole, quote, name) =>
      names.includes(name) ? quote + pathTo(name).replace(/^(?!\.)/, './') : whole;
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/(?<=from |import ?\(?)(['"])@ctrlk\/([\w-]+)/g, link),
    );
  }
}

if (isUpToDate()) process.exit();
await buildScripts();
if (!process.argv.includes('--script')) {
  for (const name of PACKAGES) {
    rmSync(distOf(name), { recursive: true, force: true });
    cpSync(join(ROOT, 'LICENSE'), join(ROOT, 'packages', name, 'LICENSE'));
  }
  const plain = PACKAGES.filter((name) => name !== 'angular');
  await Promise.all(plain.map(buildModules));
  buildTypes(plain);
  run('@angular/compiler-cli/bundles/src/bin/ngc.js', ['-p', 'packages/angular']);
  addExtensions(join(distOf('angular'), 'module.d.ts'));
  assembleRoot();
  embedAdapters();
}
noteBuilt();
