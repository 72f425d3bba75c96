import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bundleApp } from '../../demo/build-apps.js';
import { SCRIPT, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { react18 } from '../support/react-18.js';

const site = useBrowser();

const USES = `k.useCtrlkCommand({ id: 'hello', title: 'Hello', shortcut: 'F4', execute() {} }); k.useCtrlkShortcut('F8', () => {}); k.useCtrlkField('note');`;
const REACT = {
  app: `import * as k from 'ctrlk/react'; import { createElement as h } from 'react';
    const renders = (globalThis.renders = { density: 0, view: 0, selection: 0 });
    const Density = () => (renders.density++, h('p', null, k.useCtrlkDensity()));
    const View = () => (renders.view++, h('p', null, k.useCtrlkView('tab', { at: 'first' })[0].at));
    const Selection = () => (renders.selection++, h('p', null, k.useCtrlkSelection()[0].size));
    const Page = () => { ${USES} return h('div', null, h(Density), h(View), h(Selection), h(k.Shortcut, { command: 'hello' })); };
    const app = h(k.CtrlKProvider, null, h(Page));`,
  server: `import { renderToString } from 'react-dom/server'; console.log(renderToString(app));`,
  client: `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), app);`,
};
const VUE = {
  app: `import * as k from 'ctrlk/vue'; import { createSSRApp, h } from 'vue';
    const renders = (globalThis.renders = { density: 0, view: 0, selection: 0 });
    const shown = (name, use, text) => ({ setup() { const value = use(); return () => (renders[name]++, h('p', text(value.value))); } });
    const parts = [shown('density', k.useCtrlkDensity, String), shown('view', () => k.useCtrlkView('tab', { at: 'first' })[0], ({ at }) => at), shown('selection', () => k.useCtrlkSelection()[0], ({ size }) => size)];
    const app = createSSRApp({ setup() { ${USES} return () => h('div', [...parts.map((part) => h(part)), h(k.Shortcut, { command: 'hello' })]); } });`,
  server: `import { renderToString } from 'vue/server-renderer'; renderToString(app).then(console.log);`,
  client: `app.mount('main');`,
};

test.each([
  ['React 19', REACT, () => ({})],
  ['React 18', REACT, react18],
  ['Vue', VUE, () => ({})],
])(
  '%s renders on a server, hydrates with no mismatch, and renders again only what changed',
  async (name, { app, server, client }, aliases) => {
    const bundled = async (entry, options) => {
      const { outputFiles } = await bundleApp({
        stdin: { contents: app + entry, resolveDir: ROOT },
        alias: aliases(),
        write: false,
        ...options,
      });
      return outputFiles[0].text;
    };
    const markup = execFileSync(process.execPath, ['--input-type=commonjs'], {
      input: await bundled(server, { platform: 'node', format: 'cjs' }),
      encoding: 'utf8',
    }).trim();
    expect(markup).toContain('<p>comfortable</p><p>first</p><p>0</p>');

    // The browser's state differs from the server's before hydration starts.
    const page = await site.open(`<main>${markup}</main>`, {
      head: `${SCRIPT}<script>ctrlk.density.set('compact'); ctrlk.selection.select('a')</script>`,
    });
    const complaints = [];
    page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && complaints.push(message.text()),
    );
    await page.addScriptTag({
      type: 'module',
      url: site.file(`/${encodeURIComponent(name)}.js`, await bundled(client)),
    });
    await expect
      .poll(() => page.locator('main :is(p, kbd)').allTextContents())
      .toEqual(['compact', 'first', '1', 'F4']);

    const before = await page.evaluate(() => ({ ...window.renders }));
    await page.evaluate(
      () => (
        ctrlk.views.values.set('other', 1),
        ctrlk.selection.select('a'),
        ctrlk.density.cycle()
      ),
    );
    await expect
      .poll(() => page.evaluate(() => window.renders))
      .toEqual({ ...before, density: before.density + 1 });
    expect(complaints).toEqual([]);
  },
);
