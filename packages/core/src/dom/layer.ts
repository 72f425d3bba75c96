import { ancestorsOf, isWithin } from './tree.js';

/** The layer that an element floats in over the page, if that does not hold `beside`. */
export function layerOf(element: Element, beside: Element): Element | undefined {
  for (const box of ancestorsOf(element)) {
    if (isWithin(box, beside)) return undefined;
    if (/absolute|fixed/.test(getComputedStyle(box).position)) return box;
  }
  return undefined;
}
