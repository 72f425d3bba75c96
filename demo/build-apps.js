import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';
import { PACKAGES, ROOT } from '../packages/runtime/build/workspace.js';

const CACHE = join(ROOT, '.cache');

/** Finishes partially compiled Angular libraries, as the Angular CLI does. It is slow, so results are kept. */
const linkAngular = {
  name: 'link-angular',
  setup({ onLoad }) {
    onLoad({ filter: /angular.*\.m?js$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('ɵɵngDeclare')) return undefined;
      const linked = join(CACHE, 'linked', createHash('sha1').update(source).digest('hex'));
      if (!existsSync(linked)) {
        const { code } = await transformAsync(source, {
          filename: path,
          plugins: [[linker, { sourceMapping: false }]],
          configFile: false,
          compact: false,
        });
        mkdirSync(join(CACHE, 'linked'), { recursive: true });
        writeFileSync(linked, code);
      }
      return { contents: readFileSync(linked) };
    });
  },
};

/** Bundles against the built `ctrlk` package, as an app that had installed it would. */
export function bundleApp(options) {
  const alias = Object.fromEntries(
    PACKAGES.map((name) => [`ctrlk/${name}`, join(ROOT, 'dist/modules', name, 'index.js')]),
  );
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    tsconfigRaw: {},
    // zone.js cannot follow a native `await`.
    supported: { 'async-await': false },
    // React's development build, in which StrictMode runs each effect twice.
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [linkAngular],
    logLevel: 'error',
    ...options,
    alias: { ...alias, ...options.alias },
  });
}

export async function buildApps() {
  const ngc = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
  execFileSync(process.execPath, [ngc, '-p', 'demo/apps/angular'], { cwd: ROOT, stdio: 'inherit' });
  const entryPoints = {
    react: 'demo/apps/react/main.jsx',
    vue: 'demo/apps/vue/main.js',
    angular: '.cache/demo-angular/angular/main.js',
    zone: 'node_modules/zone.js/fesm2015/zone.js',
  };
  await bundleApp({ entryPoints, outdir: join(CACHE, 'demo') });
}
