import { expect, test } from 'vitest';
import { COMPLETE, html, notices, run, useBrowser } from '../support/browser.js';

const site = useBrowser();
const HOSTS = ['alder-01', 'alder-02', 'cedar-03', 'fir-04'];
const names = (page) => page.locator('tbody a').allTextContents();

/** As Zabbix: `action` names each screen, and a filter holds only when its button is sent with it. */
function serveApp({ isDown = () => false } = {}) {
  const screens = {
    'host.edit': (query) => `<h1>${HOSTS[query.get('id')]}</h1>`,
    'user.list': () => '<h1>Users</h1>',
    'host.list'(query) {
      const text = (query.has('filter_set') && query.get('filter_name')) || '';
      const rows = HOSTS.map(
        (name, id) => `<tr><td><a href="/app?action=host.edit&id=${id}">${name}</a><td>Up`,
      ).filter((_, id) => HOSTS[id].includes(text));
      return `<h1>Hosts</h1><form action="/app"><input type="hidden" name="action" value="host.list">
        <label>Name <input name="filter_name" value="${text}"></label>
        <label>Port <input name="filter_port"></label>
        <button name="filter_set" value="1">Apply</button></form>
        <table><thead><tr><th>Name<th>State<tbody>${rows.join('')}</table>`;
    },
  };
  site.file('/app', ({ searchParams: query }) =>
    html((!isDown() && screens[query.get('action')]?.(query)) || 'Class not found.', COMPLETE),
  );
}

async function saveAlders() {
  const page = await site.goto('/app?action=host.list&filter_name=alder&filter_set=1');
  await run(page, 'save view', 'Alders');
  await page.goto(`${site.url()}/app?action=host.list`);
  return page;
}

test('a view keeps the action that names its screen', async () => {
  serveApp();
  const page = await saveAlders();
  await page.keyboard.press('Control+1');
  await expect.poll(() => notices(page).catch(() => [])).toEqual(['Showing “Alders”.']);
  expect(await names(page)).toEqual(['alder-01', 'alder-02']);
});

test('a view is not said to be shown on a page with no list', async () => {
  let isDown = false;
  serveApp({ isDown: () => isDown });
  const page = await saveAlders();
  isDown = true;
  await page.keyboard.press('Control+1');
  await page.getByText('Class not found.').waitFor();
  await run(page, 'cycle density');
  await expect.poll(() => notices(page)).not.toEqual([]);
  expect(await notices(page)).not.toContain('Showing “Alders”.');
});

test('a search from another screen sends the form’s action, its button and its first box', async () => {
  serveApp();
  const page = await site.goto('/app?action=host.list');
  await page.getByRole('heading').click();
  await page.goto(`${site.url()}/app?action=user.list`);
  const searched = page.waitForRequest(/filter_name/);
  await run(page, 'fir-04');
  expect(new URL((await searched).url()).search).toBe(
    '?action=host.list&filter_set=1&filter_name=fir-04',
  );
  await page.getByRole('heading', { name: 'fir-04' }).waitFor();
});
