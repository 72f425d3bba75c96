import { Lifetime } from '../kernel/lifetime.js';
import { isRendered } from './visibility.js';

/** Presses an element as a pointer would: many widgets act on the way down, not on `click`. */
export function press(element: HTMLElement): void {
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

/** Scrolls to an element and focuses it. One that takes no focus gets a `tabindex` until it loses it. */
export function goTo(element: HTMLElement, lifetime: Lifetime): void {
  const isTall = element.getBoundingClientRect().height > innerHeight / 2;
  // The middle of the screen is clear of sticky headers and footers.
  element.scrollIntoView({
    block: isTall ? 'start' : 'center',
    inline: 'nearest',
    behavior: 'instant',
  });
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
