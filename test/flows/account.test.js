import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import stored from '../fixtures/storage-v1-account.json';
import { accountServer, computer } from '../support/accounts.js';
import { run, useBrowser } from '../support/browser.js';
import { tokenFor } from '../support/server-process.js';

const site = useBrowser();
/** Several rounds of syncing, for a test that something does not happen. */
const settle = () => sleep(1500);

async function twoComputers(options) {
  const server = await accountServer(site);
  const [office, home] = [await computer(site, server, options), await computer(site, server)];
  await office.save('Monday', 'first');
  await expect.poll(home.views).toEqual({ Monday: 'first' });
  await settle();
  return { server, office, home };
}
const notesOf = async (each) => Object.values(await each.views()).sort();

test('a view changed on both sides is kept twice, under a name that says so', async () => {
  const { server, office, home } = await twoComputers();
  home.link = 'down';
  await home.save('Monday', 'at home');
  await office.save('Monday', 'at the office');
  await expect.poll(server.holds).toContain('at the office');
  home.link = 'up';
  await expect.poll(() => notesOf(office)).toEqual(['at home', 'at the office']);
  await expect.poll(home.views).toEqual(await office.views());
  expect(await home.page.evaluate(() => ctrlk.views.list().map(({ name }) => name))).toEqual([
    'Monday',
    expect.stringMatching(/^Monday \(conflicting copy .+\)$/),
  ]);
  expect(home.told).toContainEqual(
    expect.stringContaining('“Monday” was changed on two computers'),
  );
  if (process.env.SHOTS) await home.page.screenshot({ path: `${process.env.SHOTS}/conflict.png` });
});

test('of two keys the later wins, and the other is still on offer after a reload', async () => {
  const { server, office, home } = await twoComputers();
  const key = ({ page }) => page.evaluate(() => ctrlk.keymap.get('density.cycle'));
  home.link = 'down';
  await home.page.evaluate(() => ctrlk.keymap.set('density.cycle', 'F4'));
  await office.page.evaluate(() => ctrlk.keymap.set('density.cycle', 'F7'));
  await expect.poll(server.holds).toContain('F7');
  home.link = 'up';
  await expect.poll(() => key(home)).toBe('F7');
  await home.reload();
  await run(home.page, 'bring back F4');
  await expect.poll(() => key(office)).toBe('F4');
  expect(await home.page.evaluate(() => ctrlk.keys.shortcutOf('density.cycle'))).toBe('F4');
});

test('opening a view is no edit, and an edit outlasts a deletion', async () => {
  const { server, office, home } = await twoComputers();
  await office.save('Tuesday', 'first');
  await expect.poll(home.views).toHaveProperty('Tuesday');
  home.link = 'down';
  await home.page.keyboard.press('Control+1');
  await home.save('Tuesday', 'second');
  await office.page.evaluate(() => ['Monday', 'Tuesday'].map((name) => ctrlk.views.delete(name)));
  await expect.poll(server.holds).not.toContain('first');
  home.link = 'up';
  for (const each of [office, home]) await expect.poll(each.views).toEqual({ Tuesday: 'second' });
});

test('a record that vanishes from storage comes back, and one deleted before connecting does not', async () => {
  const { office, home } = await twoComputers();
  await office.save('Tuesday', 'second');
  await expect.poll(home.views).toHaveProperty('Tuesday');
  await home.page.reload();
  await home.page.evaluate(() => {
    localStorage.removeItem('ctrlk:default:ana:views:/desk%0AMonday');
    ctrlk.init({ userId: 'ana' }).views.delete('Tuesday');
  });
  await home.connect();
  for (const each of [home, office]) await expect.poll(each.views).toEqual({ Monday: 'first' });
});

test('with full storage, an edit that reached the account is not undone by a reload', async () => {
  const { server, office, home } = await twoComputers();
  await home.fillStorage();
  await home.save('Monday', 'second, and longer');
  await expect.poll(server.holds).toContain('second');
  await settle();
  await home.reload();
  await settle();
  for (const each of [home, office])
    await expect.poll(each.views).toEqual({ Monday: 'second, and longer' });
});

test('an empty or restored server gets back the edits and deletions that it lost', async () => {
  const { server, office, home } = await twoComputers();
  await office.save('Old', 'to be deleted');
  await expect.poll(server.holds).toContain('to be deleted');
  await server.backUp();
  await office.save('Monday', 'second');
  await office.page.evaluate(() => ctrlk.views.delete('Old'));
  await expect.poll(home.views).toEqual({ Monday: 'second' });
  for (const mishap of [server.restore, server.lose]) {
    await mishap();
    await expect.poll(server.holds).toMatch(/^(?!.*to be deleted).*second/);
    await settle();
    expect([await office.views(), await home.views()]).toEqual([
      { Monday: 'second' },
      { Monday: 'second' },
    ]);
  }
});

test('an edit after one whose answer was lost is no conflict', async () => {
  const { server, office, home } = await twoComputers();
  home.link = 'deaf';
  await home.save('Monday', 'second');
  home.link = await expect
    .poll(server.holds)
    .toContain('second')
    .then(() => 'down');
  await home.save('Monday', 'third');
  home.link = 'up';
  await expect.poll(office.views).toEqual({ Monday: 'third' });
});

