import { call, DROP_IN } from './lab.js';
import { meterOf } from './meter.js';
import { medians, print, repeat } from './stats.js';

async function longestTasks(page, shape) {
  const meter = await meterOf(page);
  const elements = await call(page, 'mount', shape);
  await meter.settle();
  const press = (key) => meter.longestTask(() => page.keyboard.press(key));
  const figures = {
    elements,
    'loading ms': await meter.longestTask(() => page.addScriptTag({ url: DROP_IN })),
    'opening ms': await press('Control+k'),
    'first key ms': await press('e'),
    'closing ms': await press('Escape'),
    'reopening ms': await press('Control+k'),
  };
  return { ...figures, commands: await page.evaluate(() => ctrlk.commands.list().length) };
}

export async function benchLargePage({ inPage }) {
  const rows = {};
  for (const shape of ['report', 'list']) {
    const round = () => inPage('large-page.page.js', (page) => longestTasks(page, shape));
    rows[shape] = medians(await repeat(5, round));
  }
  print('A page of 20,000 elements: the longest task, median of 5 pages', rows);
}
