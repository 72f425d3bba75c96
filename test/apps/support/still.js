import { expect } from 'vitest';

const STEADY_MS = 500;

/** Waits until one page has stayed loaded for a moment, with no macro playing and no fault striking. */
export async function untilStill(page, line = {}) {
  let last;
  let since;
  const isStill = async () => {
    const idlePage = await page
      .evaluate(async () => {
        await window.ctrlk?.load?.();
        return (
          document.readyState === 'complete' &&
          !window.ctrlk?.macros.isPlaying() &&
          performance.timeOrigin
        );
      })
      .catch(() => false);
    if (!idlePage || idlePage !== last || line.isStriking) [last, since] = [idlePage, Date.now()];
    return Date.now() - since >= STEADY_MS;
  };
  await expect.poll(isStill, { timeout: 90_000, interval: 100, message: 'It stops' }).toBe(true);
}

export const hasScript = (page) => page.evaluate(() => 'ctrlk' in window);

/** Goes to the list from wherever a run has stopped. Gives whether that took signing in. */
export async function toList(page, list) {
  if (page.url() === list && (await hasScript(page))) return false;
  if ((await page.goto(list)).url() === list) return false;
  await page.fill('[name=username]', 'clerk');
  await page.fill('[name=password]', 'only for tests');
  await Promise.all([page.waitForURL(list), page.keyboard.press('Enter')]);
  return true;
}
