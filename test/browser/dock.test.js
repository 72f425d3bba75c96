import { expect, test } from 'vitest';
import { axeFindings, notices, ours, run, useBrowser } from '../support/browser.js';
import { shot } from '../support/macros.js';

const site = useBrowser();
const dock = (page) => ours(page).locator('[part=dock]');

async function openWithStatuses(body, width = 1280) {
  const page = await site.open(body, { viewport: { width, height: 600 } });
  await page.evaluate(() => {
    ctrlk.filters.addFilter('mine', 'Assigned to me');
    ctrlk.selection.select(['a', 'b']);
    ctrlk.ui.notify('Saved “Monday”.', { stays: true });
  });
  await dock(page).getByText('2 selected').waitFor();
  return page;
}
async function covers(page, selector) {
  const [a, b] = [await dock(page).boundingBox(), await page.locator(selector).boundingBox()];
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
const atFoot = (content) =>
  `<div style="position: fixed; inset: auto 0 10px; text-align: center">${content}</div>`;

test.each([1280, 320])(
  'at %i px it covers no pager, focused control or dialog’s button',
  async (width) => {
    const page = await openWithStatuses(
      `${atFoot('<nav class="pagination"><a href="#1">1</a> <a href="#2">2</a></nav>')}<input style="position: fixed; visibility: hidden">
    <dialog style="position: fixed; margin: 0; padding: 0"><button>Confirm</button></dialog>`,
      width,
    );
    await expect.poll(() => covers(page, '.pagination')).toBe(false);
    await shot(page, `dock-${width}`);
    for (const [selector, show] of [
      ['input', 'focus'],
      ['body > dialog', 'show'],
    ]) {
      const { x, y } = await dock(page).boundingBox();
      await page.locator(selector).evaluate(
        (element, [left, top, method]) => {
          Object.assign(element.style, {
            left: `${left + 9}px`,
            top: `${top + 9}px`,
            visibility: '',
          });
          element[method]();
          document.querySelector('input').focus();
        },
        [x, y, show],
      );
      await expect.poll(() => covers(page, selector)).toBe(false);
    }
    const { x, width: own } = await dock(page).boundingBox();
    expect([await covers(page, '.pagination'), x >= 0 && x + own <= width]).toEqual([false, true]);
  },
);

test('it moves and folds, stays so after a reload, and never folds a notice away', async () => {
  const page = await openWithStatuses('');
  expect(await axeFindings(page)).toEqual([]);
  await dock(page).getByRole('button', { name: 'Move the status dock' }).click();
  await run(page, 'move the status dock');
  await run(page, 'fold the status dock');
  expect([await dock(page).getByText('2 selected').isVisible(), await notices(page)]).toEqual([
    false,
    ['Saved “Monday”.'],
  ]);
  await page.reload();
  await page.evaluate(() => void ctrlk.filters.addFilter('mine', 'Assigned to me'));
  const { x, y } = await dock(page).boundingBox();
  expect([x > 1000, y]).toEqual([true, 8]);
  await dock(page).getByRole('button', { name: 'Unfold the status dock' }).click();
  expect(await dock(page).getByText('Assigned to me').isVisible()).toBe(true);
});

test.each(['ltr', 'rtl'])(
  'at 360 px it covers no row’s checkbox, and not the last rows (%s)',
  async (dir) => {
    const row =
      '<tr><td><input type="checkbox" aria-label="Select"><td style="width: 100%">An order';
    const page = await openWithStatuses(
      `<table dir="${dir}" style="line-height: 30px">${row.repeat(40)}</table>`,
      360,
    );
    await expect.poll(() => covers(page, 'tr:nth-child(17) input')).toBe(false);
    await page.evaluate(() => scrollTo(0, 5000));
    for (const selector of ['tr:last-child', 'tr:nth-last-child(4)', 'tr:nth-last-child(16) input'])
      await expect.poll(() => covers(page, selector)).toBe(false);
  },
);

test.each(['keyboard shortcuts', '?', 'settings'])(
  'at 360 px it covers neither the title nor the buttons of “%s”',
  async (query) => {
    const page = await openWithStatuses('', 360);
    await page.evaluate(() => void ctrlk.ui.notify('A long notice. '.repeat(9), { stays: true }));
    await run(page, query);
    for (const selector of ['[part=title]', '[part=footer]'])
      await expect.poll(() => covers(page, selector)).toBe(false);
  },
);
