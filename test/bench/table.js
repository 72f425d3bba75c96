import { startDjango, TICKETS } from '../apps/support/django.js';
import { meterOf } from './meter.js';
import { median, print } from './stats.js';

const DJANGO_LINES = 20;
const LONG_RUN = Number(process.env.LINES ?? 2000);
const SAMPLE = 50;

const sheetOf = (header, count, lineAt) =>
  [header, ...Array.from({ length: count }, (_, at) => lineAt(at))]
    .map((cells) => cells.join('\t'))
    .join('\n');
const gapsIn = (times) => times.slice(1).map((time, at) => time - times[at]);

async function record(page, steps) {
  await page.evaluate(async () => (await ctrlk.load()).macros.startRecording('Routine'));
  await steps();
  await page.evaluate(async () => void (await ctrlk.load()).macros.stopRecording());
}
const play = (page, text) =>
  page.evaluate(
    async (cells) =>
      void ctrlk.macros.play('Routine', {}, { table: await ctrlk.macros.readTable(cells) }),
    text,
  );
const untilDone = (page, count) =>
  page.waitForFunction((all) => window.ctrlk?.macros?.getReport()?.done.length === all, count, {
    timeout: 0,
    polling: 1000,
  });

/** The time between two saves, as the server gets them. Playwright works the app with no CtrlK in it. */
async function onDjango({ newPage }) {
  const [plain, ours] = await Promise.all([
    startDjango({ withScript: false }),
    startDjango({ isSplit: true }),
  ]);
  async function timed({ url }, enter) {
    const page = await newPage(url + TICKETS);
    const add = async (code, isRecorded) => {
      for (const selector of ['.object-tools .addlink', '[name=_save]']) {
        await Promise.all([page.waitForEvent('load'), page.click(selector)]);
        if (isRecorded) await page.evaluate(() => ctrlk.load().then(() => {}));
        if (selector === '[name=_save]') return;
        await page.fill('#id_code', code);
        await page.fill('#id_subject', `Subject of ${code}`);
        await page.click('.field-agent .select2-selection');
        await page.keyboard.type('Network');
        await page.getByRole('option', { name: 'Network' }).click();
        await page.selectOption('#id_state', 'waiting');
      }
    };
    await page.fill('#id_username', 'clerk');
    await page.fill('#id_password', 'only for tests');
    await Promise.all([page.waitForURL(url + TICKETS), page.click('[type=submit]')]);
    const saves = [];
    page.on('request', (request) => request.method() === 'POST' && saves.push(performance.now()));
    await enter(page, add);
    await page.close();
    return median(gapsIn(saves));
  }
  try {
    return {
      Playwright: await timed(plain, async (_, add) => {
        for (let at = 0; at < DJANGO_LINES; at++) await add(`N-${at}`);
      }),
      CtrlK: await timed(ours, async (page, add) => {
        await record(page, () => add('R-1', true));
        await play(
          page,
          sheetOf(['Code', 'Subject', 'Agent', 'State'], DJANGO_LINES, (at) => [
            `N-${at}`,
            `Subject of N-${at}`,
            'Network',
            'Waiting',
          ]),
        );
        await untilDone(page, DJANGO_LINES);
      }),
    };
  } finally {
    for (const app of [plain, ours]) app.stop();
  }
}

const SUPPLIER_HEADER = ['Code', 'Name', 'Terms'];
const supplierAt = (at) => [`S-${at}`, `Supplier ${at}`, '60 days'];

/** The demo's form, whose list stays at ten rows, so that only CtrlK's own costs can grow. */
async function openSuppliers({ newPage }) {
  const page = await newPage('/suppliers.html');
  await page.evaluate(() => {
    window.saves = [];
    addEventListener('submit', () => {
      window.saves.push(performance.now());
      document.querySelector('tbody tr:nth-last-child(11)')?.remove();
    });
  });
  const add = async ([code, name, terms]) => {
    await page.click('#add');
    await page.fill('#code', code);
    await page.fill('#name', name);
    await page.selectOption('#terms', terms);
    await page.click('form button');
    await page.getByText(`${name} was added`).waitFor();
  };
  return { page, add, gaps: async () => gapsIn(await page.evaluate(() => window.saves)) };
}

async function onDemo(lab) {
  const plain = await openSuppliers(lab);
  await plain.page.evaluate(() => ctrlk.destroy());
  for (let at = 0; at < SAMPLE; at++) await plain.add(supplierAt(at));
  const { page, add, gaps } = await openSuppliers(lab);
  await record(page, () => add(['R-1', 'Recorded', '30 days']));
  await play(page, sheetOf(SUPPLIER_HEADER, LONG_RUN, supplierAt));
  await untilDone(page, LONG_RUN);
  const all = await gaps();
  return {
    Playwright: median(await plain.gaps()),
    CtrlK: median(all.slice(1, SAMPLE)),
    'CtrlK, last 50': median(all.slice(-SAMPLE)),
  };
}

async function dialogTasks(lab) {
  const { page, add } = await openSuppliers(lab);
  await record(page, () => add(['R-1', 'Recorded', '30 days']));
  await page.evaluate(() => ctrlk.commands.execute('macros.playForTable'));
  const [meter, ours] = [await meterOf(page), page.locator('ctrlk-root')];
  const paste = (box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  };
  return {
    Paste: await meter.longestTask(async () => {
      await ours.locator('textarea').evaluate(paste, sheetOf(SUPPLIER_HEADER, 10_000, supplierAt));
      await ours.getByText('Ready (10,000)').waitFor();
    }),
    'Next page': await meter.longestTask(() => ours.getByText('Later lines').click()),
    'Another match': await meter.longestTask(() =>
      ours.getByLabel('Where “Terms” goes').selectOption(''),
    ),
  };
}

export async function benchTable(lab) {
  const withRatio = (times) => ({ ...times, 'CtrlK ÷ Playwright': times.CtrlK / times.Playwright });
  print('The dialog at 10,000 lines: the longest task in ms', { CtrlK: await dialogTasks(lab) });
  print('A line of a table: the median time between two saves, in ms', {
    'Django’s admin': withRatio(await onDjango(lab)),
    [`The demo, ${LONG_RUN} lines`]: withRatio(await onDemo(lab)),
  });
}
