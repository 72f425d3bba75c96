// What the test pages define, as seen from inside `page.evaluate`.
/* global original */
import { describe, expect, test } from 'vitest';
import { ours, useBrowser } from '../support/browser.js';
import { play, record, shot, steps } from '../support/macros.js';
import { andLoad, told, useApps } from '../support/small-apps.js';

const start = useApps(useBrowser());
const codeOf = (page) =>
  page.evaluate(() =>
    ctrlk
      .init({ macroTimeout: 600 })
      .macros.play('Routine')
      .then(
        () => 'played',
        ({ code, message }) => `${code}: ${message}`,
      ),
  );
const stores = ({ sent, stored }) => (stored.push(sent.tag), { json: { say: '保存しました' } });

describe('a save by script', () => {
  const SENDERS = {
    fetch: "post('/save', { tag: tag.value }).then((answer) => answer.json()).then(show, () => {})",
    XMLHttpRequest: `const xhr = new XMLHttpRequest(); xhr.open('POST', '/save'); xhr.responseType = 'json';
      xhr.onload = () => show(xhr.response); xhr.send('tag=' + tag.value)`,
  };
  async function recorded(sender) {
    const app = await start({
      '/': `<h1>Asset 4711</h1><form onsubmit="return false"><label>Tag <input id="tag"></label>
        <button onclick="${SENDERS[sender]}">Keep</button><p id="said" role="alert"></p></form>
        <script>const show = (answer) => answer?.alert ? alert(answer.alert) : (said.textContent = answer?.say ?? '')</script>`,
      '/save': stores,
      '/login': '<h1>Welcome</h1><input type="password">',
    });
    await record(app.page, 'Routine', async () => {
      await app.page.locator('#tag').pressSequentially('T-9');
      await app.page.click('text=Keep');
      await app.page.getByText('保存しました').waitFor();
    });
    await app.page.reload();
    return app;
  }

  test.each(Object.keys(SENDERS))(
    'with %s is played only where the same follows',
    async (sender) => {
      const { page, routes, stored } = await recorded(sender);
      const after = async (answer) => {
        routes['/save'] = answer;
        await page.reload();
        return codeOf(page);
      };
      page.on('dialog', (dialog) => dialog.accept());
      expect([await codeOf(page), stored]).toEqual(['played', ['T-9', 'T-9']]);
      expect(await after({ json: { say: 'No se pudo guardar' } })).toMatch(
        /^macro-unconfirmed.*says: No se pudo guardar/,
      );
      expect(await after({ json: { alert: 'Periode geschlossen' } })).toMatch(
        /^macro-unconfirmed.*Periode geschlossen/,
      );
      expect(await after({ json: {} })).toMatch(/^macro-unconfirmed.*did not answer as/);
      expect(await after({ json: { errors: ['taken'] } })).toMatch(/^macro-failed.*with an error/);
      expect(await after({ status: 500, json: {} })).toMatch(/^macro-failed.*error 500/);
      expect(await after({ status: 504, json: {} })).toMatch(/^macro-unconfirmed.*error 504/);
      expect(await after({ to: '/login' })).toMatch(/^macro-failed.*sign in/);
      expect(await after(({ response }) => void response.destroy())).toMatch(
        /^macro-unconfirmed.*No answer/,
      );
    },
  );

  test('keeps shapes and no data, and gives the page its own functions back', async () => {
    const { page } = await recorded('fetch');
    await page.evaluate(
      () => void (window.original = [fetch, XMLHttpRequest.prototype.send, confirm]),
    );
    await codeOf(page);
    const { evidence } = await page.evaluate(() => ctrlk.macros.get('Routine').steps.at(-1));
    expect(evidence.requests).toMatchObject([{ method: 'POST', address: '/save', part: 'needed' }]);
    expect(JSON.stringify(evidence)).not.toMatch(/T-9|4711|保存/);
    expect(
      await page.evaluate(() =>
        [fetch, XMLHttpRequest.prototype.send, confirm].map((each, at) => each === original[at]),
      ),
    ).toEqual([true, true, true]);
  });

  test('that is unconfirmed asks, and is tried again only on the user’s word', async () => {
    const { page, routes, stored } = await recorded('fetch');
    routes['/save'] = { json: {} };
    await codeOf(page);
    await told(page, /Was it saved\?/);
    await shot(page, 'macro-unconfirmed');
    routes['/save'] = stores;
    await ours(page).getByRole('button', { name: 'Try again' }).click();
    await told(page, /Played “Routine”/);
    expect(stored).toEqual(['T-9', 'T-9']);
  });
});

