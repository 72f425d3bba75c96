import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { de } from '../../packages/core/src/locales/de.js';
import { writeManifest } from '../../packages/runtime/build/extension.js';
import { openDjango } from '../apps/support/django.js';
import released from '../fixtures/storage-v1.json';
import { answer, goBack, html, notices, run, SCRIPT, useBrowser } from '../support/browser.js';
import { openDisplay } from '../support/display.js';
import { ROOT } from '../support/fetch-package.js';
import { findFirefox } from './engines.js';

const site = useBrowser();
const STRICT = {
  'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'",
};
const hasCtrlK = (page) => page.evaluate(() => 'ctrlk' in window);
const manifest = () => JSON.parse(readFileSync(join(ROOT, 'dist/extension/manifest.json'), 'utf8'));

/** No test can answer the browser's own prompt, so this copy is allowed the test servers from the start. */
function allowedCopy(hosts = ['http://127.0.0.1/*']) {
  const folder = mkdtempSync(join(tmpdir(), 'ctrlk-extension-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const extension = join(folder, 'extension');
  cpSync(join(ROOT, 'dist/extension'), extension, { recursive: true });
  writeManifest(extension, hosts);
  return { folder, extension };
}

/** Every host under `.test` is the test server. */
async function openChromium({ hosts, sites, ...options } = {}) {
  const { folder, extension } = allowedCopy(hosts);
  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    // The headless shell has no extensions.
    executablePath: execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
    ignoreDefaultArgs: ['--disable-extensions', '--disable-back-forward-cache'],
    args: [
      '--disable-gpu',
      '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--load-extension=${extension}`,
    ],
    ...options,
  });
  onTestFinished(() => context.close());
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  await expect.poll(() => worker.evaluate(() => Boolean(globalThis.chrome?.storage))).toBe(true);
  if (sites) await setPolicy(worker, sites);
  const page = await context.newPage();
  const clickButton = () =>
    worker.evaluate(async () => {
      const [tab] = await globalThis.chrome.tabs.query({ url: 'http://127.0.0.1/*' });
      globalThis.chrome.action.onClicked.dispatch(tab);
    });
  const open = async (url) => {
    const tab = await context.newPage();
    await tab.goto(new URL(url, worker.url()).href);
    return tab;
  };
  return { page, worker, open, clickButton };
}

/** A real policy is a file of the whole computer, so the worker is handed its content. */
async function setPolicy(worker, sites) {
  await worker.evaluate((sites) => {
    const { chrome } = globalThis;
    globalThis.warnings = [];
    console.warn = (text) => globalThis.warnings.push(text);
    chrome.storage.managed.get = async () => ({ sites });
    chrome.runtime.onStartup.dispatch();
  }, sites);
  const scripts = () =>
    worker.evaluate(() => globalThis.chrome.scripting.getRegisteredContentScripts());
  await expect.poll(scripts).not.toEqual([]);
}

const TEST_HOSTS = ['http://*.test'];
const at = (host, path = '') => site.url().replace('127.0.0.1', host) + path;
const notePage = () =>
  site.file('/note', html('<label>Note <input name="note" data-ctrlk-view></label>', ''));
const viewsIn = (page) =>
  page.evaluate(() =>
    ctrlk.views
      .list()
      .map(({ name }) => name)
      .sort(),
  );
const saveView = (page, name) => page.evaluate((name) => void ctrlk.views.save(name), name);
const paletteIn = (frame) => frame.locator('ctrlk-root dialog input');

/** Waits for the records that the extension hands to a page, as any script there could. */
const recordsGivenTo = (frame) =>
  frame.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('ctrlk-extension:records', ({ detail }) => resolve(detail));
        dispatchEvent(new CustomEvent('ctrlk-extension:hello', { detail: 'null' }));
      }),
  );

/** Saves a view, and at once does what many apps do at sign-out. */
const saveAndSignOut = (page, name) =>
  Promise.all([
    page.waitForNavigation(),
    page.evaluate((name) => {
      ctrlk.views.save(name);
      localStorage.clear();
      sessionStorage.clear();
      location.reload();
    }, name),
  ]);

