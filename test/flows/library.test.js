import { expect, test } from 'vitest';
import { useBackend } from '../server/backend.js';
import { html, notices, ours, run, SPLIT, useBrowser } from '../support/browser.js';
import { record, shot } from '../support/macros.js';
import { tokenFor } from '../support/server-process.js';

const site = useBrowser();
const backend = useBackend();
const rowOf = (name) =>
  `<tr><td><input type="checkbox" name="pick" value="${name}" aria-label="Select"><td>${name}<td><button onclick="window.held.push('${name}'); this.closest('tr').cells[3].append('held')">Hold</button><td>`;
const PAGE = html(
  `<button class="g" onclick="document.title = 'opened'"></button><label>Note <textarea></textarea></label>
  <table><thead><tr><th><th>Buyer<th><th>State</thead>${['Acme Marine', 'Birch', 'Cedar'].map(rowOf).join('')}</table>
  <script>window.held = []</script><script src="/dist/ctrlk.client.min.js"></script>`,
  SPLIT,
);
const PROFILE = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Yard',
  names: { '.g': 'Raise barrier' },
};
const dialog = (page) => ours(page).getByRole('dialog');
const press = (page, name) => ours(page).getByRole('button', { name, exact: true }).click();
const refresh = (page) => page.evaluate(() => ctrlk.library.refresh());

async function signIn(server, user, options) {
  const page = await site.goto(site.file('/yard', PAGE), { alsoAllow: server.url });
  const connect = async ([url, token, more]) =>
    void window.ctrlkClient.connect((await ctrlk.load()).init(more), {
      url,
      getToken: async () => token,
    });
  await page.evaluate(connect, [
    server.url,
    await tokenFor(user, 'yard'),
    { userId: user, ...options },
  ]);
  return page;
}
const startServer = () => backend.start(['--origins', site.url()]);

test('a macro is published without its record, and shown before its first run and after a change', async () => {
  const server = await startServer();
  const [lead, colleague] = [await signIn(server, 'lead'), await signIn(server, 'colleague')];
  await record(lead, 'Put on hold', () => lead.getByText('Hold').first().click());
  await run(lead, 'publish a macro', 'Put on hold');
  await press(lead, 'Publish');
  await expect.poll(() => notices(lead)).toContain('Published “Put on hold” to the team.');
  await refresh(colleague);
  expect(await colleague.evaluate(() => JSON.stringify(ctrlk.library.list()))).not.toMatch(/acme/i);

  const holdBuyer = async (name) => {
    await colleague.evaluate(() => ctrlk.selection.clear());
    await colleague.check(`[value=${name}]`);
    await run(colleague, 'put on hold');
  };
  await holdBuyer('Birch');
  await dialog(colleague).getByText('lead has published this').waitFor();
  await shot(colleague, 'library-review');
  expect([
    await dialog(colleague).getByRole('listitem').allTextContents(),
    await colleague.evaluate(() => window.held),
  ]).toEqual([[expect.stringContaining('Hold')], []]);
  await press(colleague, 'Run');
  await expect.poll(async () => String(await notices(colleague))).toContain('Done (1)');
  await holdBuyer('Cedar');
  await expect
    .poll(() => colleague.evaluate(() => !ctrlk.macros.isPlaying() && window.held))
    .toEqual(['Birch', 'Cedar']);

  await lead.evaluate(() => {
    const macro = ctrlk.macros.get('Put on hold');
    ctrlk.macros.save({
      ...macro,
      steps: [...macro.steps, { commandId: 'density.cycle', title: 'Harmless', args: [] }],
    });
    return ctrlk.library.publish('macro', macro.name);
  });
  await refresh(colleague);
  await holdBuyer('Birch');
  await dialog(colleague).getByText('lead has changed this').waitFor();
  expect(await dialog(colleague).textContent()).not.toContain('Harmless');
});

test('a team’s profile and each change of it apply once accepted, or where the app names it, and a text at once', async () => {
  const server = await startServer();
  const token = await tokenFor('lead', 'yard');
  const publish = (content) =>
    server.call(token, 'POST', '/v1/library?app=default', {
      kind: 'profile',
      name: 'Yard',
      content,
    });
  await publish(PROFILE);
  const named = {
    profile: { format: 'ctrlk-profile', version: 1, name: 'App', teamProfiles: ['Yard'] },
  };
  const [asked, told] = [await signIn(server, 'asked'), await signIn(server, 'told', named)];
  const knowsIt = async (page) => {
    await refresh(page);
    return page.evaluate(() => ctrlk.commands.search('raise barrier').length > 0);
  };
  expect([await knowsIt(asked), await knowsIt(told)]).toEqual([false, true]);
  await run(asked, 'the team library');
  await press(asked, 'Look at it: Yard');
  await press(asked, 'Use it');
  expect(await knowsIt(asked)).toBe(true);

  await publish({ ...PROFILE, names: { '.g': 'Lower gate' } });
  expect([await knowsIt(asked), await knowsIt(told)]).toEqual([true, false]);
  await asked.keyboard.press('Escape');
  await asked.keyboard.press('Control+k');
  await expect
    .poll(() => notices(asked))
    .toContainEqual(expect.stringContaining('has changed the profile “Yard”'));
  await asked.keyboard.press('Escape');
  await press(asked, 'Look at it');
  await press(asked, 'Use it');
  expect(await knowsIt(asked)).toBe(false);

  await told.fill('textarea', 'Gate 4, please');
  await run(told, 'save this text', 'Directions');
  await told.evaluate(() => ctrlk.library.publish('text', 'Directions'));
  const later = await signIn(server, 'later');
  await refresh(later);
  await later.focus('textarea');
  await run(later, 'directions');
  await expect.poll(() => later.inputValue('textarea')).toBe('Gate 4, please');

  const sameUser = await signIn(server, 'told');
  await expect
    .poll(() => sameUser.evaluate(() => ctrlk.commands.has('text.Directions')))
    .toBe(true);
});
