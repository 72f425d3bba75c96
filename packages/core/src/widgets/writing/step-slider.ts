import { pressKey } from '../../dom/typing.js';
import type { Writing } from '../widget.js';

const MOST_KEYS = 2000;

const MOVED_MS = 200;

/** React takes 50 updates with no pause between them for an endless loop, and throws. */
const KEYS_AT_ONCE = 10;

const PAUSE_MS = 10;

/** By the arrow keys, until it is there or has stepped over it. */
export async function stepTo(
  wanted: number,
  thumb: HTMLElement,
  read: () => number,
  writing: Writing,
): Promise<void> {
  const direction = Math.sign(wanted - read());
  for (
    let count = 0;
    direction && Math.sign(wanted - read()) === direction && count < MOST_KEYS;
    count++
  ) {
    if (count && count % KEYS_AT_ONCE === 0) await writing.until(() => false, PAUSE_MS);
    const before = read();
    pressKey(thumb, direction > 0 ? 'ArrowUp' : 'ArrowDown');
    // Most frameworks have drawn it by the next microtask.
    await Promise.resolve();
    if (!(await writing.until(() => read() !== before, MOVED_MS))) return;
  }
}
