import { expect, test } from 'vitest';
import { axeFindings, html, ours, run, titles, useBrowser } from '../support/browser.js';

const site = useBrowser();
const focusedName = (page) => page.evaluate(() => document.activeElement.name);
const dirty = (page) =>
  page.evaluate(() =>
    ctrlk.fields.getDirty().map(({ id, original, value }) => [id, original, value]),
  );

const KINDS = `<form><label>Count <input name="count" type="number" value="0"></label><label>Note <input name="note" value=" "></label>
  <fieldset><legend>Size</legend><label><input type="radio" name="size" value="s">Small</label><label><input type="radio" name="size" value="l">Large</label></fieldset>
  <p><span>Extras</span><label><input type="checkbox" name="extra" value="a" checked>Ice</label><label><input type="checkbox" name="extra" value="b">Lime</label></p>
  <label><input type="checkbox" name="agree">Agree</label><label>Tags <select name="tags" multiple><option>x<option>y</select></label>
  <label>Off <input name="off" disabled></label><label hidden>Unasked <input name="unasked"></label></form><input type="search" aria-label="Search">`;

test('radio groups, checkboxes, multiple selects and 0 count correctly', async () => {
  const page = await site.open(KINDS);
  expect(await page.evaluate(() => ctrlk.fields.list().map(({ label }) => label))).toEqual([
    'Count',
    'Note',
    'Size',
    'Extras',
    'Agree',
    'Tags',
  ]);
  expect(await page.evaluate(() => ctrlk.fields.getCompleteness())).toEqual({
    total: 6,
    filled: 2,
    empty: 4,
    percent: 33,
  });
  await page.click('text=Large');
  await page.click('text=Lime');
  await page.click('text=Agree');
  await page.selectOption('select', ['x', 'y']);
  expect(await dirty(page)).toEqual([
    ['size', null, 'l'],
    ['extra', ['a'], ['a', 'b']],
    ['agree', false, true],
    ['tags', [], ['x', 'y']],
  ]);
  await run(page, 'show changed');
  expect(await ours(page).locator('.detail').allTextContents()).toEqual([
    '(empty) → Large',
    'Ice → Ice, Lime',
    'No → Yes',
    '(empty) → x, y',
  ]);
});

test("what the app fills in is clean, the user's change is dirty, and changing it back is clean", async () => {
  const page = await site.open(KINDS);
  await page.evaluate(() => {
    window.events = [];
    ctrlk.bus.on('field:dirty', ({ fieldId }) => window.events.push(fieldId));
    ctrlk.fields.getDirty();
    document.forms[0].note.value = 'loaded';
  });
  await page.click('[name=note]');
  await page.keyboard.type('!?');
  expect([await dirty(page), await page.evaluate(() => window.events)]).toEqual([
    [['note', 'loaded', 'loaded!?']],
    ['note'],
  ]);
  await page.keyboard.press('Control+z');
  expect(await dirty(page)).toEqual([]);
  await page.keyboard.type('.');
  await run(page, 'mark all fields');
  expect(await dirty(page)).toEqual([]);
});

test("a registered field takes the place of the page's, and reads the app's model", async () => {
  const page = await site.open(KINDS);
  const result = await page.evaluate(() => {
    const model = { list: [] };
    ctrlk.fields.register('remark', {
      label: 'Remark',
      section: 'Other',
      element: '[name=note]',
      getValue: () => model.list,
    });
    model.list.push(0);
    return [
      ctrlk.fields
        .list()
        .map(({ id }) => id)
        .slice(0, 3),
      ctrlk.fields.search('other')[0].id,
    ];
  });
  expect([result, await dirty(page)]).toEqual([
    [['count', 'remark', 'size'], 'remark'],
    [['remark', [], [0]]],
  ]);
});

test('Alt+N opens details, tabs and accordions, and clears a sticky header', async () => {
  const page =
    await site.open(`<div style="position:sticky;top:0;height:150px;background:red"></div><label>First <input name="first" value="x"></label>
    <details><summary>More</summary><label>In details <input name="details"></label></details><div style="height:2000px"></div>
    <button role="tab" aria-controls="panel" onclick="setTimeout(() => panel.hidden = false, 150)">Later</button>
    <div id="panel" role="tabpanel" hidden><h3><button aria-expanded="false" onclick="this.parentNode.nextSibling.hidden = false">Fold</button></h3><div hidden><label>Deep <input name="deep"></label></div></div><div style="height:2000px"></div>`);
  await page.focus('[name=first]');
  for (const name of ['details', 'deep', 'details']) {
    await page.keyboard.press('Alt+n');
    await expect.poll(() => focusedName(page)).toBe(name);
    expect(
      await page.evaluate(() => document.activeElement.getBoundingClientRect().top),
    ).toBeGreaterThan(150);
  }
  await page.keyboard.press('Control+g');
  expect([await titles(page), await ours(page).locator('.detail').last().textContent()]).toEqual([
    ['First', 'In details', 'Deep'],
    'Later › Fold',
  ]);
});

test('pinned fields are compared across records', async () => {
  for (const [id, total] of [
    ['a', 10],
    ['b', 25],
  ])
    site.file(
      `/record/${id}`,
      html(`<h1>Record ${id}</h1><label>Total <input name="total" value="${total}"></label>`),
    );
  const page = await site.goto('/record/a');
  await run(page, 'pin a field', 'total');
  await page.goto(page.url().replace(/a$/, 'b'));
  await expect
    .poll(() => ours(page).locator('[part=pins] :is(th, tbody td)').allTextContents())
    .toEqual(['Pinned fields', 'Record b', 'Record a', 'Total', '25', '10', '×']);
  expect(await axeFindings(page)).toEqual([]);
});

