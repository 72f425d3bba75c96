import { expect, onTestFinished, test } from 'vitest';
import { DEMO_MOUNTS } from '../../demo/mounts.js';
import { serve } from '../../demo/static-server.js';
import { startTeamServer } from '../../demo/team-server.js';
import { useBackend } from '../server/backend.js';
import { answer, html, notices, ours, run, titles, useBrowser } from '../support/browser.js';
import { tokenFor } from '../support/server-process.js';

const site = useBrowser();
const backend = useBackend();
const PAGE = html(
  '<label>Cause <input name="cause" data-ctrlk-view></label><script src="/dist/ctrlk.client.min.js"></script>',
);
const liveText = (page) => ours(page).locator('[part~=live] .text').textContent();

/** One person at one computer, with the server in another process and on another origin. */
async function signIn(server, user) {
  const page = await site.goto(site.file('/claims', PAGE), { alsoAllow: server.url });
  const connect = ([url, token, userId]) =>
    void window.ctrlkClient.connect(ctrlk.init({ userId }), { url, getToken: async () => token });
  await page.evaluate(connect, [server.url, await tokenFor(user, 'claims'), user]);
  return page;
}
const startServer = (port = '0') => backend.start(['--origins', site.url(), '--port', port]);

async function choose(page, query, title) {
  await run(page, query);
  await expect.poll(() => titles(page)).toContain(title);
  await answer(page, title);
}

test('a view is published, loaded and removed from the palette, and a failed publish is kept for another try', async () => {
  const server = await startServer();
  const [lead, colleague] = [await signIn(server, 'lead'), await signIn(server, 'colleague')];
  await lead.fill('input', 'Fire');
  await server.stop();
  await run(lead, 'publish this', 'Overdue claims', 'team');
  await expect.poll(() => notices(lead)).toEqual([expect.stringContaining('Could not publish')]);
  await lead.fill('input', 'Something else');
  await startServer(new URL(server.url).port);
  await run(lead, 'try again');
  await expect.poll(() => notices(lead)).toEqual(['Published “Overdue claims”.']);

  await choose(colleague, 'team views most', 'Overdue claims');
  await expect.poll(() => colleague.inputValue('input')).toBe('Fire');
  await expect.poll(() => lead.evaluate(() => ctrlk.share.list())).toMatchObject([{ useCount: 1 }]);
  await choose(lead, 'remove a published', 'Overdue claims');
  await expect.poll(() => colleague.evaluate(() => ctrlk.share.list())).toEqual([]);
});

test('a follower joins late, recovers from a restart, and is offered the view from before', async () => {
  const server = await startServer();
  const [lead, colleague] = [await signIn(server, 'lead'), await signIn(server, 'colleague')];
  await colleague.fill('input', 'Mine');
  await lead.fill('input', 'Fire');
  await run(lead, 'broadcast my');
  await expect.poll(() => colleague.evaluate(() => ctrlk.share.listBroadcasters())).toHaveLength(1);
  await choose(colleague, 'follow some', 'lead');
  await expect.poll(() => colleague.inputValue('input')).toBe('Fire');
  expect([await liveText(lead), await liveText(colleague)]).toEqual([
    'Broadcasting your view',
    'Following lead',
  ]);

  await server.stop('SIGKILL');
  await expect.poll(() => liveText(colleague)).toBe('Waiting for lead');
  await lead.fill('input', 'Storm');
  await startServer(new URL(server.url).port);
  await expect.poll(() => colleague.inputValue('input'), { timeout: 30_000 }).toBe('Storm');
  await run(lead, 'stop broadcasting');
  await ours(colleague).getByRole('button', { name: 'Go back to my view' }).click();
  expect(await colleague.inputValue('input')).toBe('Mine');
});

test('keys, views and settings go to another computer, those changed offline too', async () => {
  const server = await startServer();
  const office = await signIn(server, 'traveller');
  await office.evaluate(
    () => (
      ctrlk.views.save('Monday'),
      ctrlk.views.save('Old'),
      ctrlk.keymap.set('density.cycle', 'F4')
    ),
  );
  const home = await signIn(server, 'traveller');
  const own = (page) =>
    page.evaluate(() => [
      ctrlk.views.list().map(({ name }) => name),
      ctrlk.keymap.get('density.cycle'),
      ctrlk.options.theme,
    ]);
  await expect.poll(() => own(home)).toEqual([['Monday', 'Old'], 'F4', 'auto']);

  await server.stop();
  await home.evaluate(() => (ctrlk.views.delete('Old'), ctrlk.settings.set('ctrlk.theme', 'dark')));
  await office.evaluate(() => ctrlk.keymap.set('density.cycle', 'F7'));
  await startServer(new URL(server.url).port);
  for (const page of [office, home])
    await expect.poll(() => own(page), { timeout: 30_000 }).toEqual([['Monday'], 'F7', 'dark']);
});

test('with no server, one tab follows another, and no request is made', async () => {
  const lead = await site.goto(site.file('/claims', PAGE));
  const other = await site.goto('/claims', { beside: lead });
  const requests = [];
  lead.context().on('request', (request) => requests.push(request.url()));
  await lead.fill('input', 'Theft');
  await run(lead, 'broadcast my');
  await choose(other, 'follow some', 'Test');
  await expect.poll(() => other.inputValue('input')).toBe('Theft');
  expect(requests).toEqual([]);
});

test("the demo's two users share through a server mounted in the demo's own", async () => {
  const team = await startTeamServer(`${backend.folder}/demo`);
  const demo = await serve(DEMO_MOUNTS, { intercept: team.intercept });
  team.mount(demo.server, '/ctrlk');
  onTestFinished(() => team.close().then(demo.close));
  const page = await site.goto(`${demo.url}/team.html`, { alsoAllow: demo.url });
  const [lead, colleague] = page.frames().slice(1);
  await lead.fill('input', 'fire');
  await run(page, 'broadcast my');
  await colleague.evaluate(() => ctrlk.share.follow('lead'));
  await expect.poll(() => colleague.locator('tbody tr:visible').count()).toBe(6);
});