test('a form in a frame that answers with an error page is not played', async () => {
  const { page, routes } = await start({
    '/': '<h1>Desk</h1><iframe src="/form" width="500"></iframe>',
    '/form':
      '<form method="post" action="/save"><label>Tag <input name="tag"></label><button>Keep</button></form>',
    '/save': { to: '/form' },
  });
  await record(page, 'Routine', async () => {
    await page.frameLocator('iframe').getByLabel('Tag').pressSequentially('T-9');
    await Promise.all([
      page.waitForEvent('framenavigated'),
      page.frameLocator('iframe').getByText('Keep').click(),
    ]);
    await page.frames()[1].waitForLoadState();
    await page.click('h1');
  });
  await page.reload();
  expect(await play(page)).toBe('played');
  routes['/save'] = { status: 500, page: 'Oops' };
  expect(await play(page)).toContain('error 500');
});

test('a save that was refused in the recording too is not played until it works', async () => {
  const { page, routes } = await start({
    '/': `<button onclick="post('/save', { tag: 'void' })">Void</button>`,
    '/save': { status: 409, json: {} },
  });
  await record(page, 'Routine', () =>
    Promise.all([page.waitForResponse('**/save'), page.click('button')]),
  );
  expect(await play(page)).toContain('error 409');
  routes['/save'] = stores;
  expect(await play(page)).toBe('played');
});

test('a question of the app’s that the user cancels stops the macro', async () => {
  const { page, stored } = await start({
    '/': `<button onclick="confirm('Void it?') && post('/save', { tag: 'void' })">Void</button>`,
    '/save': stores,
  });
  page.once('dialog', (dialog) => dialog.accept());
  await record(page, 'Routine', () =>
    Promise.all([page.waitForResponse('**/save'), page.click('button')]),
  );
  page.once('dialog', (dialog) => dialog.dismiss());
  expect([await play(page), stored]).toEqual([expect.stringContaining('cancelled'), ['void']]);
});

test('a price that the server fills in is not recorded, and an autosave is waited for', async () => {
  const { page, stored } = await start({
    '/': `<label>Item <input id="item"></label><label>Price <input id="price"></label><a href="/list">Leave</a><script>let wait;
      item.oninput = () => { clearTimeout(wait); wait = setTimeout(() => post('/save', { tag: item.value }).then(() => (price.value = '19.90')), 700); }</script>`,
    '/save': stores,
    '/list': '<h1>List</h1>',
  });
  await record(page, 'Routine', async () => {
    await page.locator('#item').pressSequentially('Bolts');
    await page.keyboard.press('Tab');
    await expect.poll(() => page.inputValue('#price')).toBe('19.90');
    await andLoad(page, 'text=Leave');
  });
  expect(await steps(page)).toEqual(['Set “Item”', 'Press “Leave”']);
  await page.goBack();
  await page.reload();
  await page.evaluate(() => void ctrlk.macros.play('Routine'));
  await told(page, /Played/);
  expect(stored).toEqual(['Bolts', 'Bolts']);
});

