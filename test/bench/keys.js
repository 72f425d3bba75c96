import { call, DROP_IN } from './lab.js';
import { printBesidePeers } from './stats.js';

export async function benchKeys({ inPage }, { isWanted }) {
  const rows = {};
  for (const library of ['ctrlk', 'tinykeys', 'tanstack'].filter(isWanted)) {
    rows[library] = await inPage('keys.page.js', async (page) => {
      if (library === 'ctrlk') await page.addScriptTag({ url: DROP_IN });
      return call(page, 'measure', library);
    });
  }
  printBesidePeers('A key that matches nothing, among 1,000 bindings', rows);
}
