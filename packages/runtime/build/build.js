// Builds the drop-in script and each package's modules. `--types` adds the declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceBanner } from './licence-banner.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const packages = readdirSync(join(root, 'packages'));
const common = { absWorkingDir: root, target: 'es2022', logLevel: 'warning' };

function buildScript() {
  return build({
    ...common,
    entryPoints: ['packages/runtime/src/script.ts'],
    outfile: 'dist/ctrlk.runtime.min.js',
    bundle: true,
    minify: true,
    format: 'iife',
    legalComments: 'none',
    banner: { js: licenceBanner(root) },
  });
}

/** One module for each source file, so that a bundler can drop the features an app leaves out. */
function buildModules(name) {
  const source = join(root, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true }).filter((file) =>
    /(?<!\.test)\.tsx?$/.test(file),
  );
  return build({
    ...common,
    entryPoints: files.map((file) => join(source, file)),
    outbase: source,
    outdir: `packages/${name}/dist`,
    format: 'esm',
    sourcemap: true,
  });
}

function buildTypes() {
  const out = mkdtempSync(join(tmpdir(), 'ctrlk-types-'));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--rootDir',
    'packages',
  ];
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', out], { cwd: root, stdio: 'inherit' });
  for (const name of packages)
    cpSync(join(out, name, 'src'), join(root, 'packages', name, 'dist'), { recursive: true });
  rmSync(out, { recursive: true });
}

const withTypes = process.argv.includes('--types');
if (withTypes)
  for (const name of packages)
    rmSync(join(root, 'packages', name, 'dist'), { recursive: true, force: true });
await Promise.all([buildScript(), ...packages.map(buildModules)]);
if (withTypes) buildTypes();
