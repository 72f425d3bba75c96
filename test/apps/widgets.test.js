import { beforeAll, describe, expect, test } from 'vitest';
import { answer, COMPLETE, html, run, useBrowser } from '../support/browser.js';
import { play, record, steps } from '../support/macros.js';
import { LIBRARY_MOUNTS, serveApp } from './support/libraries.js';

const site = useBrowser(LIBRARY_MOUNTS);
const year = new Date().getFullYear();
const RICH = [
  ['Two pallets\nKeep dry', '<p>Two pallets</p><p>Keep dry</p>'],
  ['None', '<p>None</p>'],
];

/** By label: two values to write in turn, each with what the app's own model must then hold. */
const WRITES = {
  Name: [
    ['Acme Ltd', 'Acme Ltd'],
    ['Birch', 'Birch'],
  ],
  Quantity: [
    ['4200', 4200],
    [7, 7],
  ],
  Phone: [
    ['(555) 010-4477', '(555) 010-4477'],
    ['5550101234', '(555) 010-1234'],
  ],
  Amount: [
    ['1,234.50', 1234.5],
    ['99', 99],
  ],
  Country: [
    ['France', 'code1'],
    ['Japan', 'code2'],
  ],
  Port: [
    ['Port 51', 'code51'],
    ['Port 2', 'code2'],
  ],
  Buyer: [
    ['Birch Farm', 'code0'],
    ['Maple Tools', 'code2'],
  ],
  Tags: [
    [
      ['Oversize', 'Fragile'],
      ['code1', 'code2'],
    ],
    [['Fragile'], ['code2']],
  ],
  Due: [
    [`${year + 1}-02-28`, `${year + 1}-02-28`],
    [`${year}-11-03`, `${year}-11-03`],
  ],
  Insured: [
    [true, true],
    [false, false],
  ],
  Shipping: [
    ['Air freight', 'code1'],
    ['Sea', 'code2'],
  ],
  Discount: [
    ['12', 12],
    ['5', 5],
  ],
  Description: RICH,
  Terms: RICH,
  Notes: RICH,
};

/** By label: how a person fills the field in, once it has the focus. */
const typing = (text) => (page) => page.keyboard.type(text, { delay: 20 });
const visible = (page, text) =>
  page
    .getByText(text, { exact: true })
    .and(page.locator(':not(option)'))
    .filter({ visible: true })
    .last();
async function pick(page, label, option, query = '') {
  await run(page, label);
  await page.waitForTimeout(400);
  await page.keyboard.type(query, { delay: 20 });
  await visible(page, option).click();
  await page.waitForTimeout(400);
  await page.mouse.click(1278, 2);
}
const BY_HAND = {
  Name: typing('Acme Ltd'),
  Quantity: typing('42'),
  Phone: typing('5550104477'),
  Amount: typing('1234.5'),
  Country: (page) => pick(page, 'Country', 'France'),
  Port: (page) => pick(page, 'Port', 'Port 2'),
  Buyer: (page) => pick(page, 'Buyer', 'Maple Tools', 'Maple'),
  Tags: (page) => pick(page, 'Tags', 'Fragile'),
  Due: async (page, form) => {
    if (form in TYPED_DATES) await typing(TYPED_DATES[form])(page);
    else await pick(page, 'Due', '17');
  },
  Insured: (page) => page.keyboard.press('Space'),
  Shipping: (page) => visible(page, 'Air freight').click(),
  Discount: async (page) => {
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ArrowRight');
  },
  Description: typing('Two pallets\nKeep dry'),
  Terms: typing('Thirty days'),
  Notes: typing('Ring first'),
};
const TYPED_DATES = {
  'mui.jsx': `0228${year}`,
  'react-aria.jsx': `0228${year}`,
  'bootstrap-select.js': `${year}-02-28`,
};
const OPENED_FROM_PALETTE = ['Country', 'Port', 'Buyer', 'Tags'];

const FORMS = {
  'mui.jsx': 'Name Country Tags Due Insured Shipping Discount',
  'antd.jsx': 'Name Quantity Country Port Tags Due Insured Shipping Discount',
  'radix.jsx': 'Country Insured Shipping Discount',
  'mantine.jsx': 'Name Quantity Country Tags Insured Shipping Discount',
  'fluent.jsx': 'Name Quantity Country Tags Insured Shipping',
  'react-aria.jsx': 'Country Due Insured Shipping Tags Buyer',
  'element-plus.js': 'Name Country Tags Due Insured Shipping',
  'vuetify.js': 'Name Country Tags Insured Shipping Discount',
  'primevue.js': 'Phone Country Tags Due Insured',
  'shoelace.js': 'Name Country Tags Insured Shipping',
  'jquery.js': 'Phone Amount Country Buyer Tags Due',
  'select2-3.js': 'Country Tags',
  'bootstrap-select.js': 'Country Due Name',
  'editors.js': 'Description Terms Notes',
};