test('as built, it is allowed no site and runs on none', () => {
  const { host_permissions, content_scripts, permissions } = manifest();
  expect([host_permissions, content_scripts, permissions]).toEqual([
    undefined,
    undefined,
    ['activeTab', 'scripting', 'storage'],
  ]);
});

test('in Chromium it works Django’s admin once it is turned on, makes no request, and can be turned off', async () => {
  const { page, clickButton } = await openChromium();
  await openDjango({ goto: (url) => page.goto(url).then(() => page) }, { withScript: false });
  expect(await hasCtrlK(page)).toBe(false);
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await clickButton();
  await expect.poll(() => hasCtrlK(page)).toBe(true);
  expect(requests).toEqual([]);
  await Promise.all([page.waitForURL('**/agent/'), run(page, 'agents')]);
  await Promise.all([page.waitForURL('**/agent/add/'), run(page, 'add agent')]);
  await clickButton();
  await expect.poll(() => page.reload().then(() => hasCtrlK(page))).toBe(false);
});

test('in Chromium it runs under a strict policy, and gives way to the page’s own CtrlK, early or late', async () => {
  const { page, clickButton } = await openChromium();
  await page.goto(
    site.url() + site.file('/strict', html('<a href="#there">Orders</a>', ''), STRICT),
  );
  await clickButton();
  await expect.poll(() => hasCtrlK(page)).toBe(true);
  await page.reload();
  await run(page, 'orders');
  expect(page.url()).toContain('#there');

  const own = () => page.evaluate(() => [ctrlk.options.appId, ctrlk.doctor().issues]);
  await page.goto(
    site.url() +
      site.file('/own', html('', SCRIPT.replace('<script', '<script data-app-id="early"'))),
  );
  expect(await own()).toEqual(['early', []]);
  await page.goto(
    site.url() + site.file('/late', html('', '<script>ctrlkConfig = { appId: "late" }</script>')),
  );
  await page.addScriptTag({ url: '/dist/ctrlk.runtime.min.js' });
  await page.keyboard.press('Control+k');
  expect([await own(), await page.getByRole('dialog').count()]).toEqual([['late', []], 1]);
});

test('every language has every text, with the same values', () => {
  const folder = join(ROOT, 'dist/extension/_locales');
  const shapeOf = (language) =>
    Object.entries(JSON.parse(readFileSync(join(folder, language, 'messages.json'), 'utf8'))).map(
      ([key, { message }]) => [key, message.match(/\$\d/g)],
    );
  expect(readdirSync(folder)).toEqual(['ar', 'de', 'en', 'es', 'fr', 'ja']);
  for (const language of readdirSync(folder)) expect(shapeOf(language)).toEqual(shapeOf('en'));
});

test('a package’s hosts are completed, and one that is no site stops the build', () => {
  const { extension } = allowedCopy(['https://erp.test:8443', '*.Corp.test', 'http://a.test/app']);
  expect(JSON.parse(readFileSync(join(extension, 'manifest.json'))).host_permissions).toEqual([
    'https://erp.test:8443/*',
    '*://*.corp.test/*',
    'http://a.test/*',
  ]);
  expect(() => writeManifest(extension, ['https://erp*.test'])).toThrow('erp*.test" is no site');
});

test('it speaks German', async () => {
  const { page } = await openChromium({ hosts: TEST_HOSTS, sites: ['*.test'] });
  await page.goto(at('erp.test', notePage()));
  await expect.poll(() => hasCtrlK(page)).toBe(true);
  const said = await page.evaluate(() => {
    ctrlk.i18n.setLocale('de');
    return ['selection.clear', 'teach.what'].map((key) => ctrlk.i18n.t(key));
  });
  expect(said).toEqual([de['selection.clear'], de['teach.what']]);
});