test('the released client shares an account, and its browser upgrades without a conflict', async () => {
  const { server, office: released, home } = await twoComputers({ isReleased: true });
  await home.save('Tuesday', 'new');
  await home.page.evaluate(() => ctrlk.views.delete('Monday'));
  await expect.poll(released.views).toEqual({ Tuesday: 'new' });
  await released.page.evaluate(() => ctrlk.share.publish('For all'));
  expect(await home.page.evaluate(() => ctrlk.share.list())).toMatchObject([{ name: 'For all' }]);
  await settle();
  await released.page.goto('about:blank');
  await home.save('Tuesday', 'newer');
  await expect.poll(server.holds).toContain('newer');
  const upgraded = await computer(site, server, { beside: released.page });
  await expect.poll(upgraded.views).toEqual({ Tuesday: 'newer' });
});

test.each([
  ['a userId', 'ana'],
  ['no userId', ''],
])("with %s, another user's token stops the sync and says why", async (_, userId) => {
  const server = await accountServer(site);
  const desk = await computer(site, server, { userId, sub: 'ana' });
  await desk.save('Monday', 'of ana');
  await expect.poll(server.holds).toContain('of ana');
  await desk.page.evaluate((token) => (window.token = token), await tokenFor('bob', 'red'));
  await desk.save('Tuesday', 'of ana');
  await expect.poll(() => desk.told.join()).toContain('another user is signed in');
  expect([await desk.issues(), await server.holds('bob')]).toEqual([
    ['sync-wrong-user'],
    '{"entries":[]}',
  ]);
});

test('after a change of user, the socket is the new one’s', async () => {
  const server = await accountServer(site);
  const [desk, colleague] = [
    await computer(site, server),
    await computer(site, server, { userId: 'cy' }),
  ];
  const broadcasters = () => colleague.page.evaluate(() => ctrlk.share.listBroadcasters());
  await desk.page.evaluate(() => ctrlk.share.startBroadcast());
  await expect.poll(broadcasters).toMatchObject([{ userId: 'ana' }]);
  await desk.page.evaluate(
    (token) => {
      window.token = token;
      ctrlk.init({ userId: 'bob' }).share.startBroadcast();
    },
    await tokenFor('bob', 'red'),
  );
  await expect.poll(broadcasters).toMatchObject([{ userId: 'bob' }]);
});

test('a record that the server refuses is named, and holds up no other', async () => {
  const server = await accountServer(site);
  const desk = await computer(site, server);
  await desk.page.evaluate(() => void ctrlk.views.save('Due 🔥'.slice(0, 5)));
  await desk.save('Huge', 'x'.repeat(600_000));
  await desk.save('Monday', 'fine');
  await expect.poll(server.holds).toContain('fine');
  await expect.poll(desk.issues).toEqual(['record-refused', 'record-refused']);
  expect(desk.told.join()).toContain('“Huge” stays on this computer only');
});

test('a sync that keeps failing is told and is in the doctor until it works', async () => {
  const desk = await computer(site, await accountServer(site));
  desk.link = 'down';
  await desk.save('Monday', 'first');
  await expect.poll(() => desk.told.join()).toContain('cannot be synced');
  expect(await desk.issues()).toEqual(['sync-failing']);
  desk.link = 'up';
  await expect.poll(desk.issues).toEqual([]);
});

test('an origin that the server refuses is named', async () => {
  const desk = await computer(site, await accountServer(site, { origins: 'https://app.example' }));
  await expect.poll(desk.issues).toEqual(['origin-refused']);
  await expect.poll(() => desk.told.join()).toContain(site.url());
});

test('records stored with edit times and revisions open, and go on syncing', async () => {
  const server = await accountServer(site);
  const desk = await computer(site, server);
  await desk.page.evaluate((records) => void Object.assign(localStorage, records), stored);
  await desk.reload();
  await expect.poll(server.holds).toContain('first');
  await run(desk.page, 'bring back F4');
  await expect.poll(server.holds).toContain('F4');
});

test('a tab that holds a record in memory gives way to an edit that another tab has stored', async () => {
  const { server, office, home } = await twoComputers();
  await home.fillStorage();
  await office.save('Monday', 'second, and longer');
  await expect.poll(home.views).toEqual({ Monday: 'second, and longer' });
  home.link = 'down';
  await settle();
  const other = await site.goto('/desk', { beside: home.page });
  await other.evaluate(() => {
    localStorage.removeItem('cache');
    document.querySelector('input').value = 'third';
    ctrlk.init({ userId: 'ana' }).views.save('Monday');
  });
  await other.close();
  home.link = 'up';
  await home.save('Tuesday', 'to start a sync');
  await expect.poll(server.holds).toMatch(/^(?=.*third)(?=.*second, and longer)/);
});

test('after an upgrade, opening a view does not bring it back, and an old tab undoes nothing', async () => {
  const { server, office: released, home } = await twoComputers({ isReleased: true });
  await released.save('Tuesday', 'first');
  await expect.poll(home.views).toHaveProperty('Tuesday');
  await settle();
  released.link = 'down';
  await home.page.evaluate(() => ctrlk.views.delete('Monday'));
  await expect.poll(server.holds).not.toContain('Monday');
  const upgraded = await computer(site, server, { beside: released.page, link: 'down' });
  await upgraded.page.keyboard.press('Control+1');
  upgraded.link = 'up';
  await expect.poll(upgraded.views).toEqual({ Tuesday: 'first' });
  upgraded.link = 'down';
  released.link = 'up';
  await home.save('Tuesday', 'second');
  await expect.poll(released.views).toEqual({ Tuesday: 'second' });
  expect(await home.views()).toEqual({ Tuesday: 'second' });
});
