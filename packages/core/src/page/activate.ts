import { Lifetime } from '../kernel/lifetime.js';
import type { ControlKind } from './controls.js';
import { isRendered } from './visibility.js';

/** Presses a control, or goes to a field, heading or landmark. Returns whether it pressed. */
export function activate(element: HTMLElement, kind: ControlKind, lifetime: Lifetime): boolean {
  const isScripted = element.matches('[onclick], [data-toggle], [data-bs-toggle]');
  const isPlace = kind === 'field' || ((kind === 'heading' || kind === 'region') && !isScripted);
  if (isPlace) goTo(element, lifetime);
  else press(element);
  return !isPlace;
}

/** Presses an element as a pointer would: many widgets act on the way down, not on `click`. */
export function press(element: HTMLElement): void {
  const box = element as HTMLInputElement;
  const wasChecked = box.checked;
  pressOn(innerControl(element) ?? element);
  // Checkbox skins hide the input and listen on its label, or on the element that covers it.
  const isUnmoved =
    box.type === 'checkbox' ? box.checked === wasChecked : box.type === 'radio' && !box.checked;
  if (isUnmoved && getComputedStyle(box).opacity === '0')
    (box.labels?.[0] ?? (box.nextElementSibling as HTMLElement | null))?.click();
}

/** A tab or menu item that only wraps a link: a pointer would land on the link. */
function innerControl(element: HTMLElement): HTMLElement | undefined {
  const [inner, another] = element.querySelectorAll<HTMLElement>('a[href], button');
  return !another && inner?.textContent?.trim() === element.textContent?.trim() ? inner : undefined;
}

function pressOn(element: HTMLElement): void {
  const view = element.ownerDocument.defaultView ?? window;
  if (isRendered(element))
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    clientX: x + width / 2,
    clientY: y + height / 2,
  };
  const pointer = { ...init, pointerType: 'mouse', pointerId: 1, isPrimary: true };
  const wantsMouse = element.dispatchEvent(
    new view.PointerEvent('pointerdown', { ...pointer, buttons: 1 }),
  );
  if (
    wantsMouse &&
    element.dispatchEvent(new view.MouseEvent('mousedown', { ...init, buttons: 1 }))
  ) {
    element.focus({ preventScroll: true });
  }
  element.dispatchEvent(new view.PointerEvent('pointerup', pointer));
  if (wantsMouse) element.dispatchEvent(new view.MouseEvent('mouseup', init));
  // SVG elements have no `click()`.
  if (element.click) element.click();
  else element.dispatchEvent(new view.MouseEvent('click', init));
}

/** Scrolls to an element and focuses it. */
export function goTo(element: HTMLElement, lifetime: Lifetime): void {
  const isTall = element.getBoundingClientRect().height > innerHeight / 2;
  // The middle of the screen is clear of sticky headers and footers.
  element.scrollIntoView({
    block: isTall ? 'start' : 'center',
    inline: 'nearest',
    behavior: 'instant',
  });
  focusInPlace(element, lifetime);
}

/** Focuses without scrolling. An element that takes no focus gets a `tabindex` until it loses it. */
export function focusInPlace(element: HTMLElement, lifetime: Lifetime): void {
  element.focus({ preventScroll: true });
  const hasFocus = (element.getRootNode() as Document | ShadowRoot).activeElement === element;
  if (hasFocus || element.hasAttribute('tabindex')) return;
  const borrowed = new Lifetime();
  element.tabIndex = -1;
  borrowed.add(() => element.removeAttribute('tabindex'));
  borrowed.listen(
    element,
    'blur',
    lifetime.add(() => borrowed.end()),
  );
  element.focus({ preventScroll: true });
}
