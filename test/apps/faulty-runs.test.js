// Runs over rows in which pages fail to open and saves go wrong. The app's database is the judge.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { run, useBrowser } from '../support/browser.js';
import { dice } from '../support/dice.js';
import { record } from '../support/macros.js';
import { startDjango, TICKETS } from './support/django.js';
import { FAULTS, faultyLine } from './support/faulty-line.js';
import { ISSUES, startRedmine } from './support/redmine.js';
import { START_MS } from './support/sqlite-app.js';
import { hasScript, toList, untilStill } from './support/still.js';

// Seed 2 has its faults before the app stores anything, and seed 8 has them after.
const SEEDS = (process.env.SEED ?? '2,8').split(',').map(Number);
const KEYS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

const site = useBrowser();
const andLoad = (page, selector) => Promise.all([page.waitForEvent('load'), page.click(selector)]);

const APPS = [
  {
    name: 'Django',
    start: startDjango,
    list: TICKETS,
    recordPath: /^\/admin\/desk\/ticket\/(\d+)\/change\//,
    box: '.action-select',
    writes: 'select cast(object_id as integer), count(*) from django_admin_log group by 1',
    signOut: 'delete from django_session',
    async routine(page) {
      await andLoad(page, `#result_list a[href^="${TICKETS}1/"]`);
      await page.click('#id_subject');
      await page.keyboard.press('End');
      await page.keyboard.type('!');
      await andLoad(page, '[name=_save]');
    },
  },
  {
    name: 'Redmine',
    start: startRedmine,
    list: ISSUES,
    recordPath: /^\/issues\/(\d+)(\?|$)/,
    box: 'td.checkbox input',
    writes: "select journalized_id, count(*) from journals where notes like '%Seen%' group by 1",
    signOut: "delete from tokens where action = 'session'",
    async routine(page) {
      await andLoad(page, '#issue-1 td.id a');
      await page.click('#content > .contextual .icon-edit');
      await page.click('#issue_notes');
      await page.keyboard.type('Seen');
      await andLoad(page, '#issue-form > [name=commit]');
    },
  },
];

/** Two runs of five rows. Three rows of each meet a fault, so that every seed has all six. */
function runsOf(seed) {
  const roll = dice(seed);
  const draw = (from, count) =>
    Array.from({ length: count }, () => from.splice(roll(from.length), 1)[0]);
  const [keysLeft, faultsLeft] = [[...KEYS], Object.keys(FAULTS)];
  return [draw(keysLeft, 5), draw(keysLeft, 5)].map((keys) => ({
    keys,
    faults: draw([...keys], 3).map((key) => {
      const [fault] = draw(faultsLeft, 1);
      return { key, fault, point: FAULTS[fault][roll(FAULTS[fault].length)] };
    }),
  }));
}

const describeFault = ({ key, fault, point }) => `${fault} at ${key} (${point})`;
/** Record 3 is the row `T-103` in Django, and `issue-3` in Redmine. */
const keyOfRow = (entry) => Number(/\d+$/.exec(entry.row ?? entry)) % 100;
const sorted = (keys) => keys.toSorted((a, b) => a - b);

/** Holds a report against the times that each record was written, and gives its parts as keys. */
function checkReport(report, keys, writes, story) {
  const context = `${story}\nReport: ${JSON.stringify(report)}\nWrites: ${JSON.stringify(writes)}\n`;
  const none = (wrong, what) => expect(wrong, context + what).toEqual([]);
  expect(report, `${context}The tab has the report`).toBeTruthy();
  const [done, failed, unconfirmed, notReached] = [
    report.done,
    report.failed,
    report.unconfirmed ?? [],
    report.notReached,
  ].map((part) => part.map(keyOfRow));

  none(
    KEYS.filter((key) => writes[key] > 1),
    'Written twice',
  );
  none(
    KEYS.filter((key) => writes[key] && !keys.includes(key)),
    'Written, but not selected',
  );
  none(
    done.filter((key) => !writes[key]),
    'Done, but not written',
  );
  none(
    [...failed, ...notReached].filter((key) => writes[key]),
    'Failed or not reached, but written',
  );
  expect(
    sorted([...done, ...failed, ...unconfirmed, ...notReached]),
    `${context}Each row is in one part`,
  ).toEqual(sorted(keys));
  none([...failed, ...unconfirmed].slice(1), 'The run went past a row that was not done');
  return { done, failed, unconfirmed, context };
}

