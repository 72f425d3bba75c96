// Takes the manual's screenshots from the demo, with real key presses: npm run screenshots
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../test/support/chromium.js';
import { DEMO_MOUNTS } from './mounts.js';
import { serve } from './static-server.js';
import { startTeamServer } from './team-server.js';

/** Each step is a key such as `Control+k`, or a text to type after `>`. */
const run = (...answers) => ['Control+k', ...answers.flatMap((text) => [`>${text}`, 'Enter'])];
const SHOTS = {
  palette: ['/', ['Control+k', '>edit', 'ArrowDown']],
  columns: [
    '/operations.html',
    [...run('search shipments'), '>Delayed', ...run('select all rows'), 'Control+g', '>cus'],
  ],
  views: [
    '/operations.html',
    [
      ...run('save view', 'All shipments'),
      ...run('hide column', 'origin'),
      ...run('save view', 'Without origin'),
      'Escape',
      ...run('load view'),
    ],
  ],
  claim: [
    '/claims.html',
    [
      ...run('select all rows'),
      ...run('review the selected'),
      'Alt+n',
      'Enter',
      ...run('pin a field', 'policyholder name'),
      'Escape',
      'Control+g',
      '>last con',
    ],
  ],
  macro: ['/gallery-frame.html?mode=light&surface=macro editor', []],
  keys: ['/', ['Control+/', '>export sales', 'ArrowDown', 'Enter', 'Control+d']],
  hints: ['/', ['Alt+j']],
  inspector: ['/', [...run('inspector'), 'Control+z', 'F8', 'Control+d']],
  team: [
    '/team.html',
    [
      ...run('publish this', 'Open claims', 'team'),
      ...run('broadcast my'),
      ...run('team views by name'),
    ],
  ],
};
/** Long enough for a grid to draw, a page to load or the server to answer. */
const SETTLE_MS = 700;

const data = mkdtempSync(join(tmpdir(), 'ctrlk-screenshots-'));
const team = await startTeamServer(data);
const demo = await serve(DEMO_MOUNTS, { intercept: team.intercept });
team.mount(demo.server, '/ctrlk');
const browser = await launchChromium();
for (const [name, [path, steps]] of Object.entries(SHOTS)) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 680 } });
  await page.goto(demo.url + path, { waitUntil: 'networkidle' });
  await page.frames().at(1)?.locator('td').first().click();
  for (const step of steps) {
    if (step.startsWith('>')) await page.keyboard.type(step.slice(1));
    else await page.keyboard.press(step);
    if (step !== 'Control+k') await page.waitForTimeout(SETTLE_MS);
  }
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
await browser.close();
await team.close();
await demo.close();
rmSync(data, { recursive: true });
