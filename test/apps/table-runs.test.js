// Tables that are entered through real apps' forms, also while saves go wrong. The app's data is the judge.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ask, html, SPLIT, useBrowser } from '../support/browser.js';
import { dice } from '../support/dice.js';
import { shot } from '../support/macros.js';
import { startDjango, TICKETS } from './support/django.js';
import { FAULTS, faultyLine } from './support/faulty-line.js';
import { serveApp } from './support/libraries.js';
import { START_MS } from './support/sqlite-app.js';
import { toList, untilStill } from './support/still.js';

const SEED = Number(process.env.SEED ?? 2);
const site = useBrowser();

const andLoad = async (page, act) => {
  await Promise.all([page.waitForEvent('load'), act()]);
  await page.evaluate(() => ctrlk.load().then(() => {}));
};
const press = (page, selector) => andLoad(page, () => page.click(selector));
const report = (page) => page.evaluate(() => ctrlk.macros.getReport());
const numbersIn = (part) => part.map((each) => each.row ?? each);

async function record(page, actions) {
  await ask(page, 'record a macro', 'Routine');
  await actions();
  await ask(page, 'stop recording');
}

/** The promise may not outlast the page. A stop shows in the report. */
const start = (page, text, options) =>
  page.evaluate(
    async ([cells, more]) => {
      const table = await ctrlk.macros.readTable(cells);
      ctrlk.macros
        .play('Routine', {}, { table, ...more })
        .catch(({ message }) => (window.refusal = message));
    },
    [text, options],
  );
const resume = (page, options) =>
  page.evaluate((given) => void ctrlk.macros.resume(given).catch(() => {}), options);

describe('Django', () => {
  let app;
  beforeAll(async () => {
    app = await startDjango({ isSplit: true });
  }, START_MS + 10_000);
  afterAll(() => app?.stop());

  async function open() {
    const line = await faultyLine({
      url: app.url,
      keyOf: (path, body) =>
        Number(/ticket\/(\d+)\/change/.exec(path)?.[1] ?? /&code=N-(\d+)/.exec(body)?.[1]),
      endSessions: () => app.rows('delete from django_session'),
      page: () => page,
    });
    onTestFinished(line.close);
    const list = line.url + TICKETS;
    const page = await site.goto(list, { alsoAllow: line.url });
    page.on('dialog', (dialog) => dialog.accept());
    await toList(page, list);
    return { page, line, list };
  }

  async function addTicket(page, reply) {
    await press(page, '.object-tools .addlink');
    await page.fill('#id_code', 'R-1');
    await page.fill('#id_subject', 'Recorded');
    await page.click('.field-agent .select2-selection');
    await page.keyboard.type('Net');
    await page.getByRole('option', { name: 'Network' }).click();
    await page.selectOption('#id_state', 'new');
    await page.fill('#id_due', '2027-01-20');
    if (reply) {
      await page.getByText('Add another Reply').click();
      await page.fill('#id_reply_set-0-text', reply);
      await page.fill('#id_reply_set-0-minutes', '5');
    }
    await press(page, '[name=_save]');
  }

  /** Goes on after each stop as a clerk would, who looks at the database. Each line meets one of the faults. */
  async function throughFaults({ page, line, list }, timesWritten, count) {
    for (let stops = 0; stops <= 2 * count; stops++) {
      await untilStill(page, line);
      line.isCut = false;
      await toList(page, list);
      await untilStill(page, line);
      const { done, failed, unconfirmed, notReached } = await report(page);
      const story = JSON.stringify([line.fired, done, failed, unconfirmed]);
      expect(done.map(timesWritten), story).toEqual(done.map(() => 1));
      expect(numbersIn([...failed, ...notReached]).filter(timesWritten), story).toEqual([]);
      if (done.length === count) break;
      await resume(page, { confirm: numbersIn(unconfirmed).some(timesWritten) });
    }
    expect([
      line.planned,
      line.fired.filter(({ mishap }) => mishap),
      (await report(page)).done.length,
    ]).toEqual([[], [], count]);
  }
  function faultsFor(keys, isPossible = () => true) {
    const roll = dice(SEED);
    return Object.entries(FAULTS).map(([fault, all], at) => {
      const points = all.filter(isPossible);
      return { key: keys[at], fault, point: points[roll(points.length)] };
    });
  }

  test('tickets are created with a look-up, a date and their replies, and an agent that is not there fails its line', async () => {
    const { page } = await open();
    await record(page, () => addTicket(page, 'First'));
    await start(
      page,
      `Code;Subject;Agent;State;Due;Text;Minutes
G-1;Lamp;Workshop;waiting;24.12.2027;Seen;10
G-2;Door;Work;New;;Seen;1
G-1;;;;;Mended;45
G-3;Chair;First line;New;03.04.2027;Ordered;2`,
      { groupBy: 'Code', onFailure: 'skip' },
    );
    await untilStill(page);
    await shot(page, 'django-table-report');
    expect(await page.evaluate(() => window.refusal)).toBeUndefined();
    const { done, failed } = await report(page);
    expect([done, numbersIn(failed)], JSON.stringify(failed)).toEqual([[1, 3, 4], [2]]);
    expect(
      app
        .rows(
          `select code, subject, name, state, due, text, minutes from desk_ticket t join desk_agent a on a.id = agent_id
        left join desk_reply on ticket_id = t.id where code like 'G-%' order by code, minutes`,
        )
        .map(String),
    ).toEqual([
      'G-1,Lamp,Workshop,waiting,2027-12-24,Seen,10',
      'G-1,Lamp,Workshop,waiting,2027-12-24,Mended,45',
      'G-3,Chair,First line,new,2027-04-03,Ordered,2',
    ]);
  });

  test('each line is created once, through every fault', async () => {
    const opened = await open();
    const keys = [1, 2, 3, 4, 5, 6];
    await record(opened.page, () => addTicket(opened.page));
    opened.line.planned.push(...faultsFor(keys, (point) => point !== 'opening'));
    await start(
      opened.page,
      `Code,Subject\n${keys.map((key) => `N-${key},Fault ${key}`).join('\n')}`,
    );
    await throughFaults(
      opened,
      (key) => app.rows(`select count(*) from desk_ticket where code = 'N-${key}'`)[0][0],
      keys.length,
    );
  }, 240_000);

  test('each line updates its own ticket once, through every fault', async () => {
    const opened = await open();
    const { page, line } = opened;
    const keys = [21, 22, 23, 24, 25, 26];
    app.rows("update desk_ticket set subject = 'Case ' || id where id between 20 and 29");
    await record(page, async () => {
      await page.fill('#searchbar', 'Case 20');
      await andLoad(page, () => page.keyboard.press('Enter'));
      await press(page, '#result_list tbody a');
      await page.fill('#id_due', '2027-01-20');
      await press(page, '[name=_save]');
    });
    line.planned.push(...faultsFor(keys));
    await start(page, `Case,Due\n${keys.map((key) => `Case ${key},2027-02-${key}`).join('\n')}`, {
      columns: { Case: 'Case 20' },
    });
    await throughFaults(
      opened,
      (number) =>
        app.rows(
          `select count(*) from django_admin_log where object_id = '${keys[number - 1]}'`,
        )[0][0],
      keys.length,
    );
    expect(app.rows('select due from desk_ticket where id between 21 and 27').flat()).toEqual([
      ...keys.map((key) => `2027-02-${key}`),
      null,
    ]);
  }, 240_000);
});

