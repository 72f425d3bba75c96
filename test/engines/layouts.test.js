import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import cases from '../fixtures/key-cases.json';
import { openDisplay } from '../support/display.js';
import { ROOT } from '../support/fetch-package.js';

/** X key codes, by the place of the key. */
const PLACES = {
  ControlLeft: 37,
  ShiftLeft: 50,
  AltLeft: 64,
  AltRight: 108,
  Escape: 9,
  Enter: 36,
  F2: 68,
  F6: 72,
  ArrowLeft: 113,
  ArrowRight: 114,
  Period: 60,
  Slash: 61,
  Backslash: 51,
  ...row('Digit', '123456789', 10),
  ...row('Key', 'QWERTYUIOP', 24),
  ...row('Key', 'ASDFGHJKL', 38),
  ...row('Key', 'ZXCVBNM', 52),
};
function row(kind, names, firstCode) {
  return Object.fromEntries(Array.from(names, (name, at) => [kind + name, firstCode + at]));
}

/** Where each layout has the keys that differ. Russian has no Latin letters, so places count. */
const LAYOUTS = {
  ru: { name: 'Russian', z: 'KeyZ', y: 'KeyY', slash: 'ShiftLeft+Backslash', typed: ['KeyK', 'л'] },
  fr: {
    name: 'French',
    z: 'KeyW',
    y: 'KeyY',
    slash: 'ShiftLeft+Period',
    typed: ['AltRight+Digit3', '#'],
  },
  de: {
    name: 'German',
    z: 'KeyY',
    y: 'KeyZ',
    slash: 'ShiftLeft+Digit7',
    typed: ['AltRight+KeyQ', '@'],
  },
};

const defaultKeys = ({ z, y, slash }) => [
  ['ControlLeft+KeyK', 'palette.toggle'],
  ['AltLeft+KeyK', 'palette.toggle'],
  ['ControlLeft+KeyD', 'density.cycle'],
  ['ControlLeft+KeyG', 'navigate.goTo'],
  ...Array.from('123456789', (slot) => [`ControlLeft+Digit${slot}`, `views.slot${slot}`]),
  ['ControlLeft+ShiftLeft+KeyS', 'share.copyLink'],
  ['ControlLeft+ArrowRight', 'columns.nextBookmark'],
  ['ControlLeft+ArrowLeft', 'columns.prevBookmark'],
  ['F2', 'grid.editCell'],
  [`ControlLeft+${z}`, 'history.undo'],
  [`ControlLeft+${y}`, 'history.redo'],
  [`ControlLeft+ShiftLeft+${z}`, 'history.redo'],
  ['AltLeft+KeyN', 'session.next'],
  ['AltLeft+KeyR', 'session.toggleReviewed'],
  ['F6', 'focus.nextZone'],
  ['ShiftLeft+F6', 'focus.prevZone'],
  [`ControlLeft+${slash}`, 'keymap.show'],
  ['AltLeft+KeyJ', 'hints.toggle'],
];

let display;
let browser;
let page;
const x = (program, ...args) => execFileSync(program, args, { env: display.env });
/** xdotool takes a lone digit for a character, and two for a key code. */
const codeOf = (place) => String(PLACES[place]).padStart(2, '0');
const press = (places) => x('xdotool', 'key', places.split('+').map(codeOf).join('+'));

beforeAll(async () => {
  display = await openDisplay();
  browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium || command -v google-chrome'])
      .toString()
      .trim(),
    headless: false,
    env: display.env,
    args: ['--disable-gpu', '--window-position=0,0', '--window-size=1280,900'],
  });
  page = await browser.newPage({ viewport: null });
  await page.setContent('<body style="height: 100vh"><input aria-label="Note">');
  await page.addScriptTag({ path: `${ROOT}/dist/ctrlk.runtime.min.js` });
  await page.evaluate(() => addEventListener('click', () => (window.isClicked = true)));
  // With no window manager, only a click gives the window the keyboard.
  const click = () => {
    x('xdotool', 'mousemove', '600', '600', 'click', '1');
    return page.evaluate(() => window.isClicked);
  };
  await vi.waitUntil(click, { interval: 600, timeout: 30_000 });
  // The first key from xdotool makes its own keyboard the current one, with the default layout.
  press('ShiftLeft');
}, 120_000);
afterAll(async () => {
  await browser?.close();
  await display?.close();
});

describe.each(Object.entries(LAYOUTS))('a real %s keyboard', (tag, layout) => {
  beforeAll(() => void x('setxkbmap', tag));
  const restart = (options) =>
    page.evaluate((given) => {
      ctrlk.destroy();
      ctrlk.init({ storage: 'memory', ...given });
      document.activeElement.blur();
      document.querySelector('input').value = '';
    }, options);

  test('opens the palette, types into it, and closes it', async () => {
    await restart();
    const [places, character] = layout.typed;
    const input = page.getByRole('combobox');
    press('ControlLeft+KeyK');
    await input.waitFor();
    press(places);
    await expect.poll(() => input.inputValue()).toBe(character);
    press('Escape');
    await input.waitFor({ state: 'detached' });
  });

  test('reaches the command of every default key, and no other', async () => {
    await restart();
    // Most default keys wait for a grid, a view or a batch. Here each is bound with no condition.
    await page.evaluate(() => {
      const defaults = ctrlk.keys.list();
      ctrlk.destroy();
      ctrlk.init({ defaultShortcuts: false });
      window.fired = [];
      for (const { shortcut, commandId } of defaults)
        ctrlk.keys.handle(shortcut, () => window.fired.push(commandId));
    });
    const wanted = defaultKeys(layout);
    for (const [places] of wanted) press(places);
    await expect.poll(() => page.evaluate(() => window.fired)).toEqual(wanted.map(([, id]) => id));
  });

  test('sends the events of the recorded cases', async () => {
    await restart({ defaultShortcuts: false });
    await page.evaluate(() => {
      window.onkeydown = (event) => {
        event.preventDefault();
        window.last = { key: event.key, code: event.code };
      };
    });
    const recorded = cases.filter(
      (each) => each.layout?.startsWith(layout.name) && each.platform !== 'mac',
    );
    expect(recorded.length).toBeGreaterThan(1);
    for (const { id, events } of recorded) {
      const { key, code, ctrlKey, shiftKey, altGraph } = events.at(-1);
      // Windows reports AltGr as Ctrl and Alt.
      const held = altGraph ? ['AltRight'] : [ctrlKey && 'ControlLeft', shiftKey && 'ShiftLeft'];
      await page.evaluate(() => delete window.last);
      press([...held.filter(Boolean), code].join('+'));
      await expect
        .poll(() => page.evaluate(() => window.last), { message: id })
        .toEqual({ key, code });
    }
    await page.evaluate(() => (window.onkeydown = null));
  });
});
