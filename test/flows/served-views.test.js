import { expect, test } from 'vitest';
import { useBackend } from '../server/backend.js';
import {
  answer,
  html,
  notices,
  ours,
  run,
  SCRIPT,
  titles,
  useBrowser,
} from '../support/browser.js';
import { tokenFor } from '../support/server-process.js';
import { table } from '../support/drawn-lists.js';

const site = useBrowser();
const backend = useBackend();

const ORDERS = [
  ['SO-1', 'open'],
  ['SO-2', 'held'],
  ['SO-3', 'open'],
  ['SO-4', 'held'],
];
const [ALL, OPEN, HELD] = ['SO-1,SO-2,SO-3,SO-4', 'SO-1,SO-3', 'SO-2,SO-4'];

/** A list that the server filters, sorted by a header's link. */
function list(status, moreFields = '') {
  const choices = ['', 'open', 'held'].map(
    (each) => `<option value="${each}"${each === status ? ' selected' : ''}>${each || 'All'}`,
  );
  const rows = ORDERS.filter((order) => !status || order[1] === status).map(
    ([id, own]) => `<tr><td>${id}<td>${own}<td>Acme`,
  );
  return `<form method="get">${moreFields}<label>Status <select name="status">${choices.join('')}</select></label><button>Filter</button></form>
    <table id="orders"><thead><tr><th aria-sort="ascending"><a href="?sort=id">Order</a><th>State<th>Buyer<tbody>${rows.join('')}</table>`;
}
const statusIn = (url) => url.searchParams.get('status') ?? '';
const rows = (page) =>
  page
    .locator('tbody td:first-child:visible')
    .allTextContents()
    .then(String, () => 'between pages');
const showsBuyer = (page) => page.getByRole('columnheader', { name: 'Buyer' }).isVisible();
const press = (page, name) => ours(page).getByRole('button', { name, exact: true }).click();
const liveText = (page) => ours(page).locator('[part~=live] .text').textContent();
const loadWith = (page, act) => Promise.all([page.waitForEvent('load'), act()]);

async function filter(page, status) {
  await page.selectOption('select', status);
  await loadWith(page, () => page.click('form button'));
}

test('a view restores a filter that the app keeps in its session, with no warning', async () => {
  let kept = '';
  site.file('/kept', (url) => html(list((kept = url.searchParams.get('status') ?? kept))));
  const page = await site.goto('/kept');
  await run(page, 'save view', 'All');
  expect(await notices(page)).toEqual(['Saved “All” to Ctrl+1.']);
  await filter(page, 'held');
  await page.goto(`${site.url()}/kept`);
  expect(await page.evaluate(() => ctrlk.share.createLink())).toContain('/kept?status=held#');
  // A choice in a filter form is no unsaved change.
  await page.click('tbody td');
  await page.selectOption('select', 'open');
  await loadWith(page, () => page.keyboard.press('Control+1'));
  await expect.poll(() => notices(page)).toEqual(['Showing “All”.']);
  expect(await rows(page)).toBe(ALL);
});

test('a list is the same when its form names it in the address, also for views stored before that was known', async () => {
  site.file('/posts', (url) => {
    const type = url.searchParams.get('post_type') ?? 'post';
    return html(list(statusIn(url), `<input type="hidden" name="post_type" value="${type}">`));
  });
  const names = (page) => page.evaluate(() => ctrlk.views.list().map(({ name }) => name));
  const page = await site.goto('/posts?post_type=post&status=held');
  expect(await page.evaluate(() => ctrlk.views.save('Held').scope)).toBe('/posts ?post_type=post');
  await page.goto(`${site.url()}/posts`);
  await run(page, 'save view', 'All');
  await loadWith(page, () => page.keyboard.press('Control+1'));
  await expect.poll(() => notices(page)).toEqual(['Showing “Held”.']);
  expect([await rows(page), await names(page)]).toEqual([HELD, ['Held', 'All']]);
  await page.goto(`${site.url()}/posts?post_type=page`);
  expect(await names(page)).toEqual([]);
});

