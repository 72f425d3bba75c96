import { execSync } from 'node:child_process';
import { DROP_IN } from './lab.js';
import { medians, print, repeat } from './stats.js';

const ROWS = Array.from(
  { length: 100 },
  (_, n) =>
    `<tr><td><input type="checkbox"><td><a href="/o/${n}">SO-${n}</a><td>Acme<td><button>Edit</button>`,
);
const PAGE = `<!doctype html><html lang="en"><h1>Orders</h1><label>Note <input id="note"></label><table><thead><tr><th><th>Order<th>Buyer<th><tbody>${ROWS.join('')}</table>`;

/** What each build adds to a page beside a release. `prepare` gets a page with that release, and `use` one with any. */
async function compare({ inPage, serveText }, title, release, { prepare, use } = {}) {
  const released = execSync(`git show ${release}:${DROP_IN.slice(1)}`, { maxBuffer: 1e7 });
  const tags = {
    'no script': '',
    [release]: `<script src="${serveText('/released.js', released)}"></script>`,
    'single file': `<script src="${DROP_IN}"></script>`,
    'complete file': '<script src="/dist/ctrlk.runtime.complete.min.js"></script>',
    'split build': '<script type="module" src="/dist/split/ctrlk.js"></script>',
  };
  const open = (page, tag) => page.goto(serveText('/list.html', PAGE + tag));
  const stored = await inPage('stats.js', async (page) => {
    await open(page, tags[release]);
    await prepare?.(page);
    return page.evaluate(() => ({ ...localStorage }));
  });
  const load = (tag) =>
    inPage('stats.js', async (page) => {
      await page.evaluate((records) => void Object.assign(localStorage, records), stored);
      const session = await page.context().newCDPSession(page);
      await session.send('Performance.enable', { timeDomain: 'threadTicks' });
      await open(page, tag);
      await page.waitForTimeout(500);
      await use?.(page);
      const { metrics } = await session.send('Performance.getMetrics');
      return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
    });
  const round = async () => {
    const times = {};
    for (const [name, tag] of Object.entries(tags)) times[name] = await load(tag);
    return times;
  };
  const times = medians(await repeat(11, round));
  const added = (name) => times[name] - times['no script'];
  const rows = Object.keys(tags).map((name) => [
    name,
    { ms: times[name], added: added(name), [`÷ ${release}`]: added(name) / added(release) },
  ]);
  print(`Main-thread time of ${title}, median of 11`, Object.fromEntries(rows));
}

export const benchStartUp = (lab) => compare(lab, 'a page load', '3bd72f1');

export const benchVisit = (lab) =>
  compare(lab, 'a returning user’s load, tick and three letters', 'ec0a6f7', {
    prepare: (page) =>
      page.evaluate(() => {
        ctrlk.settings.set('ctrlk.theme', 'dark');
        ctrlk.views.save('Monday');
        ctrlk.keymap.set('density.cycle', 'Alt+U');
      }),
    async use(page) {
      // Playwright's own clicks would add its script to the page's time.
      for (const selector of ['tbody input', '#note']) {
        const { x, y } = await page.evaluate(
          (wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(),
          selector,
        );
        await page.mouse.click(x + 5, y + 5);
        await page.waitForTimeout(200);
      }
      await page.keyboard.type('abc', { delay: 60 });
      await page.waitForTimeout(500);
    },
  });
