import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../demo/static-server.js';
import { isPickerOpen, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { needingNewerNode } from './node-version.js';
import { makeConsumer, shell } from './consumer.js';

const site = useBrowser();
const ENTRIES = [
  'core',
  'react',
  'angular',
  'vue',
  'ag-grid',
  'devextreme',
  'html-table',
  'tanstack-table',
  'mui-x',
  'datatables',
  'client',
];
const SLOW = 900_000;
const packed = makeConsumer();
const tarballs = () =>
  readdirSync(packed.folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(packed.folder, name));

beforeAll(() => shell(`node packages/runtime/build/pack.js "${packed.folder}"`, ROOT), SLOW);
afterAll(() => rmSync(packed.folder, { recursive: true }));

test(
  'publint and attw are clean on every tarball',
  async () => {
    expect(tarballs()).toHaveLength(readdirSync(join(ROOT, 'packages')).length + 1);
    for (const tarball of tarballs()) {
      await shell(`npx publint run --strict "${tarball}"`, ROOT);
      await shell(
        `npx attw "${tarball}" --profile esm-only --no-definitely-typed --exclude-entrypoints ctrlk.runtime.min.js dist/ctrlk.runtime.min.js ctrlk.client.min.js`,
        ROOT,
      );
      expect(await shell(`tar tzf "${tarball}"`, ROOT)).toMatch(
        /^(?=[^]*LICENSE)(?=[^]*README)(?=[^]*\.js\.map)(?=[^]*\.d\.ts)/,
      );
    }
  },
  SLOW,
);

describe.each([
  ['tarballs', tarballs, '@ctrlk/'],
  ['a git URL', () => [`git+${pathToFileURL(ROOT)}`], 'ctrlk/'],
])('installed from %s', (_, specs, prefix) => {
  const app = makeConsumer();
  const bundled = (contents) =>
    build({
      stdin: { contents, resolveDir: app.folder },
      absWorkingDir: app.folder,
      bundle: true,
      write: false,
      metafile: true,
    });
  const asked = [];

  beforeAll(async () => {
    const registry = await serve(
      {},
      {
        intercept: (request, response) => (asked.push(request.url), response.writeHead(404).end()),
      },
    );
    await app.install(specs(), `--@ctrlk:registry=${registry.url}`).finally(registry.close);
  }, SLOW);
  afterAll(() => rmSync(app.folder, { recursive: true }));

  test('none of our names comes from a registry', () => {
    const { packages } = JSON.parse(readFileSync(join(app.folder, 'package-lock.json'), 'utf8'));
    const ours = Object.entries(packages).filter(([path]) =>
      /node_modules\/(ctrlk|@ctrlk\/[\w-]+)$/.test(path),
    );
    expect([
      asked,
      ours.filter(([, { resolved }]) => !/^(git\+)?file:/.test(resolved)),
      ours.length,
    ]).toEqual([[], [], specs().length]);
  });

  test('each entry imports in plain Node, and the instance works with no DOM', async () => {
    app.write(
      'node.js',
      `import '@angular/compiler';
      import ctrlk from 'ctrlk';
      for (const name of ${JSON.stringify(ENTRIES)}) if (!Object.keys(await import('${prefix}' + name)).length) throw new Error(name);
      ctrlk.commands.register({ id: 'a', title: 'Export orders', execute: () => 7 });
      console.log(ctrlk.init().commands.execute(ctrlk.commands.search('eo')[0].id), ctrlk.doctor().ok);`,
    );
    expect(await shell('node node.js', app.folder)).toBe('7 true\n');
    expect(
      readFileSync(
        join(
          app.folder,
          'node_modules',
          prefix === 'ctrlk/' ? 'ctrlk/dist/modules/react' : '@ctrlk/react/dist',
          'index.js',
        ),
        'utf8',
      ),
    ).toMatch(/^"use client"/);
  });

  test(
    'a consumer type-checks, our declarations included, and a mistake does not',
    async () => {
      app.write(
        'app.ts',
        `import ctrlk from 'ctrlk';
      ${ENTRIES.map((name, at) => `export * as entry${at} from '${prefix}${name}';`).join('\n')}
      import onDemand from 'ctrlk/on-demand';
      onDemand.views.list();
      import { createCtrlK, palette } from '${prefix}core';
      import { CtrlKProvider } from '${prefix}react';
      CtrlKProvider({ instance: ctrlk });
      ctrlk.bus.on('view:saved', ({ slot }) => slot.toFixed());
      createCtrlK({ features: [palette] }).palette.show();
      // @ts-expect-error
      createCtrlK({ features: [palette] }).density;
      // @ts-expect-error
      ctrlk.density.set('huge');`,
      );
      expect(await app.typeCheck(['app.ts'])).toBe('');
    },
    SLOW,
  );

  test('a bundle and the drop-in script each open the palette', async () => {
    const { outputFiles } = await bundled("import ctrlk from 'ctrlk'; ctrlk.init();");
    for (const script of [
      outputFiles[0].text,
      readFileSync(join(app.folder, 'node_modules/ctrlk/dist/ctrlk.runtime.min.js'), 'utf8'),
    ]) {
      const page = await site.open('', {
        head: `<script src="${site.file('/installed.js', script)}"></script>`,
      });
      await page.keyboard.press('Control+k');
      expect(await isPickerOpen(page)).toBe(true);
    }
  });

  test('a bundle of the palette and shortcuts holds no other feature, language or grid', async () => {
    const { metafile } = await bundled(
      `import { createCtrlK, palette } from '${prefix}core'; createCtrlK({ features: [palette] }).init();`,
    );
    const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput)
      .map(([file]) => file);
    const optional = files.flatMap(
      (file) => /(features\/[\w-]+|locales\/[\w-]+|\/grid\/|lz-string)/.exec(file)?.[0] ?? [],
    );
    expect(new Set(optional)).toEqual(new Set(['features/palette', 'locales/en-base']));
  });

  if (prefix === 'ctrlk/') return;

  test('a fresh install brings the server nothing that needs a newer Node', () => {
    expect(needingNewerNode(app.folder, 'node_modules/@ctrlk/server')).toEqual([]);
  });

  test('the server has its command', async () => {
    expect(await shell('node_modules/.bin/ctrlk-server --help', app.folder)).toContain(
      'Usage: ctrlk-server',
    );
  });

  test(
    'every code sample in the README and the manual type-checks',
    async () => {
      const pages = [
        'README.md',
        ...readdirSync(join(ROOT, 'docs'))
          .filter((name) => name.endsWith('.md'))
          .map((name) => `docs/${name}`),
      ];
      const samples = pages.flatMap((page) =>
        [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(jsx?|tsx?)\n([^]*?)^```/gm)].map(
          ([, type, code], at) => [`samples/${page}-${at}.${type}`, code],
        ),
      );
      expect(samples.length).toBeGreaterThan(15);
      for (const [name, code] of samples) app.write(name, `${code}\nexport {};`);
      app.write(
        'samples/names.d.ts',
        readFileSync(join(ROOT, 'test/package/sample-names.d.ts'), 'utf8'),
      );
      expect(
        await app.typeCheck(['samples'], {
          checkJs: true,
          noImplicitAny: false,
          skipLibCheck: true,
        }),
      ).toBe('');
    },
    SLOW,
  );
});