test('records outlast a sign-out, reach the site’s other tabs, and no other site', async () => {
  const { page, open } = await openChromium({ hosts: TEST_HOSTS, sites: ['*.test'] });
  await page.goto(at('erp.test', notePage()));
  await saveAndSignOut(page, 'Monday');
  await expect.poll(() => viewsIn(page)).toEqual(['Monday']);

  const second = await open(page.url());
  await second.evaluate(() => addEventListener('storage', () => (window.wasTold = true)));
  await Promise.all([saveView(page, 'First'), saveView(second, 'Second')]);
  await page.evaluate(() => ctrlk.density.set('compact'));
  for (const tab of [page, second])
    await expect.poll(() => viewsIn(tab)).toEqual(['First', 'Monday', 'Second']);
  await expect.poll(() => second.evaluate(() => ctrlk.density.get())).toBe('compact');
  expect(await second.evaluate(() => [localStorage.length, 'wasTold' in window])).toEqual([
    0,
    false,
  ]);

  await page.goto(at('other.test', notePage()));
  await second.evaluate(() => ctrlk.views.delete('First'));
  expect(await recordsGivenTo(page)).not.toMatch(/Monday|Second|compact/);
  await goBack(page);
  await expect.poll(() => viewsIn(page)).toEqual(['Monday', 'Second']);

  const options = await open('options.html');
  options.on('dialog', (dialog) => dialog.accept());
  const saved = options.getByRole('listitem').filter({ hasText: at('erp.test') });
  await saved.getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => viewsIn(second)).toEqual([]);
});

test('what the site’s storage holds is brought along once, and a page’s own CtrlK is handed the rest', async () => {
  const { page, worker } = await openChromium();
  const config = '<script>ctrlkConfig = { appId: "claims", userId: "ana:1" }</script>';
  site.file('/list', html('', config));
  await page.goto(`${site.url()}/list`);
  await page.evaluate((records) => Object.assign(localStorage, records), released);
  await setPolicy(worker, [site.url()]);
  await page.waitForFunction(() => 'ctrlk' in window);
  await expect.poll(() => viewsIn(page)).toEqual(['Monday']);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(released);

  await page.evaluate(() => void ctrlk.views.rename('Monday', 'Tuesday'));
  await page.reload();
  await expect.poll(() => viewsIn(page)).toEqual(['Tuesday']);
  await saveAndSignOut(page, 'Friday');
  await expect.poll(() => viewsIn(page)).toEqual(['Friday', 'Tuesday']);
  expect(await page.evaluate(() => ctrlk.density.get())).toBe('compact');

  site.file('/list', html('', config + SCRIPT));
  await page.reload();
  await expect.poll(() => viewsIn(page)).toEqual(['Friday', 'Tuesday']);
});

test('a write that the browser refuses is told, and the record lasts in the page', async () => {
  const { page, worker } = await openChromium({ sites: [site.url()] });
  await worker.evaluate(async () => {
    const { local } = globalThis.chrome.storage;
    await local.set({ filler: 'x'.repeat(local.QUOTA_BYTES - 20) });
  });
  await page.goto(site.url() + notePage());
  await saveView(page, 'Monday');
  await expect.poll(async () => String(await notices(page))).toContain('Could not save');
  expect(await viewsIn(page)).toEqual(['Monday']);
});

test('a policy’s ports and wildcards hold where the package is allowed, and the rest is explained', async () => {
  const { page, worker, open } = await openChromium({
    hosts: [at('port.test'), 'http://erp.corp.test', 'http://other.test'],
    sites: [at('PORT.test', '/app'), '*.corp.test', 'http://other.test:1', 'hr.test', 'erp*.test'],
  });
  const runsAt = (host) => page.goto(at(host, notePage())).then(() => hasCtrlK(page));
  const found = [];
  for (const host of ['port.test', 'erp.corp.test', 'wiki.corp.test', 'other.test', 'hr.test'])
    if (await runsAt(host)) found.push(host);
  expect(found).toEqual(['port.test', 'erp.corp.test']);
  expect([...new Set(await worker.evaluate(() => globalThis.warnings))]).toEqual([
    expect.stringMatching(/hr\.test: Off: the browser has not allowed/),
    expect.stringMatching(/erp\*\.test: This is not a site/),
  ]);
  const options = await open('options.html');
  await expect
    .poll(() => options.locator('.state').allTextContents())
    .toEqual([
      'On',
      'On only where the browser allows it: http://erp.corp.test',
      'On',
      expect.stringContaining('has not allowed'),
      expect.stringContaining('not a site'),
    ]);
});