test('a view tells apart two letters of an old encoding, and writes a form’s text in it', async () => {
  const form = '<input name="buyer" aria-label="Buyer" value="M&uuml;ller">';
  const head = '<script charset="utf-8" src="/dist/ctrlk.runtime.min.js"></script>';
  site.file('/old', html(list('', form), head), {
    'content-type': 'text/html; charset=windows-1252',
  });
  const page = await site.goto('/old');
  await page.evaluate(() => void ctrlk.views.save('Theirs'));
  await page.goto(`${site.url()}/old?buyer=M%F6ller&status=`);
  await page.evaluate(() => void ctrlk.views.load('Theirs'));
  await page.waitForURL(`${site.url()}/old?buyer=M%FCller&status=`);
});

test('a view says so when the app turns its address down', async () => {
  let isGone = false;
  site.file('/strict', (url) =>
    isGone && statusIn(url) ? { redirect: '/strict' } : html(list(statusIn(url))),
  );
  const page = await site.goto('/strict?status=held');
  await run(page, 'save view', 'Held');
  await page.goto(`${site.url()}/strict`);
  isGone = true;
  await loadWith(page, () => page.keyboard.press('Control+1'));
  await expect
    .poll(() => notices(page))
    .toEqual([expect.stringMatching(/on status.* could not be applied/i)]);
});

test.each([
  ['the link’s address', '/private?status=held'],
  ['its path alone', '/private'],
  ['the home page', '/home'],
])('a link keeps all of its state through a sign-in page that leads to %s', async (_, next) => {
  let isSignedIn = true;
  site.file('/private', (url) => (isSignedIn ? html(list(statusIn(url))) : { redirect: '/login' }));
  site.file('/login', html(`<input type="password"><a href="${next}">Sign in</a>`));
  site.file('/home', html('<h1>Home</h1>'));
  const sender = await site.goto('/private?status=held');
  await run(sender, 'hide column', 'Buyer');
  isSignedIn = false;
  const page = await site.goto(await sender.evaluate(() => ctrlk.share.createLink()));
  expect([page.url(), await notices(page)]).toEqual([`${site.url()}/login`, []]);
  isSignedIn = true;
  await page.click('a');
  if (next === '/home') await press(page, 'Go there');
  await ours(page).getByRole('button', { name: 'Save this view' }).waitFor();
  expect([await rows(page), await showsBuyer(page)]).toEqual([HELD, false]);
});

test('going back from a link goes back to the address', async () => {
  site.file('/linked', (url) => html(list(statusIn(url))));
  const page = await site.goto('/linked?status=held');
  const link = await page.evaluate(() => ctrlk.share.createLink());
  await filter(page, 'open');
  await page.goto(link);
  await press(page, 'Go back to my view');
  await expect.poll(() => rows(page)).toBe(OPEN);
});

test('the sender is told of a filter that only their own views can work', async () => {
  const page = await site.goto('/');
  await page.click('#orders td');
  await page.check('#only-open');
  await run(page, 'save view', 'Open');
  expect(await notices(page)).toEqual(['Saved “Open” to Ctrl+1.']);
  await page.evaluate(() => ctrlk.share.createLink());
  expect(await notices(page)).toContainEqual(
    expect.stringMatching(/^Open orders only: .*cannot hold/),
  );
});

test('a control that differs is named only if the rows differ too', async () => {
  const page = await site.open(
    `<label>Note <input></label>${list('').replace(/<form.*<\/form>/, '')}`,
  );
  await page.evaluate(() => void ctrlk.views.save('Plain'));
  await page.evaluate(() => (document.querySelector('input').value = 'Call back'));
  await page.keyboard.press('Control+1');
  await expect.poll(() => notices(page)).toContain('Showing “Plain”.');
  expect(String(await notices(page))).not.toContain('could not');
  await page.evaluate(() => document.querySelector('tbody tr').remove());
  await page.keyboard.press('Control+1');
  await expect.poll(async () => String(await notices(page))).toContain('Note could not be applied');
});