describe('the right place', () => {
  const line = (at, item = '') =>
    `<tr><td><input name="line-${at}-item" value="${item}"><td><input name="line-${at}-qty">`;
  const order = ({ sent: { items = 'Bolts', agent = '', tip } }) =>
    `<h1>Order</h1>${tip === 'no' ? '' : '<p>Lines can be added here. <button onclick="this.parentNode.remove()">Got it</button></p>'}
    <form method="post" action="/save"><label>Agent <input name="agent" value="${agent}"></label>
    <table><thead><tr><th>Item<th>Quantity<tbody>${items
      .split(',')
      .map((item, at) => line(at, item))
      .join('')}</table>
    <a href="#" id="more">Add a line</a> <button>Save</button></form><script>more.onclick = () => {
      const body = document.querySelector('tbody');
      body.insertAdjacentHTML('beforeend', '${line('@')}'.replaceAll('@', body.rows.length));
      return false;
    }</script>`;
  async function recorded() {
    const app = await start({
      '/': order,
      '/customer': order,
      '/save': ({ sent, stored }) => (
        stored.push(Object.values(sent).filter(Boolean).join(' ')),
        { to: '/thanks' }
      ),
      '/thanks': '<h1>Thank you</h1>',
    });
    const { page } = app;
    await record(page, 'Routine', async () => {
      await page.click('text=Got it');
      await page.getByLabel('Agent').pressSequentially('JB');
      await page.click('#more');
      await page.locator('[name$=item]').last().pressSequentially('Freight');
      await andLoad(page, 'text=Save');
    });
    app.stored.length = 0;
    return app;
  }

  test('an added line is the one that is filled, and a notice that no longer shows is left out', async () => {
    const { page, url, stored } = await recorded();
    await page.goto(`${url}/?items=Nuts,Rivets,Pins&tip=no`);
    await page.evaluate(() => void ctrlk.macros.play('Routine'));
    await told(page, /Played/);
    expect(stored).toEqual(['JB Nuts Rivets Pins Freight']);
  });

  test('a field that was empty keeps its value until the user says otherwise', async () => {
    const { page, url, stored } = await recorded();
    await page.goto(`${url}/?agent=AK`);
    expect([await play(page), await page.getByLabel('Agent').inputValue()]).toEqual([
      expect.stringContaining('holds “AK”'),
      'AK',
    ]);
    await ours(page).getByRole('button', { name: 'Replace the value' }).click();
    await told(page, /Played/);
    expect(stored).toEqual(['JB Bolts Freight']);
  });

  test('another kind of screen with the same fields is left alone', async () => {
    const { page, url } = await recorded();
    await page.goto(`${url}/customer`);
    expect([await play(page), await page.getByLabel('Agent').inputValue()]).toEqual([
      expect.stringContaining('another kind of screen'),
      '',
    ]);
  });
});

test('work in a pop-up window becomes a pause', async () => {
  const { page } = await start({
    '/': `<button onclick="window.open('/pick', 'pick', 'width=300')">Look up</button><button>Save</button>`,
    '/pick': 'Customers',
  });
  await record(page, 'Routine', async () => {
    await page.click('text=Look up');
    await told(page, /Playback will pause/);
    await page.click('text=Save');
  });
  expect(await steps(page)).toEqual([
    'Press “Look up”, and work in the window that opens',
    'Press “Save”',
  ]);
});

describe('what a control takes away', () => {
  const replayed = async (body, actions) => {
    const { page, stored } = await start({
      '/': `${body}<button onclick="post('/save', { tag: chosen.textContent })">Save</button>`,
      '/save': stores,
    });
    await record(page, 'Routine', async () => {
      await actions(page);
      await Promise.all([page.waitForResponse('**/save'), page.click('text=Save')]);
    });
    await page.reload();
    return [await play(page), stored, await steps(page)];
  };

  test.each([
    ['a button', ''],
    ['Enter', ''],
    ['a button', 'role=combobox'],
    ['Enter', 'role=combobox'],
  ])('a text that %s consumes is played: %s', async (how, role) => {
    const body = `<label for="tag">Tag</label><div><input id="tag" ${role} onkeydown="event.key === 'Enter' && add()"><input type="button" onclick="add()" value="Add"></div><p id="chosen"></p>
      <script>const add = () => { chosen.append(tag.value); tag.value = ''; tag.focus(); }</script>`;
    const [result, stored] = await replayed(body, async (page) => {
      for (const text of ['red', 'blue']) {
        await page.locator('#tag').pressSequentially(text);
        await (how === 'Enter' ? page.keyboard.press('Enter') : page.click('text=Add'));
      }
    });
    expect([result, stored]).toEqual(['played', ['redblue', 'redblue']]);
  });

  test('a double click that moves an option is played', async () => {
    const body = `<label>Available <select multiple ondblclick="chosen.append(...this.selectedOptions)"><option>Sales<option>Audit<option>Stock</select></label>
      <label>Chosen <select id="chosen" multiple></select></label>`;
    const [result, stored, titles] = await replayed(body, async (page) => {
      for (const name of ['Audit', 'Stock']) await page.getByText(name, { exact: true }).dblclick();
    });
    expect([result, stored, titles.length]).toEqual(['played', ['AuditStock', 'AuditStock'], 3]);
  });
});
