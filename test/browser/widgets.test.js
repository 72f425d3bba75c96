import { expect, test } from 'vitest';
import { answer, ours, run, useBrowser } from '../support/browser.js';

const site = useBrowser();
const labels = (page) => page.evaluate(() => ctrlk.fields.list().map(({ label }) => label));
const ids = (page) => page.evaluate(() => ctrlk.fields.list().map(({ id }) => id));

test('a field with no label takes its column and row, or the text before it', async () => {
  const page =
    await site.open(`<form><p>Amount: <input placeholder="0.00"><h2>Contact</h2><input placeholder="Email">
    <table><thead><tr><th>Item<th>Quantity<tbody><tr><td>Bolts<td><input><tr><td><td><input></table></form>`);
  expect(await labels(page)).toEqual(['Amount', 'Email', 'Quantity · Bolts', 'Quantity · 2']);
});

test("generated names give way to the label, the app's own stay, and those of the first release still resolve", async () => {
  const names = [
    'rc_select_3',
    'k3x9a7qz',
    'line_set-0-quantity',
    'ctl00$Main$txtName',
    'address2',
  ];
  const page = await site.open(
    `<form>${names.map((name, at) => `<label>Box ${at} <input name="${name}"></label>`).join('')}</form>`,
  );
  expect(await ids(page)).toEqual(['box-0', 'box-1', ...names.slice(2)]);
  await page.fill('[name=rc_select_3]', 'Kept');
  await page.evaluate(() => ctrlk.fields.pin('rc_select_3'));
  expect(await ours(page).locator('[part=pins] tbody tr').textContent()).toBe('Box 0Kept×');
});

test('placeholders, empty masks and prompts are no values', async () => {
  const page =
    await site.open(`<form><label>A <select><option value="0">-- Select --<option>One</select></label>
    <label>B <input value="(___) ___-____"></label>
    <label for="c">C</label><button type="button" id="c" role="combobox">Choose one</button>
    <label for="d">D</label><button type="button" id="d" role="combobox">Pick and pack</button></form>`);
  expect(await page.evaluate(() => ctrlk.fields.getCompleteness())).toMatchObject({
    filled: 1,
    empty: 3,
  });
});

const HIDE = 'style="display: none"';
const show = (id) => `onclick="document.getElementById('${id}').style.display = ''; return false"`;
test.each([
  [
    'legend',
    `<fieldset><legend ${show('box')}>Customs</legend><div id="box" ${HIDE}>FIELD</div></fieldset>`,
  ],
  [
    'heading',
    `<h3 style="cursor: pointer" id="head">Customs</h3><div id="box" ${HIDE}>FIELD</div><script>head.onclick = () => (box.style.display = '')</script>`,
  ],
  [
    'link',
    `<p><a href="#" id="more">More options</a></p><div id="box" ${HIDE}>FIELD</div><script>more.onclick = () => (box.style.display = '')</script>`,
  ],
])('Ctrl+G reaches a field whose section only a %s opens', async (_, section) => {
  const page = await site.open(
    `<form>${section.replace('FIELD', '<label>Tariff <input></label>')}</form>`,
  );
  await page.keyboard.press('Control+g');
  await answer(page, 'Tariff');
  await page.keyboard.type('8471');
  expect(await page.inputValue('form input')).toBe('8471');
});

test('a button that does something else is never taken for an opener', async () => {
  const page = await site.open(
    `<form><button type="button">Delete</button><div ${HIDE}><label>Reason <input></label></div></form>`,
  );
  expect(await labels(page)).toEqual([]);
});

test('writing sends keys, and fails with what was wanted and what is there', async () => {
  const page =
    await site.open(`<form><label>Code <input name="code" onkeyup="window.heard = this.value"></label>
    <label>Short <input name="short" oninput="this.value = this.value.slice(0, 3)"></label>
    <label>Password <input name="password" type="password" oninput="this.value = ''"></label></form>`);
  const set = (id, value) =>
    page.evaluate(
      (args) => ctrlk.fields.setValue(...args).catch(({ code, message }) => `${code}: ${message}`),
      [id, value],
    );
  await set('code', 'g/?');
  expect(await page.evaluate(() => window.heard)).toBe('g/?');
  expect(await set('short', 'abcdef')).toBe(
    'value-refused: It should say “abcdef”, and says “abc”.',
  );
  expect(await set('password', 'hunter')).not.toContain('hunter');
});

test("a combobox's search box is not private for its autocomplete, and a new password is", async () => {
  const page =
    await site.open(`<form><label>Town <input name="town" role="combobox" autocomplete="new-password" value="Leeds"></label>
    <label>Secret <input name="secret" autocomplete="new-password" value="hunter"></label></form>`);
  expect(
    await page.evaluate(() => ['town', 'secret'].map((id) => ctrlk.fields.getValue(id))),
  ).toEqual(['Leeds', undefined]);
});

test('a field is registered by a ref, and anything else is refused by name', async () => {
  const page = await site.open('<input id="a" value="one"><input id="b" value="two">');
  const outcomes = await page.evaluate(() =>
    [
      { current: window.a },
      { value: { $el: window.b } },
      { current: null },
      7,
      {},
      { value: 3 },
      '>>',
    ].map((element, at) => {
      try {
        ctrlk.fields.register(`f${at}`, { element });
        return ctrlk.fields.getValue(`f${at}`);
      } catch (error) {
        return error.code;
      }
    }),
  );
  expect(outcomes).toEqual(['one', 'two', undefined, ...Array(4).fill('invalid-argument')]);
});

test("an app's own driver serves fields, views and macros", async () => {
  const stars = [1, 2, 3]
    .map((count) => `<b onclick="this.parentNode.dataset.stars = ${count}">*</b>`)
    .join('');
  const page = await site.open(
    `<div><label>Rating</label> <span class="stars" tabindex="0" data-ctrlk-view="rating">${stars}</span></div>`,
  );
  const rating = () => page.getAttribute('.stars', 'data-stars');
  await page.evaluate(() => {
    const attach = (element) => ({
      element,
      read: () => element.dataset.stars ?? '',
      write: (value) => element.children[value - 1].click(),
    });
    ctrlk.fields.addDriver({ name: 'stars', selector: '.stars', attach });
    ctrlk.macros.startRecording('Rate');
  });
  expect(await labels(page)).toEqual(['Rating']);
  await page.click('b >> nth=2');
  expect(
    await page.evaluate(() => ctrlk.macros.stopRecording().steps.map(({ title }) => title)),
  ).toEqual(['Set “Rating”']);
  await page.click('b >> nth=1');
  await run(page, 'save view', 'Two');
  await expect(page.evaluate(() => ctrlk.macros.play('Rate'))).rejects.toThrow('It holds “2”');
  await page.evaluate(() => ctrlk.macros.resume({ replace: true }));
  expect(await rating()).toBe('3');
  await page.keyboard.press('Control+1');
  await expect.poll(rating).toBe('2');
});