test('a search text is restored in one step, since the list is filtered at each', async () => {
  const page = await site.open(
    `<input type="search" aria-label="Search" oninput="heard.push(this.value)">${list('').replace(/<form.*<\/form>/, '')}<script>heard = []</script>`,
  );
  await page.fill('input', 'Acme');
  await page.evaluate(() => void ctrlk.views.save('Acme'));
  await page.fill('input', 'Other');
  await page.evaluate(() => ((window.heard = []), void ctrlk.views.load('Acme')));
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(['Acme']);
});

test('one tab follows another across page loads on both sides, and goes back to its own address', async () => {
  site.file('/tabs', (url) => html(list(statusIn(url))));
  const lead = await site.goto('/tabs');
  const other = await site.goto('/tabs?status=held', { beside: lead });
  await run(lead, 'broadcast my');
  await run(other, 'follow some');
  await expect.poll(() => titles(other)).toContain('Test');
  await answer(other, 'Test');
  await loadWith(other, () => press(other, 'Go there'));
  await expect.poll(() => liveText(other)).toBe('Following Test');
  expect(await rows(other)).toBe(ALL);
  await lead.goto(`${site.url()}/tabs?status=open`);
  await expect.poll(() => rows(other)).toBe(OPEN);
  await expect.poll(() => liveText(other)).toBe('Following Test');
  await press(lead, 'Stop');
  expect(await notices(lead)).toEqual(['Your broadcast has ended.']);
  await press(other, 'Go back to my view');
  await expect.poll(() => rows(other)).toBe(HELD);
});

test('with a server, both sides go on after a page load, say when it is gone, and only the owner is offered removal', async () => {
  const server = await backend.start(['--origins', site.url()]);
  const head = `${SCRIPT}<script src="/dist/ctrlk.client.min.js"></script>
    <script>ctrlkClient.connect(ctrlk, { url: '${server.url}', getToken: () => token })</script>`;
  site.file('/team', (url) => html(list(statusIn(url)), head));
  const signIn = async (user) =>
    site.goto('/team', {
      alsoAllow: server.url,
      before: `window.token = '${await tokenFor(user, 'orders')}'`,
    });
  const [lead, colleague] = [await signIn('lead'), await signIn('colleague')];
  await lead.evaluate(() => ctrlk.share.startBroadcast());
  await colleague.evaluate(() => ctrlk.share.follow('lead'));
  await Promise.all([lead.reload(), colleague.reload()]);
  await run(lead, 'hide column', 'Buyer');
  await expect.poll(() => showsBuyer(colleague)).toBe(false);

  await lead.evaluate(() => ctrlk.share.publish('Theirs'));
  await colleague.evaluate(() => ctrlk.share.publish('Mine'));
  await run(colleague, 'remove a published');
  await expect.poll(() => titles(colleague)).toEqual(['Mine']);
  await colleague.keyboard.press('Escape');

  await server.stop('SIGKILL');
  for (const page of [lead, colleague])
    await expect.poll(() => notices(page)).toContain('No connection to the server. Trying again…');
});

test('a view applies to the list that a hash route draws late in a new tab, beside the old one', async () => {
  const page = await site.open(`<main></main><script>
    function openTab() {
      const tab = document.createElement('section');
      tab.innerHTML = ${JSON.stringify(
        table(
          ['Order', 'Buyer'],
          [
            ['SO-1', 'Acme'],
            ['SO-2', 'Birch'],
          ],
        ),
      )};
      for (const old of document.querySelectorAll('section')) old.hidden = true;
      document.querySelector('main').append(tab);
      document.body.ariaBusy = null;
    }
    onhashchange = () => ((document.body.ariaBusy = true), setTimeout(openTab, 300));
    history.replaceState(null, '', '#/orders?status=open');
    openTab();
  </script>`);
  await run(page, 'hide column', 'Buyer');
  await run(page, 'save view', 'Lean');
  await page.evaluate(() => (location.hash = '#/orders?status=held'));
  await expect.poll(() => page.locator('section').count()).toBe(2);
  await run(page, 'load view', 'Lean');
  await expect.poll(() => page.locator('section').count()).toBe(3);
  await expect.poll(() => showsBuyer(page)).toBe(false);
});
