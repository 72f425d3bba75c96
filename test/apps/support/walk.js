import { setTimeout as sleep } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { goBack } from '../../support/browser.js';
import { dice } from '../../support/dice.js';

/** Longer than any delay after which CtrlK looks at a page again. */
const QUIET_MS = 350;
const CONTROLS = {
  tick: ':is(td, [role=row]) [type=checkbox], td[class*=select]',
  press:
    'button, [type=submit], [role=button], [role=tab], summary, label, th, [role=columnheader]',
  follow: 'a[href]:not([target], [href^=http], [href^=mailto], [href*=logout], [href*=password])',
  type: 'input:is([type=text], [type=search], [type=number], :not([type])), textarea',
  choose: 'select',
};
/** A move that is listed twice is made twice as often. */
const MOVES =
  'tick tick tick tick press press press follow follow type choose submit back reload'.split(' ');

/** Logs what a page sends and throws. The two pages differ in their ports and their CSRF tokens. */
function observe(page) {
  const seen = { requests: [], errors: [], pending: new Set() };
  const plain = (text) =>
    text.replaceAll(/127\.0\.0\.1:\d+/g, 'host').replaceAll(/\b[a-zA-Z\d]{64}\b/g, 'token');
  page.on('request', (request) => {
    seen.pending.add(request);
    const isAsset = ['script', 'stylesheet', 'image', 'font'].includes(request.resourceType());
    if (!isAsset)
      seen.requests.push(plain(`${request.method()} ${request.url()} ${request.postData() ?? ''}`));
  });
  for (const event of ['requestfinished', 'requestfailed'])
    page.on(event, (request) => seen.pending.delete(request));
  page.on('domcontentloaded', () => seen.pending.clear());
  page.on('pageerror', ({ message }) => {
    // Whether the browser gives up a transition between pages depends on its load.
    if (!message.startsWith('Transition was')) seen.errors.push(message);
  });
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load'))
      seen.errors.push(plain(message.text()));
  });
  page.on('dialog', (dialog) => dialog.accept());
  return {
    page,
    isBusy: () => seen.pending.size > 0,
    async state() {
      const shown = await page.evaluate(readPage).catch(() => ({ isLoading: page.url() }));
      const { requests, errors } = seen;
      return { ...JSON.parse(plain(JSON.stringify(shown))), requests: requests.toSorted(), errors };
    },
  };
}

/** Runs in the page, and returns text, which no old framework can garble. */
function readPage() {
  const lines = (selector, describe) =>
    [...document.querySelectorAll(selector)].map(describe).join('\n');
  return {
    address: location.href,
    values: lines(
      'input, select, textarea',
      (field) => `${field.name} ${field.value} ${field.checked}`,
    ),
    selected: String(window.host?.ticked()),
    ours: lines('ctrlk-root, [data-ctrlk-selected], [data-ctrlk-hidden]', (node) => node.localName),
  };
}

/** Runs in the page. Where to click the first control from `start` on that a pointer can reach. */
async function aim({ selector, start, within }) {
  // What slides or fades would be elsewhere in each of the two pages.
  if (window.jQuery?.fx) window.jQuery.fx.off = true;
  const ending = document
    .getAnimations()
    .filter(({ effect }) => effect.getComputedTiming().endTime < 2000);
  await Promise.allSettled(ending.map(({ finished }) => finished));
  const all = [...document.querySelectorAll(selector)].filter(
    (each) => each.closest(within) && each.checkVisibility(),
  );
  for (let step = 0; step < Math.min(all.length, 8); step++) {
    const control = all[(start + step) % all.length];

    control.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    // A grid draws what was scrolled to a frame later.
    await new Promise((resolve) => setTimeout(resolve, 80));
    const { x, y, width, height } = control.getBoundingClientRect();
    const point = { x: x + width / 2, y: y + height / 2 };
    if (!control.contains(document.elementFromPoint(point.x, point.y))) continue;
    // After "back", whether the browser refills a control that a script makes depends on which comes first.
    if (control.form === null) control.setAttribute('autocomplete', 'off');
    return point;
  }
  return undefined;
}

async function make(move, page, { start, within, home }) {
  if (move === 'reload') return page.reload();
  if (move === 'back') {
    const canGoBack = await page.evaluate(() => navigation.canGoBack);
    return canGoBack ? goBack(page) : page.goto(home);
  }
  const selector =
    move === 'submit' ? 'form:has(table) :is(button, [type=submit])' : CONTROLS[move];
  const point = await page.evaluate(aim, { selector, start, within });
  if (!point) return move === 'follow' ? page.goto(home) : undefined;
  if (move === 'choose') {
    await page.evaluate(
      ({ x, y }) => document.elementFromPoint(x, y).closest('select').focus(),
      point,
    );
    return page.keyboard.press(start % 3 ? 'End' : 'ArrowDown');
  }
  await page.mouse.click(point.x, point.y);
  return move === 'type' ? page.keyboard.type(['e', '1', 'Open'][start % 3]) : undefined;
}

/**
 * Makes the same seeded moves on a page without the script and on one with it, using none of
 * CtrlK's keys. After each, the requests, the fields, the grid's selection and the errors must be equal.
 */
export async function walkBoth(pages, { seed, steps = 30, within = 'body' }) {
  await sleep(QUIET_MS);
  const roll = dice(Number(process.env.SEED ?? seed));
  const sides = pages.map((page) => ({ ...observe(page), home: page.url() }));
  const hasScript = (page) => page.evaluate(() => 'ctrlk' in window);
  expect(await Promise.all(pages.map(hasScript))).toEqual([false, true]);
  const made = [];
  const states = new Set();
  for (let step = 0; step < steps; step++) {
    const [move, start] = [MOVES[roll(MOVES.length)], roll(1000)];
    made.push(move);
    await Promise.all(sides.map(({ page, home }) => make(move, page, { start, within, home })));
    await sleep(QUIET_MS);
    await expect.poll(() => sides.some(({ isBusy }) => isBusy())).toBe(false);
    await Promise.all(pages.map((page) => page.waitForLoadState()));
    const compare = async () => {
      const [without, withScript] = await Promise.all(sides.map(({ state }) => state()));
      expect(withScript, `after ${made.join(', ')}`).toEqual(without);
      states.add(JSON.stringify(without));
    };
    await vi.waitFor(compare, { timeout: 5000, interval: 200 });
  }
  // A walk that reaches no control would prove nothing.
  expect(states.size).toBeGreaterThan(3);
}
