// What the test pages define, as seen from inside `page.evaluate`.
/* global log, Billing, Delivery, kind, price, said */
import { describe, expect, test } from 'vitest';
import { ours, run, useBrowser } from '../support/browser.js';
import { play, record, shot, status } from '../support/macros.js';

const site = useBrowser();
const LOG = '<script>window.log = []</script>';
const logOf = (page) => page.evaluate(() => log.splice(0));

async function recorded(body, actions) {
  const page = await site.open(LOG + body);
  await record(page, 'Routine', () => actions(page));
  await logOf(page);
  return page;
}

describe('a target', () => {
  const section = (name) =>
    `<section id="${name}"><h2>${name}</h2><button onclick="log.push('${name}')">Clear</button></section>`;

  test('is found by its section after the page has been rearranged, and no other stands in for it', async () => {
    const page = await recorded(section('Billing') + section('Delivery'), (page) =>
      page.click('#Delivery button'),
    );
    await page.evaluate(() => Billing.before(Delivery));
    expect([await play(page), await logOf(page)]).toEqual(['played', ['Delivery']]);
    await page.evaluate(() => Delivery.remove());
    expect([await play(page), await logOf(page)]).toEqual([
      expect.stringContaining('did not appear'),
      [],
    ]);
  });

  test('that now has a twin stops the macro, which says what it found', async () => {
    const page = await recorded('<button onclick="log.push(1)">Approve</button>', (page) =>
      page.click('text=Approve'),
    );
    await page.evaluate(() =>
      document.body.append(document.querySelector('button').cloneNode(true)),
    );
    expect(await play(page)).toContain('found 2: Approve; Approve');
    expect(await logOf(page)).toEqual([]);
  });

  test('is told from a new link of its name by where it leads', async () => {
    const link = (path) =>
      `<p><a href="${path}" onclick="log.push('${path}'); return false">Edit</a>`;
    const page = await recorded(link('/issues/7/edit'), (page) => page.click('text=Edit'));
    await page.evaluate(
      (links) => (document.body.innerHTML = links),
      link('/notes/3/edit') + link('/issues/8/edit'),
    );
    expect([await play(page), await logOf(page)]).toEqual(['played', ['/issues/8/edit']]);
  });

  test('in a cell is that record’s, though another row has the same text', async () => {
    const row = (id) =>
      `<tr id="${id}"><td>${id}<td style="cursor: pointer" onclick="log.push('${id}')">Acme`;
    const page = await recorded(
      `<table><thead><tr><th>Order<th>Buyer<tbody>${['SO-101', 'SO-102', 'SO-103'].map(row).join('')}</table>`,
      (page) => page.click('#SO-102 >> text=Acme'),
    );
    await page.evaluate(() =>
      document.querySelector('tbody').append(document.querySelector('#SO-102')),
    );
    expect([await play(page), await logOf(page)]).toEqual(['played', ['SO-102']]);
    await page.evaluate(() => document.querySelector('#SO-102').remove());
    expect(await play(page)).toContain('Stopped at step 1');
    expect(await logOf(page)).toEqual([]);
  });

  test('is waited for until it is enabled and its options have come', async () => {
    const page = await recorded(
      `<label>Country <select id="country"><option><option>Italy</select></label>
      <label>City <select id="city" disabled><option></select></label>
      <script>country.onchange = () => {
        setTimeout(() => (city.disabled = false), 200);
        setTimeout(() => city.add(new Option('Rome')), 600);
      }</script>`,
      async (page) => {
        await page.selectOption('#country', 'Italy');
        await page.selectOption('#city', 'Rome');
      },
    );
    await page.reload();
    expect([await play(page), await page.inputValue('#city')]).toEqual(['played', 'Rome']);
  });
});

describe('before and after Save', () => {
  const FORM = `<form id="form" onsubmit="save(); return false">
      <label>Price <input id="price"></label> <label>Kind <select id="kind"><option>Goods<option>Service</select></label>
      <button>Save</button><p id="said" role="alert"></p></form>
    <script>window.save = () => log.push(price.value)</script>`;
  const fillIn = (body = FORM) =>
    recorded(body, async (page) => {
      await page.locator('#price').pressSequentially('120');
      await page.selectOption('#kind', 'Service');
      await page.click('text=Save');
      await page.waitForTimeout(400);
    }).then(async (page) => (await page.reload(), page));

  test('a value that the page has taken back since stops the macro', async () => {
    const page = await fillIn();
    await page.evaluate(() => void (kind.onchange = () => (price.value = '99')));
    expect(await play(page)).toContain('“Price” has changed since it was set');
    expect(await logOf(page)).toEqual([]);
  });

  test('a message of the form’s own stops it', async () => {
    const page = await fillIn();
    await page.evaluate(
      () => void (window.save = () => (said.textContent = 'The price must be below 100.')),
    );
    expect(await play(page)).toContain('The page objects: The price must be below 100.');
  });

  test('an error from the server stops it', async () => {
    const page = await fillIn(
      FORM.replace('log.push(price.value)', `fetch(window.path ?? '${site.file('/save', 'ok')}')`),
    );
    expect(await play(page)).toBe('played');
    await page.evaluate(() => (window.path = '/gone'));
    expect(await play(page)).toContain('the error 404');
  });

  test('a hidden helper that is merely invalid does not', async () => {
    const helper =
      '<input required aria-hidden="true" tabindex="-1" style="opacity: 0; width: 1px">';
    const page = await fillIn(
      FORM.replace(
        '<button>',
        `${helper}<button type="button" onclick="form.checkValidity(); save()">`,
      ),
    );
    expect([await play(page), await logOf(page)]).toEqual(['played', ['120']]);
  });
});

test('the editor steps through a macro, and outlines each target before it acts', async () => {
  const page = await recorded(
    '<label>Price <input id="price"></label> <button onclick="log.push(price.value)">Save</button>',
    async (page) => {
      await page.locator('#price').pressSequentially('5');
      await page.click('text=Save');
    },
  );
  await page.reload();
  await run(page, 'edit macro', 'Routine');
  await ours(page).getByRole('button', { name: 'Step through' }).click();
  const isOutlined = async (selector) => {
    const [outline, target] = await Promise.all(
      [ours(page).locator('[part~=outline]'), page.locator(selector)].map((each) =>
        each.boundingBox(),
      ),
    );
    return Math.abs(outline.x - target.x) < 8 && Math.abs(outline.width - target.width) < 16;
  };
  await expect.poll(() => status(page, 'paused').textContent()).toContain('Set “Price”');
  expect([await isOutlined('#price'), await page.inputValue('#price')]).toEqual([true, '']);
  await page.keyboard.press('Enter');
  await expect.poll(() => status(page, 'paused').textContent()).toContain('Press “Save”');
  await shot(page, 'macro-step');
  expect([await isOutlined('body > button'), await logOf(page)]).toEqual([true, []]);
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => log)).toEqual(['5']);
});

test('a macro of the first release, which has only ids, still plays', async () => {
  const page = await site.open(
    `${LOG}<label>Amount <input name="amount"></label><button onclick="log.push(document.querySelector('input').value)">Send</button>`,
  );
  await page.evaluate(() =>
    ctrlk.macros.save({
      name: 'Routine',
      steps: [
        { commandId: 'page.edit', title: 'Set “Amount”', args: [{ target: 'amount', value: '5' }] },
        { commandId: 'page.press', title: 'Press “Send”', args: [{ target: 'page:button:send' }] },
      ],
    }),
  );
  expect([await play(page), await logOf(page)]).toEqual(['played', ['5']]);
});
