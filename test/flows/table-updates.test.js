import { expect, test } from 'vitest';
import { COMPLETE, html, run, search, titles, useBrowser } from '../support/browser.js';
import { steps } from '../support/macros.js';

const site = useBrowser();
const SUBJECTS = {
  1: 'Chair broken',
  2: 'Chair broken again',
  3: 'Desk lamp',
  4: 'Door',
  5: 'Door',
};
const linkTo = (id) => `<a href="/issues/${id}">Bug #${id} (New): ${SUBJECTS[id]}</a>`;
const PROFILE = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Desk',
  records: [{ title: 'Issue', pattern: '#{number}', address: '/issues/{number}' }],
};
const pageOf = (body) =>
  html(
    `<form action="/search"><input name="q" aria-label="Search"></form>${body}`,
    `<script type="application/json" data-ctrlk-profile>${JSON.stringify(PROFILE)}</script>${COMPLETE}`,
  );

/** A tracker whose search gives links, and no table. Returns the notes that it has stored. */
function serveDesk() {
  const saved = [];
  site.file('/home', pageOf(`<h1>Home</h1>${linkTo(2)}`));
  site.file('/search', ({ searchParams }) => {
    const ids = Object.keys(SUBJECTS).filter((id) => SUBJECTS[id].includes(searchParams.get('q')));
    return pageOf(`<h1>Results</h1><dl>${ids.map((id) => `<dt>${linkTo(id)}`).join('')}</dl>`);
  });
  site.file('/issues/99', pageOf('<h1>404 Not Found</h1>'));
  site.file('/save', ({ search: query }) => String(saved.push(decodeURI(query.slice(1)))));
  // Some apps answer a number that they lack with an empty form, whose save they then confirm.
  for (const id of [...Object.keys(SUBJECTS), 98])
    site.file(
      `/issues/${id}`,
      pageOf(`<h1>Bug #${id}</h1>${id in SUBJECTS ? '' : '<p class="error">No rows.</p>'}<form method="post" onsubmit="fetch('/save?${id}:' + this.note.value, { method: 'POST' })
        .then(() => (this.innerHTML = '<p class=success role=status>Saved</p>')); return false">
        <label>Note <input name="note"></label><button>Save</button></form>`),
    );
  return saved;
}

const loading = (page, act) => Promise.all([page.waitForEvent('load'), act()]);
async function recorded(start, openIssue) {
  const saved = serveDesk();
  const page = await site.goto(start);
  await run(page, 'record a macro', 'Routine');
  await openIssue(page);
  await page.waitForFunction(() => ctrlk.macros.isRecording());
  await page.getByLabel('Note').fill('first');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByText('Saved', { exact: true }).waitFor();
  await run(page, 'stop recording');
  saved.length = 0;
  await page.goto(site.url() + start);
  return { page, saved };
}
const start = (page, header, lines, columns) =>
  page.evaluate(
    async (options) => {
      let refusal;
      ctrlk.macros.play('Routine', {}, options).catch(({ message }) => (refusal = message));
      // A run that cannot work is refused at once, and one that can may leave the page.
      await Promise.resolve();
      return refusal;
    },
    { table: { columns: [header, 'Note'], lines }, columns, onFailure: 'skip' },
  );
async function report(page) {
  await page.waitForFunction(() => window.ctrlk?.macros.getReport(), null, { timeout: 60_000 });
  return page.evaluate(() => ctrlk.macros.getReport().done);
}

test('a record that the palette opens by its number is each line’s own', async () => {
  const { page, saved } = await recorded('/home', async (page) => {
    await search(page, 'nothing like it');
    expect(String(await titles(page))).not.toContain('Search');
    await page.keyboard.press('Escape');
    await loading(page, () => run(page, 'issue 4'));
  });
  expect((await steps(page))[0]).toBe('Open Issue 4');
  await start(page, 'Issue', [
    ['#3', 'a'],
    ['99', 'b'],
    ['Door', 'c'],
    ['1', 'd'],
    ['98', 'e'],
  ]);
  expect([await report(page), saved]).toEqual([
    [1, 4],
    ['3:a', '1:d'],
  ]);
});

test('among a search’s links, each line opens the one of exactly its name', async () => {
  const { page, saved } = await recorded('/home', async (page) => {
    await page.getByLabel('Search').fill('Chair broken again');
    await loading(page, () => page.keyboard.press('Enter'));
    await loading(page, () => page.click('dt a'));
  });
  await start(page, 'Search', [
    ['Chair broken', 'a'],
    ['Door', 'b'],
    ['Desk lamp', 'c'],
  ]);
  expect([await report(page), saved]).toEqual([
    [1, 3],
    ['1:a', '3:c'],
  ]);
});

