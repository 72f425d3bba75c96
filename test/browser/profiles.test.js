import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_LAYERS } from '../../packages/core/src/signs/built-in.js';
import { html, run, SCRIPT, search, titles, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { play, record } from '../support/macros.js';

const site = useBrowser();
const profileOf = (parts) => ({ format: 'ctrlk-profile', version: 1, name: 'Yard', ...parts });
const inPage = (parts) =>
  `<script type="application/json" data-ctrlk-profile>${JSON.stringify(profileOf(parts))}</script>${SCRIPT}`;
const GATE = '<button class="g" onclick="document.title = `opened`"></button>';
const issues = (page) =>
  page.evaluate(() =>
    ctrlk
      .doctor()
      .issues.filter(({ code }) => code.startsWith('profile'))
      .map(({ message }) => message),
  );

test('a profile names a control, gives the palette a key, and is taken back whole', async () => {
  const page = await site.open(GATE);
  await page.evaluate(
    (profile) => void (window.takeBack = ctrlk.profiles.add(profile)),
    profileOf({ names: { '.g': 'Raise barrier' }, keys: { 'palette.toggle': 'F8' } }),
  );
  await page.keyboard.press('F8');
  await page.keyboard.type('raise');
  await page.keyboard.press('Enter');
  expect(await page.title()).toBe('opened');
  await page.evaluate(() => window.takeBack());
  await page.keyboard.press('F8');
  expect(
    await page.evaluate(() => [ctrlk.palette.isOpen(), ctrlk.commands.search('raise barrier')]),
  ).toEqual([false, []]);
});

test('an entry for some screens follows a router', async () => {
  const page = await site.open(GATE, {
    head: inPage({ screens: [{ screen: '/gates/*', names: { '.g': 'Raise barrier' } }] }),
  });
  const isOffered = async () => {
    await search(page, 'raise barrier');
    const all = await titles(page);
    await page.keyboard.press('Escape');
    return all.includes('Raise barrier');
  };
  expect(await isOffered()).toBe(false);
  await page.evaluate(() => history.pushState(null, '', '/gates/4'));
  expect(await isOffered()).toBe(true);
});

test('a menu may be named with its title, and a record’s number opens its address', async () => {
  site.file('/load', html('<h1>Load</h1>'));
  const page = await site.open(
    `<div class="k" onmouseenter="this.lastChild.hidden = false"><span>Shift</span><p hidden><a href="#" onclick="document.title = 'handed'">Hand over</a></p></div>`,
    {
      head: inPage({
        signs: { menu: ['.k'] },
        records: [{ title: 'Load', pattern: 'L/{number}', address: '/load?n={number}' }],
      }),
    },
  );
  await run(page, 'hand over');
  await expect.poll(() => page.title()).toBe('handed');
  await run(page, 'l/62');
  await page.waitForURL('**/load?n=62');
});

test('a profile’s sign of failure stops a macro', async () => {
  const page = await site.open(
    `<label>Weight <input></label><button onclick="lamp.className = window.isFull ? 'r' : ''">Weigh in</button><b id="lamp">●</b>`,
    {
      head: inPage({ signs: { failure: ['.r'] } }),
    },
  );
  await record(page, 'Routine', async () => {
    await page.fill('input', '40');
    await page.click('button');
  });
  await page.evaluate(() => (window.isFull = true));
  await page.fill('input', '');
  expect(await play(page)).toContain('●');
});

test('wrong entries are quoted by the doctor and skipped, and none makes a private value public', async () => {
  const wrong = {
    signs: { menu: ['a[b'], noSuchSign: ['p'] },
    except: { private: ['input'] },
    params: { keep: ['csrf_token'] },
    records: ['//other.example/{number}', '/load/{number}/delete'].map((address) => ({
      title: 'Load',
      pattern: '{number}',
      address,
    })),
  };
  const page = await site.open(
    `${GATE}<label>Code <input id="code" value="77" data-ctrlk-private></label>`,
    { head: inPage({ ...wrong, names: { '.g': 'Raise barrier' } }) },
  );
  await run(page, 'raise');
  expect([await page.title(), await page.evaluate(() => ctrlk.fields.getValue('code'))]).toEqual([
    'opened',
    undefined,
  ]);
  const quoted = ['a[b', '//other.example', '/delete', 'csrf_token', 'noSuchSign', '"private"'];
  expect(await issues(page)).toEqual(
    expect.arrayContaining(quoted.map((each) => expect.stringContaining(each))),
  );
});

test('the JSON Schema has every sign', () => {
  const { definitions } = JSON.parse(readFileSync(join(ROOT, 'docs/profile.schema.json'), 'utf8'));
  const signs = new Set(BUILT_IN_LAYERS.flatMap(({ selectors = {} }) => Object.keys(selectors)));
  expect(definitions.signs.propertyNames.enum).toEqual([...signs].sort());
});
