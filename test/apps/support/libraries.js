import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../support/fetch-package.js';

export const APPS = join(ROOT, 'test/apps');
export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
/** `CTRLK_SCRIPT` puts another build under the walk, to see that it fails a harmful one. */
export const SCRIPT_PATH = process.env.CTRLK_SCRIPT ?? join(ROOT, 'dist/ctrlk.runtime.min.js');

export const SPLIT_PATH = join(ROOT, 'dist/split/ctrlk.js');

/** Debian's packages that hold releases which npm lacks. They are unpacked, not installed. */
export const UNPACKED = ['libjs-mootools', 'ruby-openid', 'jsxgraph'];
export const DEBIAN = join(ROOT, '.cache/debian');

export const LIBRARY_MOUNTS = { '/lib/': join(APPS, 'node_modules'), '/debian/': DEBIAN };

export const OLD_FRAMEWORKS = {
  'Prototype 1.6.0':
    '/debian/usr/share/doc/ruby-openid/examples/rails_openid/public/javascripts/prototype.js',
  'Prototype 1.6.1': '/debian/usr/share/jsxgraph/examples/prototype.js',
  'Prototype 1.7.3': '/lib/prototype-js-core/prototype.js',
  'MooTools 1.4.5': [
    '/debian/usr/share/javascript/mootools/mootools-core.min.js',
    '/debian/usr/share/javascript/mootools/mootools-more.min.js',
  ],
  RequireJS: '/lib/requirejs/require.js',
};

export const scriptTags = (paths) =>
  [paths]
    .flat()
    .map((path) => `<script src="${path}"></script>`)
    .join('');

/** Bundles JSX with the real libraries. Gives a file of script, and perhaps one of styles. */
export function bundleApp(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: APPS, loader: 'jsx' },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    jsx: 'automatic',
    loader: { '.png': 'dataurl', '.gif': 'dataurl' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
    outdir: '/',
    logLevel: 'error',
  });
  return outputFiles;
}

/** Serves such a bundle, and returns the markup that loads it. */
export function serveApp(site, name, source) {
  const tags = bundleApp(source).map(({ path, text }) =>
    path.endsWith('.css') ? `<style>${text}</style>` : scriptTags(site.file(`/${name}.js`, text)),
  );
  return `<div id="app"></div>${tags.reverse().join('')}`;
}
