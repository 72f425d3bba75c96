import { call, DROP_IN } from './lab.js';
import { meterOf } from './meter.js';
import { median, print, quantile } from './stats.js';

const ROUNDS = 41;
const FRAMES = 20;

/** The script is loaded in both halves of a round, but started only in one. */
async function round(page, meter, isUsed) {
  const work = async () => {
    await meter.settle();
    return meter.cost(() => call(page, 'work', FRAMES));
  };
  const cell = page.locator('.ag-cell').first();
  await page.evaluate(() => ctrlk.destroy());
  if (isUsed) await cell.click();
  const without = await work();
  await page.evaluate(() => void ctrlk.init());
  if (isUsed) {
    await cell.click();
    for (const key of ['Control+k', 'Escape', 'Control+g', 'Escape'])
      await page.keyboard.press(key);
  }
  return { without, withUs: await work() };
}

export async function benchHost({ inPage }) {
  const rows = {};
  for (const [name, isUsed] of [
    ['never used', false],
    ['used, grid connected', true],
  ]) {
    const { rounds, inScript } = await inPage('host.page.js', async (page) => {
      await page.addScriptTag({ url: DROP_IN });
      await call(page, 'mount');
      await call(page, 'work', FRAMES * 10);
      const [meter, all] = [await meterOf(page), []];
      while (all.length < ROUNDS) all.push(await round(page, meter, isUsed));
      const work = () => call(page, 'work', FRAMES * 10);
      return { rounds: all, inScript: await meter.shareOf(DROP_IN, work) };
    });
    const more = rounds.map(({ without, withUs }) => (withUs / without - 1) * 100);
    rows[name] = {
      'without ms': median(rounds.map(({ without }) => without)),
      'with ms': median(rounds.map(({ withUs }) => withUs)),
      'more %': median(more),
      'lower quartile %': quantile(more, 0.25),
      'upper quartile %': quantile(more, 0.75),
      'in our script %': inScript * 100,
    };
  }
  print(`A busy host: ${FRAMES} frames, ${ROUNDS} pairs of rounds`, rows);
}