test('it works in a frameset, once, and in an allowed site’s frame inside a portal that is not', async () => {
  const { page } = await openChromium({ hosts: TEST_HOSTS, sites: ['erp.test'] });
  site.file('/menu', html('<a href="/note" target="main">Notes</a>', ''));
  site.file('/app', html('<button>Approve</button>', '<script>var parent, origin = 1</script>'));
  site.file('/set', '<frameset cols="200,*"><frame src="/menu"><frame name="main" src="/app">');
  site.file(
    '/portal',
    html(`<iframe src="${at('erp.test', '/set')}" width="900" height="600"></iframe>`, ''),
  );
  notePage();
  for (const [url, expected] of [
    [at('erp.test', '/set'), [true, false, false]],
    [at('portal.test', '/portal'), [false, true, false, false]],
  ]) {
    await page.goto(url);
    expect(await Promise.all(page.frames().map(hasCtrlK))).toEqual(expected);
    const main = page.frame('main');
    await recordsGivenTo(main.parentFrame());
    await main.getByRole('button').click();
    await Promise.all([main.waitForURL('**/note'), run(page, 'notes')]);
    await main.getByLabel('Note').click();
    await page.keyboard.press('Control+k');
    await paletteIn(main.parentFrame()).waitFor();
  }
});

test('the button shows whether it is on, turns it on and off, and leads to the sites and to help', async () => {
  const { page, worker, open } = await openChromium();
  await page.goto(site.url() + notePage());
  // A popup speaks of the tab in front, so here it is a tab behind that one.
  const [popup] = await Promise.all([
    page.context().waitForEvent('page'),
    worker.evaluate(async () => {
      const { tabs } = globalThis.chrome;
      const [{ id, windowId }] = await tabs.query({ url: 'http://127.0.0.1/*' });
      await tabs.update(id, { active: true });
      await tabs.create({ url: 'popup.html', active: false, windowId });
    }),
  ]);
  const button = () =>
    worker.evaluate(async () => {
      const { action, tabs } = globalThis.chrome;
      const [{ id: tabId }] = await tabs.query({ url: 'http://127.0.0.1/*' });
      return Promise.all([action.getBadgeText({ tabId }), action.getTitle({ tabId })]);
    });
  const press = (name) => popup.getByRole('button', { name }).dispatchEvent('click');
  const OFF = ['', 'CtrlK is off for this site'];
  expect([await popup.getByRole('status').textContent(), await button()]).toEqual(['Off', OFF]);
  await press('Turn on');
  await expect.poll(button).toEqual(['on', 'CtrlK is on for this site']);
  await expect.poll(() => hasCtrlK(page)).toBe(true);
  await page.reload();
  await expect.poll(button).toEqual(['on', 'CtrlK is on for this site']);

  const linkTo = (name) => popup.getByRole('link', { name }).getAttribute('href');
  const options = await open(await linkTo('Help'));
  await options.locator('#help:focus').getByText('Alt+Shift+K').waitFor();
  await options.goto(new URL(await linkTo('Allowed sites'), options.url()).href);
  await options.getByRole('button', { name: 'Turn off' }).click();
  await expect.poll(button).toEqual(OFF);
  await page.reload();
  expect(await hasCtrlK(page)).toBe(false);
});

