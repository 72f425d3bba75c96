import { expect, test } from 'vitest';
import { answer, axeFindings, notices, ours, run, useBrowser } from '../support/browser.js';

const site = useBrowser();
const progress = (page) => ours(page).locator('[part~=review] .text').textContent();
const completeness = (page) => page.evaluate(() => ctrlk.fields.getCompleteness());

test('a batch is worked through by keyboard alone', async () => {
  const page = await site.goto('/claims.html');
  await run(page, 'select rows that', 'CL-207');
  await run(page, 'select rows that', 'CL-2042');
  await run(page, 'review the selected');
  await expect.poll(() => progress(page)).toBe('0 of 2 reviewed');
  await page.keyboard.press('Alt+n');
  await page.keyboard.press('Enter');

  for (const [done, claim] of ['CL-2042', 'CL-2070'].entries()) {
    await page.waitForURL(`**?claim=${claim}`);
    await page.keyboard.press('Control+g');
    await answer(page, 'policyholder name');
    const { total, empty } = await completeness(page);
    expect([total, empty]).toEqual([200, 3]);
    for (let left = empty; left > 0; left--) {
      await page.keyboard.press('Alt+n');
      const type = await page.evaluate(() => document.activeElement.type);
      await page.keyboard.type(
        { radio: ' ', 'select-one': '', date: '11112026', email: 'a@example.com' }[type] ?? '12',
      );
      if (type === 'select-one') await page.keyboard.press('End');
    }
    expect((await completeness(page)).percent).toBe(100);
    await page.keyboard.press('Alt+r');
    await expect.poll(() => progress(page)).toBe(`${done + 1} of 2 reviewed`);
    if (!done) {
      await run(page, 'next unreviewed');
      expect(await notices(page)).toContain('3 changed fields may not be saved.');
      expect(await axeFindings(page)).toEqual([]);
    }
    await run(page, 'save claim');
    await run(page, 'next unreviewed');
  }
  expect(await notices(page)).toContain('Every record is reviewed.');

  await run(page, 'claims');
  await expect
    .poll(() => page.locator('[data-ctrlk-reviewed] a').allTextContents())
    .toEqual(['CL-2042', 'CL-2070']);
  expect(await page.evaluate(() => ctrlk.session.getProgress())).toEqual({
    visited: 2,
    reviewed: 2,
    dirty: 2,
    total: 2,
    percent: 100,
  });
});
