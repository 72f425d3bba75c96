import { call, DROP_IN } from './lab.js';
import { meterOf } from './meter.js';
import { mean, medians, printBesidePeers, repeat } from './stats.js';
import { someTitles } from './titles.js';

const TYPED = 'order it';
/** cmdk takes up to a second a key, and is too far behind for noise to matter. */
const ROUNDS = { ctrlk: 5, kbar: 5, cmdk: 1, 'ninja-keys': 5 };

async function openAndType(page, library, titles) {
  const meter = await meterOf(page);
  if (library === 'ctrlk') await page.addScriptTag({ url: DROP_IN });
  await call(page, 'mount', { library, titles });
  await meter.settle();
  const opening = await meter.cost(() => page.keyboard.press('Control+k'));
  const keys = [];
  for (const key of TYPED) keys.push(await meter.cost(() => page.keyboard.press(key)));
  const typed = await page.locator('input:focus').inputValue();
  if (typed !== TYPED || !(await call(page, 'countRows')))
    throw new Error(`${library} did not search for "${TYPED}".`);
  return { 'opening ms': opening, 'mean key ms': mean(keys), 'slowest key ms': Math.max(...keys) };
}

export async function benchPalette({ inPage }, { labels, isWanted }) {
  for (const count of [2000, 10_000]) {
    const titles = someTitles(labels, count);
    const rows = {};
    for (const library of Object.keys(ROUNDS).filter(isWanted)) {
      const round = () => inPage('palette.page.jsx', (page) => openAndType(page, library, titles));
      rows[library] = medians(await repeat(ROUNDS[library], round));
    }
    printBesidePeers(`Palette: ${count} commands, main-thread time of real key presses`, rows);
  }
}