test('the browser’s shortcut opens the palette in the frame in use, though the page takes every key', async () => {
  const display = await openDisplay();
  onTestFinished(display.close);
  const { page } = await openChromium({
    hosts: TEST_HOSTS,
    sites: ['*.test'],
    headless: false,
    viewport: null,
    env: display.env,
  });
  const greedy = `<script>
    addEventListener('click', () => (window.isClicked = true));
    addEventListener('keydown', (event) => {
      window.lastKey = event.key;
      if (event.altKey || event.ctrlKey) event.preventDefault(), event.stopImmediatePropagation();
    }, true);
  </script>`;
  site.file('/greedy', html('<a href="#there">Orders</a>', greedy));
  const frame = `<iframe src="${at('erp.test', '/greedy')}" width="900" height="600"></iframe>`;
  await page.goto(at('portal.test', site.file('/around', html(frame, greedy))));
  const [portal, app] = page.frames();
  const x = (...args) => execFileSync('xdotool', args, { env: display.env });
  // With no window manager, only a click gives the window the keyboard.
  const click = () => {
    x('mousemove', '500', '500', 'click', '1');
    return app.evaluate(() => window.isClicked);
  };
  await expect.poll(click, { interval: 600 }).toBe(true);
  // Until X gives it the focus too, the browser may not count the window as the one in use.
  x('search', '--onlyvisible', '--name', 'Test - Chromium', 'windowfocus', '--sync');
  // A click that is still on its way would close the palette, and this key comes after the last.
  x('key', 'z');
  await app.waitForFunction(() => window.lastKey === 'z');
  await portal.waitForFunction(() => document.activeElement.localName === 'iframe');
  x('key', 'alt+shift+k');
  await paletteIn(app).waitFor();
  await answer(page, 'orders');
  await expect.poll(() => app.url()).toContain('#there');
  expect(await paletteIn(portal).count()).toBe(0);
});

async function openFirefox(data) {
  const { folder, extension } = allowedCopy();
  const { id } = manifest().browser_specific_settings.gecko;
  const policy = { name: id, description: 'CtrlK', type: 'storage', data };
  mkdirSync(join(folder, '.mozilla/managed-storage'), { recursive: true });
  writeFileSync(join(folder, `.mozilla/managed-storage/${id}.json`), JSON.stringify(policy));
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? findFirefox(),
    env: { ...process.env, HOME: folder },
    timeout: 90_000,
  });
  onTestFinished(() => browser.close());
  await browser.installExtension(extension);
  return browser.newPage();
}

async function runInFirefox(page, query) {
  await page.keyboard.down('Alt');
  await page.keyboard.press('k');
  await page.keyboard.up('Alt');
  await page.keyboard.type(`${query}\n`);
}

test('in Firefox a managed policy turns it on, under a strict policy too, and records outlast a sign-out', async () => {
  const page = await openFirefox({ sites: [site.url()] });
  const url = site.url() + site.file('/strict', html('<a href="#there">Orders</a>', ''), STRICT);
  await expect.poll(() => page.goto(url).then(() => hasCtrlK(page))).toBe(true);
  await runInFirefox(page, 'orders');
  await expect.poll(() => page.evaluate(() => location.hash)).toBe('#there');
  await saveAndSignOut(page, 'Monday');
  await expect.poll(() => viewsIn(page)).toEqual(['Monday']);
});

test('a policy gives a site its profile, and no other site’s', async () => {
  const profileFor = (address, name) => ({
    site: address,
    profile: JSON.stringify({ format: 'ctrlk-profile', version: 1, name, names: { a: name } }),
  });
  const page = await openFirefox({
    sites: [site.url()],
    profiles: [profileFor(site.url(), 'Raise barrier'), profileFor(at('other.test'), 'Elsewhere')],
  });
  const url = site.url() + site.file('/gate', html('<a href="#raised">G1</a>', ''));
  await expect.poll(() => page.goto(url).then(() => hasCtrlK(page))).toBe(true);
  const names = () => page.evaluate(() => ctrlk.profiles.list().map(({ name }) => name));
  await expect.poll(names).toContain('Raise barrier');
  expect(await names()).not.toContain('Elsewhere');
  await runInFirefox(page, 'raise barrier');
  await expect.poll(() => page.evaluate(() => location.hash)).toBe('#raised');
});
