import { parentOf } from './tree.js';
import { unshadowed } from './unshadowed.js';

/** Whether it is drawn. Transparent counts: styled checkboxes hide the real one that way. */
export function isRendered(element: Element): boolean {
  const frame = frameAround(element);
  if (frame && !isRendered(frame)) return false;
  const own = unshadowed(element);
  if (own.checkVisibility?.({ visibilityProperty: true, checkVisibilityCSS: true })) return true;
  const { display, visibility } = getComputedStyle(element);
  if (display === 'none' || /hidden|collapse/.test(visibility) || own.hasAttribute('hidden'))
    return false;
  // `display: contents` has no box of its own, and older browsers have no `checkVisibility`.
  if (display !== 'contents' && 'checkVisibility' in own) return false;
  const parent = parentOf(element);
  if (unshadowed(parent)?.matches('details:not([open])') && !own.matches('summary')) return false;
  return parent ? isRendered(parent) : own.isConnected;
}

/** Its box in the coordinates of our own window, also from inside a frame. */
export function viewportRect(element: Element): DOMRect {
  const box = unshadowed(element).getBoundingClientRect();
  const frame = frameAround(element);
  if (!frame) return box;
  const outer = viewportRect(frame);
  const scale = scaleOf(frame as HTMLElement, outer);
  return new DOMRect(
    outer.x + (frame.clientLeft + box.x) * scale,
    outer.y + (frame.clientTop + box.y) * scale,
    box.width * scale,
    box.height * scale,
  );
}

/** How many of the window's pixels one pixel inside an element takes, under `zoom` or a transform. */
export function scaleOf(element: HTMLElement, box = element.getBoundingClientRect()): number {
  const { offsetWidth } = element;
  // `offsetWidth` is rounded.
  return offsetWidth && Math.abs(box.width - offsetWidth) > 1 ? box.width / offsetWidth : 1;
}

export function isInViewport(element: Element): boolean {
  const { top, right, bottom, left } = viewportRect(element);
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

function frameAround(element: Element): Element | null | undefined {
  const { ownerDocument } = unshadowed(element);
  return ownerDocument === document ? undefined : ownerDocument.defaultView?.frameElement;
}
