import { expect } from 'vitest';
import { useBrowser } from '../support/browser.js';

const HEAD = `<script src="/dist/ctrlk.runtime.min.js" data-manual></script><script src="/dist/ctrlk.client.min.js"></script>`;
const BODY = `<label>Note <input name="note"></label><input name="region" aria-label="Region" data-ctrlk-view>
  <table id="orders"><thead><tr><th>Order<th>Total</thead><tbody><tr><td>SO-1<td>5<tr><td>SO-2<td>6</table>`;

function restart({ local = {}, tab = {} }) {
  ctrlk.destroy();
  for (const [storage, records] of [
    [localStorage, local],
    [sessionStorage, tab],
  ]) {
    storage.clear();
    Object.assign(storage, records);
  }
  window.unclear = [];
  window.codeOf = async (task) => {
    try {
      await task();
      return 'no error';
    } catch (error) {
      if (error.name !== 'CtrlKError') window.unclear.push(error.stack);
      return error.code;
    }
  };
  ctrlk.bus.on('error', ({ error }) => window.codeOf(() => Promise.reject(error)));
  ctrlk.init({ appId: 'claims', userId: 'ana:1', viewScope: () => '/list', logLevel: 'silent' });
}

/** Does what a user's next keys would do. Returns the errors that were not CtrlK's own, named ones. */
async function lookAround() {
  const { columns, commands, keymap, palette, selection, views } = ctrlk;
  await new Promise((resolve) => setTimeout(resolve));
  palette.show();
  palette.hide();
  commands.search('mon');
  for (const { name } of views.list()) views.load(name);
  for (const read of [
    () => keymap.export(),
    () => selection.count(),
    () => columns.getBookmarks(),
    ctrlk.doctor,
  ])
    read();
  return window.unclear;
}

/** A real page with every feature. Its `attempt` starts afresh, runs a task there, and checks that all still works. */
export function useFullPage() {
  const site = useBrowser();
  let page;
  return {
    site,
    async attempt(task, input, stored = {}) {
      if (!page || page.isClosed()) page = await site.open(BODY, { head: HEAD });
      await page.evaluate(restart, stored);
      const result = await page.evaluate(task, input);
      expect(await page.evaluate(lookAround)).toEqual([]);
      return result;
    },
  };
}