describe('react-admin', () => {
  beforeAll(
    () => void site.file('/shop', html(serveApp(site, 'shop', "import './admin/shop.jsx'"), SPLIT)),
  );
  const suppliers = (page) =>
    page.evaluate(async () => {
      const { data } = await window.provider.getList('suppliers', {
        pagination: { page: 1, perPage: 50 },
        sort: { field: 'id', order: 'ASC' },
        filter: {},
      });
      return data.map(({ name, status }) => `${name} ${status ?? ''}`.trim());
    });
  async function chooseAndSave(page, status) {
    await page.getByRole('combobox', { name: 'Status' }).click();
    await page.getByRole('option', { name: status }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByRole('alert').waitFor();
    await page.getByRole('table').waitFor();
  }

  test('suppliers are created, and a save whose answer is lost is neither done nor sent again', async () => {
    const page = await site.goto('/shop#/suppliers');
    await record(page, async () => {
      await page.getByLabel('Create').click();
      await page.getByRole('textbox', { name: 'Name' }).fill('Recorded');
      await chooseAndSave(page, 'Open');
    });
    await page.evaluate(() => {
      window.onWrite = ({ name }, write) =>
        name === 'Cedar' ? write().then(() => new Promise(() => {})) : write();
    });
    await start(page, 'Name\tStatus\nAlder\theld\nBirch\tOpen\nCedar\tHeld');
    await untilStill(page);
    const { done, unconfirmed } = await report(page);
    expect([done, numbersIn(unconfirmed)], JSON.stringify(await report(page))).toEqual([
      [1, 2],
      [3],
    ]);
    await resume(page, { confirm: true });
    await untilStill(page);
    expect([(await report(page)).done, (await suppliers(page)).slice(3)]).toEqual([
      [1, 2, 3],
      ['Alder held', 'Birch open', 'Cedar held'],
    ]);
  });

  test('each line updates its own supplier, and one that the server refuses is not done', async () => {
    const page = await site.goto('/shop#/suppliers');
    await page.evaluate(() =>
      Promise.all(
        ['Oak', 'Oak Mills', 'Pine'].map((name) =>
          window.provider.create('suppliers', { data: { name } }),
        ),
      ),
    );
    await record(page, async () => {
      await page.getByPlaceholder('Search').fill('Harbour Paper');
      await page.getByText('Northwind').waitFor({ state: 'detached' });
      await page.getByRole('cell', { name: 'Harbour Paper' }).click();
      await chooseAndSave(page, 'Held');
    });
    await page.evaluate(() => {
      window.onWrite = ({ name }, write) =>
        name === 'Pine' ? Promise.reject(new Error('Pine is locked')) : write();
    });
    await start(page, 'Supplier,Status\nOak,Held\nNorthwind Steel,Open\nPine,Held', {
      columns: { Supplier: 'Harbour Paper' },
    });
    await untilStill(page);
    const { done, failed } = await report(page);
    expect([done, failed], JSON.stringify(await report(page))).toEqual([
      [1, 2],
      [{ row: 3, reason: expect.stringContaining('Pine is locked') }],
    ]);
    expect(await suppliers(page)).toEqual([
      'Northwind Steel open',
      'Harbour Paper held',
      'Oak held',
      'Oak Mills',
      'Pine',
    ]);
  });
});