const listed = (page) =>
  page.evaluate(() => ctrlk.fields.list().map(({ id, label }) => ({ id, label })));
const modelOf = (page, label) => page.evaluate((name) => window.model[name], label);
const call = (page, method, label, ...args) =>
  page.evaluate(
    ([name, wanted, rest]) =>
      ctrlk.fields[name](ctrlk.fields.list().find((field) => field.label === wanted).id, ...rest),
    [method, label, args],
  );

function useForm(form) {
  const labels = FORMS[form].split(' ');
  beforeAll(
    () => void site.file(`/${form}.html`, html(serveApp(site, form, `import './forms/${form}'`))),
  );
  const isDrawn = (page) =>
    expect
      .poll(async () => (await listed(page)).map(({ label }) => label), { timeout: 8000 })
      .toEqual(labels);
  async function open(options) {
    const page = await site.goto(`/${form}.html`, options);
    if (form === 'editors.js')
      await page.frameLocator('iframe').locator('[contenteditable=true]').waitFor();
    await isDrawn(page);
    return page;
  }
  return { labels, open, isDrawn };
}

describe.each(Object.keys(FORMS))('%s', (form) => {
  const { labels, open, isDrawn } = useForm(form);

  test('each widget is one empty field under its label, with an id that outlasts a reload', async () => {
    const page = await open();
    const fields = await listed(page);
    // A slider always has a value.
    const filled = labels.filter((label) => label === 'Discount').length;
    expect(await page.evaluate(() => ctrlk.fields.getCompleteness())).toMatchObject({
      filled,
      total: labels.length,
    });
    await page.reload();
    await isDrawn(page);
    await expect.poll(() => listed(page)).toEqual(fields);
  });

  test('each takes a value and then another, and the app has it', async () => {
    const page = await open();
    for (const round of [0, 1]) {
      for (const label of labels) {
        const [value, held] = WRITES[label][round];
        const problem = await call(page, 'setValue', label, value).catch(
          ({ message }) => message.split('\n')[0],
        );
        expect
          .soft([problem, await modelOf(page, label)], `${label} ${round}`)
          .toEqual([undefined, held]);
      }
      if (round) continue;
      expect
        .soft(
          await page.evaluate(() => [
            ctrlk.fields.nextEmpty(),
            ctrlk.fields.getDirty().map(({ label }) => label),
          ]),
        )
        .toEqual([null, labels]);
    }
  });

  test('a macro of the whole form, filled in by hand, gives the app the same model', async () => {
    const page = await open();
    await record(page, 'Routine', async () => {
      for (const label of labels) {
        const isPicked =
          OPENED_FROM_PALETTE.includes(label) || (label === 'Due' && !(form in TYPED_DATES));
        if (!isPicked) await call(page, 'jumpTo', label);
        await BY_HAND[label](page, form);
        await page.waitForTimeout(400);
        await page.mouse.click(1278, 2);
      }
    });
    const byHand = await page.evaluate(() => window.model);
    expect(Object.keys(byHand).sort()).toEqual([...labels].sort());
    expect(
      (await steps(page)).map((title) => title.replace(/^(Set|Change) “(.*)”$/, '$2')),
    ).toEqual(labels);
    const fresh = await open({ beside: page });
    expect(await play(fresh)).toBe('played');
    expect(await fresh.evaluate(() => window.model)).toEqual(byHand);
  });

  test.runIf(['mui.jsx', 'radix.jsx', 'fluent.jsx'].includes(form))(
    'one line completes a choice of a select that was once open',
    async () => {
      const page = await site.goto(
        site.file(
          '/complete.html',
          html(serveApp(site, form, `import './forms/${form}'`), COMPLETE),
        ),
      );
      await isDrawn(page);
      await BY_HAND.Country(page);
      await expect.poll(() => modelOf(page, 'Country')).toBe('code1');
      await run(page, 'country jap');
      await expect.poll(() => modelOf(page, 'Country')).toBe('code2');
    },
  );

  test.runIf(labels.includes('Discount'))(
    'a slider goes a long way with no error in the app',
    async () => {
      const page = await open();
      await call(page, 'setValue', 'Discount', 100);
      expect(await modelOf(page, 'Discount')).toBe(100);
    },
  );

  test.runIf(form === 'antd.jsx')(
    'a click on a slider’s track is recorded as its value',
    async () => {
      const page = await open();
      await record(page, 'Routine', () =>
        page.click('.ant-slider', { position: { x: 300, y: 1 } }),
      );
      const fresh = await open({ beside: page });
      expect([await steps(page), await play(fresh)]).toEqual([['Set “Discount”'], 'played']);
      expect(await modelOf(fresh, 'Discount')).toBe(await modelOf(page, 'Discount'));
    },
  );

  test.runIf(labels.includes('Country'))(
    'its select opens from the palette, and fails for an option that it lacks',
    async () => {
      const page = await open();
      await page.evaluate(() => void ctrlk.init({ macroTimeout: 500 }).macros.startRecording('m'));
      await run(page, 'Country');
      await visible(page, 'France').click();
      await expect.poll(() => call(page, 'getValue', 'Country')).toBe('France');
      await page.evaluate(() => void ctrlk.macros.stopRecording());
      await expect(call(page, 'setValue', 'Country', 'Atlantis')).rejects.toThrow(
        'It should say “Atlantis”, and',
      );
      await page.reload();
      await isDrawn(page);
      await page.evaluate(() => ctrlk.macros.play('m'));
      expect(await modelOf(page, 'Country')).toBe('code1');
    },
  );
});

