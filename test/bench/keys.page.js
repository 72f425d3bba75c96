import { HotkeyManager } from '@tanstack/hotkeys';
import { tinykeys } from 'tinykeys';
import { median } from './stats.js';

const PRESSES = 2000;
const FIRST_STEPS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'].flatMap((key) =>
  ['Control+Alt', 'Control+Alt+Shift'].map((held) => `${held}+${key}`),
);
/** There are not a thousand keys, so most are chords. */
const BINDINGS = [
  ...FIRST_STEPS.slice(0, 36).map((step) => [step]),
  ...FIRST_STEPS.slice(36).flatMap((step) =>
    Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ0', (key) => [step, key]),
  ),
].slice(0, 1000);

const LIBRARIES = {
  ctrlk: (act) => BINDINGS.forEach((steps) => ctrlk.keys.handle(steps.join(' '), act)),
  tinykeys: (act) =>
    tinykeys(window, Object.fromEntries(BINDINGS.map((steps) => [steps.join(' '), act])), {
      // Like the others, it is to hear keys in fields.
      ignore: () => false,
    }),
  tanstack: (act) =>
    BINDINGS.forEach((steps) =>
      HotkeyManager.getInstance().register(steps.length > 1 ? steps : steps[0], act),
    ),
};

function press(target, init) {
  const options = { ...init, bubbles: true, cancelable: true, composed: true };
  target.dispatchEvent(new KeyboardEvent('keydown', options));
  target.dispatchEvent(new KeyboardEvent('keyup', options));
}

function microseconds(target, init) {
  const round = () => {
    const start = performance.now();
    for (let count = 0; count < PRESSES; count++) press(target, init);
    return ((performance.now() - start) * 1000) / PRESSES;
  };
  return median(Array.from({ length: 5 }, round));
}

export function measure(library) {
  let fired = 0;
  LIBRARIES[library](() => fired++);
  const input = document.body.appendChild(document.createElement('input'));
  press(document.body, { key: 'a', code: 'KeyA', ctrlKey: true, altKey: true });
  const figures = {
    'letter µs': microseconds(document.body, { key: 'x', code: 'KeyX' }),
    'with Ctrl µs': microseconds(document.body, { key: 'u', code: 'KeyU', ctrlKey: true }),
    'in a field µs': microseconds(input, { key: 'x', code: 'KeyX' }),
  };
  if (fired !== 1) throw new Error(`${library} fired ${fired} times for one bound key.`);
  return figures;
}
