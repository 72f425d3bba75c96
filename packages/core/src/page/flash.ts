import type { Lifetime } from '../kernel/lifetime.js';

const TINT = [
  { boxShadow: 'inset 0 0 0 999px #4f5bff55' },
  { boxShadow: 'inset 0 0 0 999px #4f5bff00' },
];
const FLASH_MS = 1000;

/** Tints elements for a moment. An animation leaves their attributes as they are. */
export function flashElements(elements: Iterable<Element>, lifetime: Lifetime): void {
  for (const element of elements) {
    const animation = element.animate(TINT, FLASH_MS);
    animation.onfinish = lifetime.add(() => animation.cancel());
  }
}