describe('in editors', () => {
  const { labels, open, isDrawn } = useForm('editors.js');

  test.each(labels)(
    'formatting in %s is a change, and a macro that replaces the text keeps it',
    async (label) => {
      const page = await open();
      await call(page, 'setValue', label, 'Keep dry');
      await page.evaluate(() => ctrlk.fields.markClean());
      await call(page, 'jumpTo', label);
      await page.evaluate(() => void ctrlk.macros.startRecording('m'));
      await page.keyboard.press('Control+a', { delay: 100 });
      await page.keyboard.type('Keep dry', { delay: 20 });
      for (const key of ['Control+a', 'Control+b']) await page.keyboard.press(key, { delay: 100 });
      expect(
        await page.evaluate(() => ctrlk.fields.getDirty().map((field) => field.label)),
      ).toEqual([label]);
      await page.evaluate(() => void ctrlk.macros.stopRecording());
      await page.reload();
      await page.frameLocator('iframe').locator('[contenteditable=true]').waitFor();
      await isDrawn(page);
      await page.evaluate(() => ctrlk.macros.play('m'));
      expect(await modelOf(page, label)).toBe('<p><strong>Keep dry</strong></p>');
    },
  );
});

describe('in a tab that is drawn only while it is open', () => {
  const { open } = useForm('mui.jsx');

  test('Ctrl+G reaches a field that was seen once', async () => {
    const page = await open();
    for (const tab of ['Billing', 'General']) await page.getByRole('tab', { name: tab }).click();
    await page.keyboard.press('Control+g');
    await answer(page, 'Tax number');
    await expect
      .poll(() => page.evaluate(() => document.activeElement.labels?.[0].textContent))
      .toBe('Tax number');
  });
});

describe('a menu', () => {
  const { open } = useForm('radix.jsx');

  test('is read and opened through its driver', async () => {
    const page = await open();
    await page.getByText('Actions').click();
    await page.evaluate(() => void ctrlk.views.save('Open'));
    await page.keyboard.press('Escape');
    await page.getByText('Archive').waitFor({ state: 'detached' });
    await page.evaluate(() => void ctrlk.views.load('Open'));
    await expect.poll(() => page.getByText('Archive').isVisible()).toBe(true);
  });
});

describe('a menu in shadow roots', () => {
  const { open, isDrawn } = useForm('shoelace.js');

  test('is played as it was chosen from with the keys', async () => {
    const page = await open();
    await record(page, 'Routine', async () => {
      await page.getByRole('button', { name: 'Actions' }).focus();
      await page.keyboard.press('Enter');
      await page.getByText('Archive').waitFor();
      await page.keyboard.press('ArrowDown');
      await page.locator('sl-menu-item:focus').waitFor();
      for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    });
    expect(await steps(page)).toEqual(['Choose “Actions › Archive”']);
    await page.reload();
    await isDrawn(page);
    expect(await play(page)).toBe('played');
    expect(await page.evaluate(() => window.chosen)).toBe('Archive');
  });
});
