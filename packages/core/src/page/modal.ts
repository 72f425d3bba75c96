import { isConcealed } from '../dom/concealment.js';
import { deepActiveElement } from '../dom/focus.js';
import { unlessOdd } from '../dom/odd-elements.js';
import { queryAll, type PageRoot } from '../dom/roots.js';
import { isWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isInViewport, isRendered } from '../dom/visibility.js';
import { sign } from '../signs/table.js';

/** Libraries attach a dialog's menus and pickers outside the dialog. */
const POPUP = '[role=menu], [role=listbox]';

/** Tells whether an element can be reached, which it cannot behind an open modal of the page's. */
export function reachability(roots: readonly PageRoot[]): (element: Element) => boolean {
  const open = queryAll(roots, sign('openModal')).filter((each) =>
    unlessOdd(each, () => isOpenModal(each)),
  );
  if (!open.length) return () => true;
  const focused = deepActiveElement();
  const modal =
    open.findLast((candidate) => isWithin(candidate, focused)) ?? (open.at(-1) as Element);
  const page = unshadowed(modal).ownerDocument.documentElement;
  return (element) =>
    isWithin(modal, element) ||
    !isWithin(page, element) ||
    Boolean(unshadowed(element).closest(POPUP));
}

/** Closed drawers often keep `aria-modal` while they wait off screen or transparent. */
function isOpenModal(element: Element): boolean {
  if (element.localName === 'dialog' && element.matches('[open]'))
    return element.matches(':modal, [aria-modal=true]');
  const isOpaque =
    unshadowed(element).checkVisibility?.({ opacityProperty: true, checkOpacity: true }) ?? true;
  return isOpaque && isRendered(element) && isInViewport(element) && !isConcealed(element);
}