test.each([
  ['a link', '/home', (page) => loading(page, () => page.click('a'))],
  ['its address', '/issues/2', () => {}],
  [
    'a result that does not have the text searched for',
    '/home',
    async (page) => {
      await page.getByLabel('Search').fill('Chair bro');
      await loading(page, () => page.keyboard.press('Enter'));
      await loading(page, () => page.click('dt a'));
    },
  ],
])('no line goes to the record that the recording reached by %s', async (how, path, openIssue) => {
  const { page, saved } = await recorded(path, openIssue);
  const [header, columns] = how.includes('searched') ? ['Search'] : ['Issue', { Issue: '' }];
  const refusal = await start(
    page,
    header,
    [
      ['2', 'a'],
      ['3', 'b'],
    ],
    columns,
  );
  expect([refusal, saved]).toEqual([expect.stringMatching(/^Every line would change/), []]);
});

test('a search box that is still open is not closed, and a search that finds nothing is no doubtful save', async () => {
  site.file('/find', ({ searchParams }) => {
    const text = searchParams.get('text');
    const ids = Object.keys(SUBJECTS).filter((id) => SUBJECTS[id] === text);
    const results = ids.length ? ids.map(linkTo).join() : '<p class="error">No rows.</p>';
    return pageOf(`<a href="#" onclick="box.hidden = !box.hidden; return false">More</a>
      <form id="box" ${text === null ? 'hidden' : ''}><input type="search" name="text" aria-label="Subject"><button>Select</button></form>
      ${text === null ? '' : results}`);
  });
  const { page, saved } = await recorded('/find', async (page) => {
    await page.getByText('More').click();
    await page.getByLabel('Subject').fill('Desk lamp');
    await loading(page, () => page.getByText('Select').click());
    await loading(page, () => page.getByText('Bug #3').click());
  });
  await page.goto(`${site.url()}/find?text=Desk+lamp`);
  await start(page, 'Subject', [
    ['Sofa', 'a'],
    ['Chair broken', 'b'],
  ]);
  expect([await report(page), saved]).toEqual([[2], ['1:b']]);
});

test('a search box without a label is told from the one that the app adds after a search', async () => {
  site.file('/find', ({ searchParams }) => {
    const text = searchParams.get('w0');
    const ids = Object.keys(SUBJECTS).filter((id) => SUBJECTS[id] === text);
    const line = (at) => `<div><input type="search" name="w${at}"></div>`;
    return pageOf(
      `<form><div>${line(0)}${text ? line(1) : ''}</div><button>Select</button></form>${ids.map(linkTo)}`,
    );
  });
  const { page, saved } = await recorded('/find', async (page) => {
    await page.fill('[name=w0]', 'Desk lamp');
    await loading(page, () => page.getByText('Select').click());
    await loading(page, () => page.getByText('Bug #3').click());
  });
  await page.goto(`${site.url()}/find?w0=Desk+lamp`);
  const lines = [
    ['Desk lamp', 'a'],
    ['Chair broken', 'b'],
  ];
  await start(page, 'Subject', lines, { Subject: 'something with no name' });
  expect([await report(page), saved]).toEqual([
    [1, 2],
    ['3:a', '1:b'],
  ]);
});

test('a row that a key has found is opened by the link that has its own title', async () => {
  site.file('/list', ({ searchParams }) => {
    const ids = Object.keys(SUBJECTS).filter((id) => `R-${id}` === searchParams.get('q'));
    const rows = ids.map((id) => `<tr><td><a href="/issues/${id}">${SUBJECTS[id]}</a><td>R-${id}`);
    return html(
      `<form action=""><input name="q" type="search" aria-label="Search"></form>
      <table><thead><tr><th>Subject<th>Key<tbody>${rows.join('')}</table>`,
      COMPLETE,
    );
  });
  const { page, saved } = await recorded('/list', async (page) => {
    await page.getByLabel('Search').fill('R-3');
    await loading(page, () => page.keyboard.press('Enter'));
    await loading(page, () => page.getByText('Desk lamp').click());
  });
  await start(page, 'Search', [
    ['R-1', 'a'],
    ['R-5', 'b'],
  ]);
  expect([await report(page), saved]).toEqual([
    [1, 2],
    ['1:a', '5:b'],
  ]);
});