describe.each(APPS)('$name', ({ start, list, recordPath, box, writes, signOut, routine }) => {
  let app;
  beforeAll(async () => {
    app = await start();
  }, START_MS + 10_000);
  afterAll(() => app?.stop());

  function countWritesFromNow() {
    const count = () => Object.fromEntries(app.rows(writes));
    const before = count();
    return () => {
      const now = count();
      return Object.fromEntries(KEYS.map((key) => [key, (now[key] ?? 0) - (before[key] ?? 0)]));
    };
  }

  const runs = SEEDS.flatMap((seed) =>
    runsOf(seed).map((plan) => [seed, plan.faults.map(describeFault).join(', '), plan]),
  );
  test.each(runs)(
    'seed %i: the report agrees with the database through %s',
    async (_seed, _title, { keys, faults }) => {
      const line = await faultyLine({
        url: app.url,
        keyOf: (path) => Number(recordPath.exec(path)?.[1]),
        endSessions: () => app.rows(signOut),
        page: () => page,
      });
      onTestFinished(line.close);
      const page = await site.goto(line.url + list, { alsoAllow: line.url });
      page.on('dialog', (dialog) => dialog.accept());
      await toList(page, line.url + list);
      const recorded = countWritesFromNow();
      await record(page, 'Routine', () => routine(page));
      expect(recorded()[1]).toBe(1);
      await toList(page, line.url + list);

      const written = countWritesFromNow();
      line.planned.push(...structuredClone(faults));
      for (const key of keys) await page.check(`${box}[value="${key}"]`);
      await run(page, 'run a macro for each', 'Routine');

      const story = [];
      const check = async () =>
        checkReport(
          await page.evaluate(() => ctrlk.macros.getReport()),
          keys,
          written(),
          story.join('\n'),
        );
      for (let seen = 0; ; seen = line.fired.length) {
        await untilStill(page, line);
        story.push(...line.fired.slice(seen).map(describeFault), `Stopped on ${page.url()}`);
        if (await hasScript(page)) await check();

        line.isCut = false;
        const hasSignedIn = await toList(page, line.url + list);
        await untilStill(page, line);
        story.push('Went to the list');
        expect(page.url(), `${story.join('\n')}\nThe run waits for the user`).toBe(line.url + list);
        const { done, failed, unconfirmed, context } = await check();
        const fired = line.fired.slice(seen);
        expect(
          fired.filter(({ mishap }) => mishap),
          `${context}Faults that misfired`,
        ).toEqual([]);
        expect(hasSignedIn, `${context}Signed out`).toBe(fired.at(-1)?.fault === 'sign-out');
        expect(
          fired.filter(({ key, fault }) => ['500', 'cut'].includes(fault) && done.includes(key)),
          `${context}Done, though no answer said so`,
        ).toEqual([]);
        if (done.length === keys.length) break;

        // Or an engine that never calls a row done would pass.
        expect(fired, `${context}Only a fault stops the run`).not.toEqual([]);
        if (fired.at(-1).fault === 'refusal')
          expect(failed, `${context}A refused row has failed`).toEqual([fired.at(-1).key]);
        const confirm = unconfirmed.length > 0 && written()[unconfirmed[0]] > 0;
        story.push(confirm ? 'Confirmed the row' : 'Tried again');
        await page.evaluate(
          (options) => {
            // The promise does not outlast the page. A stop shows in the report.
            ctrlk.macros.resume(options).catch(() => {});
          },
          confirm ? { confirm } : undefined,
        );
      }
      expect(line.planned, 'Faults that never came').toEqual([]);
      expect(keys.map((key) => written()[key])).toEqual(keys.map(() => 1));
    },
    240_000,
  );
});
