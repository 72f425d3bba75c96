// Usage: npm run bench -- [name…] [--labels FOLDER] [--only ctrlk,uFuzzy]
import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchHost } from './host.js';
import { benchKeys } from './keys.js';
import { openLab } from './lab.js';
import { benchLargePage } from './large-page.js';
import { benchLeaks } from './leaks.js';
import { benchLive } from './live.js';
import { benchLongForm } from './long-form.js';
import { benchPalette } from './palette.js';
import { benchScale } from './scale.js';
import { benchSearch } from './search.js';
import { benchSelection } from './selection.js';
import { benchSize } from './size.js';
import { benchStartUp, benchVisit } from './start-up.js';
import { benchTable } from './table.js';

const BENCHES = {
  'start-up': benchStartUp,
  visit: benchVisit,
  search: benchSearch,
  palette: benchPalette,
  scale: benchScale,
  keys: benchKeys,
  host: benchHost,
  'large-page': benchLargePage,
  'long-form': benchLongForm,
  leaks: benchLeaks,
  size: benchSize,
  selection: benchSelection,
  live: benchLive,
  table: benchTable,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { labels: { type: 'string' }, only: { type: 'string' } },
});
const unknown = positionals.find((name) => !(name in BENCHES));
if (unknown)
  throw new Error(
    `There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHES).join(', ')}.`,
  );
const isWanted = (library) => !values.only || values.only.split(',').includes(library);

// The peers take React from the workspace, so that there is one copy.
execSync('npm install --no-package-lock --legacy-peer-deps --no-audit --no-fund --silent', {
  cwd: new URL('.', import.meta.url),
  stdio: 'inherit',
});
const lab = await openLab();
try {
  console.log(`Chromium ${lab.version} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of positionals.length ? positionals : Object.keys(BENCHES))
    await BENCHES[name](lab, { labels: values.labels, isWanted });
} finally {
  await lab.close();
}
