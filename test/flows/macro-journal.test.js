import { expect, test } from 'vitest';
import stoppedRun from '../fixtures/stopped-run-v1.json';
import { goBack, ours, run, useBrowser } from '../support/browser.js';
import { record, shot } from '../support/macros.js';
import { andLoad, told, useApps } from '../support/small-apps.js';

const site = useBrowser();
const start = useApps(site);
const ORDERS = ['SO-101', 'SO-102', 'SO-103', 'SO-104'];
const rowOf = (id) =>
  `<tr><td><input type="checkbox" aria-label="Select"><td><a href="/order?id=${id}">${id}</a><td>Acme`;
const listOf = (ids) =>
  `<h1>Orders</h1><table><thead><tr><th><input type="checkbox" aria-label="All"><th>Order<th>Buyer<tbody>${ids.map(rowOf).join('')}</table>`;
const orderPage = ({ sent }) =>
  `<h1>${sent.id}</h1><form method="post" action="/save?id=${sent.id}"><label>Note <input name="note" value="unpaid"></label><button>Save</button></form>`;
const save = ({ sent, stored }) => (stored.push(`${sent.id} ${sent.note}`), { to: '/' });
const reportOf = (page) => page.evaluate(() => ctrlk.macros.getReport());
const press = (page, name) => ours(page).getByRole('button', { name }).click();
const paid = (...numbers) => numbers.map((number) => `SO-${number} unpaid paid`);

/** Records on the first order. `meets` answers the save of SO-103, once. */
async function recorded(meets, list = listOf(ORDERS)) {
  const app = await start({ '/': list, '/order': orderPage, '/save': save });
  const { page, routes, stored } = app;
  await record(page, 'Routine', async () => {
    await andLoad(page, 'text=SO-101');
    await page.getByLabel('Note').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' paid');
    await andLoad(page, 'text=Save');
  });
  stored.length = 0;
  routes['/save'] = (request) => {
    if (request.sent.id !== 'SO-103' || !meets) return save(request);
    routes['/save'] = save;
    return meets(request, app);
  };
  return app;
}

async function runRest(page) {
  for (const id of ORDERS.slice(1))
    await page.locator('tr', { hasText: id }).getByLabel('Select').check();
  await run(page, 'run a macro for each', 'Routine');
}

test('a row that meets an error page has failed, and going on makes its edit once', async () => {
  const { page, stored } = await recorded(() => ({ status: 500, page: '<h1>Oops</h1>' }));
  await runRest(page);
  await told(
    page,
    /Done \(1\): SO-102\. Failed \(1\): SO-103 .*error 500.* Not reached \(1\): SO-104/,
  );
  expect(await ours(page).locator('[part=notice]').count()).toBe(1);
  expect(await page.evaluate(() => ctrlk.macros.exportReport().split('\r\n'))).toEqual([
    '"id","record","result","reason"',
    '"SO-102","SO-102","done",""',
    '"SO-103","SO-103","failed","Press “Save”: The server answered with the error 500."',
    '"SO-104","SO-104","not reached",""',
  ]);
  await press(page, 'Go on');
  await told(page, /Done \(3\)/);
  expect(stored).toEqual(paid(102, 103, 104));
});

test('a row behind a proxy’s error is unconfirmed, and is done on the user’s word', async () => {
  const { page, stored } = await recorded(
    (request) => (save(request), { status: 502, page: 'Bad gateway' }),
  );
  await runRest(page);
  await told(page, /Unconfirmed \(1\): SO-103.*Was it saved/);
  await shot(page, 'macro-report-unconfirmed');
  await press(page, 'It was saved');
  await told(page, /Done \(3\)/);
  expect(stored).toEqual(paid(102, 103, 104));
});

