import { closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { sign } from '../signs/table.js';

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
export type Hindrance = 'disabled' | 'busy';

export function hindranceTo(element: Element): Hindrance | undefined {
  if (isDisabled(element)) return 'disabled';
  return closestAcross(element, `[inert], :is(${sign('busy')}):not(body, html)`)
    ? 'busy'
    : undefined;
}
