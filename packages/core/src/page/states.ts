import { coveredBy } from '../dom/overlap.js';
import { OUR_ROOT } from '../dom/roots.js';
import { closestAcross, isWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { sign } from '../signs/table.js';

const LEAST_MASK_PX = 150;

/** Some apps mark their own checkbox as they would a toggle button. */
export const TICKED = ':checked, [aria-checked=true], [role=checkbox][aria-pressed=true]';

export function isDisabled(element: Element): boolean {
  const own = unshadowed(element);
  if (own.matches(sign('disabled')) || closestAcross(element, '[aria-disabled=true]')) return true;
  return own.classList.contains('disabled') && getComputedStyle(element).pointerEvents === 'none';
}

/** Whether a table is only a part of some library's own grid or widget. */
export function isInLibraryGrid(element: Element): boolean {
  return Boolean(element.closest(`${sign('grid')}, ${sign('ownDensity')}`));
}

/** What keeps a control that is there from being used. */
export type Hindrance = 'disabled' | 'busy' | 'covered';

export function hindranceTo(element: Element): Hindrance | undefined {
  if (isDisabled(element)) return 'disabled';
  if (closestAcross(element, `[inert], :is(${sign('busy')}):not(body, html)`)) return 'busy';
  return isCovered(element) ? 'covered' : undefined;
}

/** A mask lies over all of it, and over much else. What only a sticky bar hides can be scrolled clear. */
function isCovered(element: Element): boolean {
  const own = unshadowed(element);
  const box = own.getBoundingClientRect();
  const hit = own.ownerDocument.elementFromPoint?.(box.x + box.width / 2, box.y + box.height / 2);
  if (
    !hit ||
    !box.width ||
    hit.nodeName === OUR_ROOT ||
    isWithin(element, hit) ||
    isWithin(hit, element)
  )
    return false;
  const cover = unshadowed(hit).getBoundingClientRect();
  const floats = /absolute|fixed/.test(getComputedStyle(hit).position);
  return (
    floats &&
    cover.height >= LEAST_MASK_PX &&
    cover.width > box.width &&
    coveredBy(box, [cover]) >= box.width * box.height * 0.99
  );
}