test('a reload during a save stops the run', async () => {
  const { page, stored } = await recorded(
    (_, app) =>
      void app.page
        .context()
        .newCDPSession(app.page)
        .then((cdp) => cdp.send('Page.reload')),
  );
  await runRest(page);
  await told(page, /Unconfirmed \(1\): SO-103 .*left or reloaded/);
  await press(page, 'Try again');
  await told(page, /Done \(3\)/);
  expect(stored).toEqual(paid(102, 103, 104));
});

test('the next tab goes on with the run of one that was closed', async () => {
  let closed;
  const closing = new Promise((resolve) => (closed = resolve));
  const { page, url, stored } = await recorded(
    (_, app) => void app.page.close({ runBeforeUnload: true }).then(closed),
  );
  const other = await site.goto(`${url}/order`, { beside: page });
  await runRest(page);
  await closing;
  await other.goto(url);
  await told(other, /Done \(1\): SO-102\. Unconfirmed \(1\): SO-103/);
  await press(other, 'Skip this row');
  await told(other, /Done \(2\): SO-102, SO-104/);
  expect([stored, (await reportOf(other)).unconfirmed.length]).toEqual([paid(102, 104), 1]);
});

test('Back in mid-run does not carry a macro to the record before', async () => {
  const { page, url, routes, stored } = await start({
    '/': '<h1>Claims</h1>',
    '/claim': ({ sent }) =>
      `<h1>Claim ${sent.id}</h1><button onclick="post('/check')">Check</button><button onclick="post('/approve', { id: ${sent.id} })">Approve</button>`,
    '/check': { json: {} },
    '/approve': ({ sent, stored }) => (stored.push(sent.id), { json: {} }),
  });
  await page.goto(`${url}/claim?id=1`);
  await record(page, 'Routine', async () => {
    for (const name of ['Check', 'Approve'])
      await Promise.all([page.waitForResponse(/./), page.click(`text=${name}`)]);
  });
  for (const id of [2, 3]) await page.goto(`${url}/claim?id=${id}`);
  routes['/check'] = () => void goBack(page);
  await page.evaluate(() => void ctrlk.macros.play('Routine').catch(() => {}));
  await page.waitForURL(/id=2/);
  await told(page, /left or reloaded/);
  expect([stored, await page.evaluate(() => ctrlk.macros.isPlaying())]).toEqual([['1'], false]);
});

test('a run whose journal cannot be stored presses nothing, and says why', async () => {
  const { page, stored } = await recorded();
  await page.evaluate(() => {
    for (let size = 1 << 23, at = 0; size; at++)
      try {
        localStorage[`cache-${at}`] = 'c'.repeat(size);
      } catch {
        size >>= 1;
      }
  });
  await runRest(page);
  await told(page, /Failed \(1\): SO-102 .*storage is full/);
  expect(stored).toEqual([]);
});

test('rows behind “Load more” are reached', async () => {
  const more = `<button onclick='document.querySelector("tbody").insertAdjacentHTML("beforeend", ${JSON.stringify(rowOf('SO-104'))}); this.remove()'>Load more</button>`;
  const { page, stored } = await recorded(undefined, listOf(ORDERS.slice(0, 3)) + more);
  await page.click('text=Load more');
  await runRest(page);
  await told(page, /Done \(3\)/);
  expect(stored).toEqual(paid(102, 103, 104));
});

test('a run that an earlier release left in the tab goes on, with no row done twice', async () => {
  const { page, url, stored } = await start({
    '/': listOf(ORDERS),
    '/order': orderPage,
    '/save': save,
  });
  await page.evaluate(
    (records) => Object.assign(sessionStorage, JSON.parse(records)),
    JSON.stringify(stoppedRun).replaceAll('http://app.example', url),
  );
  await page.reload();
  await told(page, /Done \(1\): SO-102\. Failed \(1\): SO-103 .* Not reached \(1\): SO-104/);
  await press(page, 'Go on');
  await told(page, /Done \(3\)/);
  expect(stored).toEqual(paid(103, 104));
});