test('no feature stores, records, logs or links a private value', async () => {
  const secrets = {
    a: 'hunter2',
    b: '4242424242424242',
    c: '918273',
    d: 'diagnosis',
    e: '4111 1111 1111 1111 12/27',
  };
  const kinds = {
    a: 'type="password"',
    b: 'autocomplete="cc-number"',
    c: 'autocomplete="one-time-code"',
    d: 'data-ctrlk-private',
    e: '',
  };
  const page = await site.open(
    Object.entries(kinds)
      .map(
        ([name, kind]) =>
          `<label>Field ${name} <input name="${name}" data-ctrlk-view ${kind}></label>`,
      )
      .join(''),
  );
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.evaluate((names) => {
    ctrlk.init({ logLevel: 'verbose' }).macros.startRecording('m');
    names.forEach((name) => ctrlk.fields.pin(name));
    ctrlk.commands.execute('density.cycle');
  }, Object.keys(secrets));
  for (const [name, secret] of Object.entries(secrets))
    await page.locator(`[name=${name}]`).pressSequentially(secret);
  const seen = await page.evaluate(() =>
    JSON.stringify([ctrlk.macros.stopRecording(), ctrlk.views.save('v'), ctrlk.fields.getDirty()]),
  );
  expect(JSON.parse(seen)[2]).toHaveLength(5);
  await page.reload();
  const all =
    seen + logged + (await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])));
  expect(Object.values(secrets).filter((secret) => all.includes(secret.slice(0, 9)))).toEqual([]);
});

test('F6 goes round the landmarks in sight, and returns to where the focus was', async () => {
  const page = await site.open(
    '<nav><a href="#">Home</a></nav><aside hidden><button>Gone</button></aside><main><input name="one"><input name="two"></main><footer>Plain text</footer>',
  );
  await page.focus('[name=two]');
  const visited = [];
  for (const key of ['F6', 'F6', 'F6', 'Shift+F6']) {
    await page.keyboard.press(key);
    visited.push(
      await page.evaluate(() => document.activeElement.name || document.activeElement.textContent),
    );
  }
  expect(visited).toEqual(['Plain text', 'Home', 'two', 'Home']);
  expect(await ours(page).locator('[part=outline]').textContent()).toBe('Navigation');
  await expect.poll(() => ours(page).locator('[aria-live]').textContent()).toContain('Navigation');
  await page.keyboard.press('F6');
  await page.keyboard.press('Control+/');
  expect(await ours(page).locator('[part=outline]').count()).toBe(0);
});

test("the app's zones replace the landmarks", async () => {
  const page = await site.open(
    '<nav><a href="#">Home</a></nav><p data-ctrlk-zone="tools"><input name="tool"></p><p id="side"><input name="side"></p>',
  );
  expect(
    await page.evaluate(
      () => (
        ctrlk.focus.addZone('side', document.querySelector('#side'), { order: 1 }),
        ctrlk.focus.discover()
      ),
    ),
  ).toEqual(['side', 'tools']);
  await run(page, 'next zone');
  expect(await focusedName(page)).toBe('side');
});

test('a label that is only beside a field, or a registration, makes it private', async () => {
  const page = await site.open(
    '<table><tr><td>Password<td><input name="a"></table><label>Salary <input name="b"></label><label>Note <input name="c"></label>',
  );
  await page.evaluate(
    () => (
      ctrlk.fields.register('b', { element: '[name=b]', private: true }),
      ctrlk.macros.startRecording('m')
    ),
  );
  for (const name of ['a', 'b', 'c']) await page.fill(`[name=${name}]`, 'typed');
  expect(
    await page.evaluate(() =>
      ctrlk.macros.stopRecording().steps.map(({ commandId, args }) => [commandId, args[0].value]),
    ),
  ).toEqual([
    ['page.manual', undefined],
    ['page.manual', undefined],
    ['page.edit', 'typed'],
  ]);
});

test('another record in the same fields starts clean, and so does a focused field that the app fills', async () => {
  const page = await site.open(
    '<form data-ctrlk-record="a"><label>Status <input name="status" value="Open"></label><label>Owner <input name="owner"></label></form>',
  );
  await page.fill('[name=status]', 'Approved');
  await page.focus('[name=owner]');
  await page.evaluate(() => (document.forms[0].owner.value = 'Ana'));
  expect(await dirty(page)).toEqual([['status', 'Open', 'Approved']]);
  await page.evaluate(() => (document.forms[0].dataset.ctrlkRecord = 'b'));
  expect(await dirty(page)).toEqual([]);
});

test('a code is private by its label in each language', async () => {
  const labels = [
    'Sicherheitscode',
    'Code de vérification',
    'Código de seguridad',
    '確認コード',
    'رقم البطاقة',
    'Пароль',
    '验证码',
    'Postcode',
  ];
  const page = await site.open(
    labels
      .map((label, at) => `<label>${label} <input name="f${at}" value="4711"></label>`)
      .join(''),
  );
  expect(
    await page.evaluate(() =>
      ctrlk.fields
        .list()
        .filter(({ id }) => ctrlk.fields.getValue(id))
        .map(({ label }) => label),
    ),
  ).toEqual(['Postcode']);
});
