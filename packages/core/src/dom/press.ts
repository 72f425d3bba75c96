import { asOwnInput } from './own-input.js';
import { unshadowed } from './unshadowed.js';
import { isRendered } from './visibility.js';

/** Presses an element as a pointer would: many widgets act on the way down, not on `click`. */
export function press(target: HTMLElement): void {
  asOwnInput(() => pressThroughSkin(target));
}

export function doubleClick(target: HTMLElement): void {
  asOwnInput(() => {
    pressOn(target);
    // The first click may have drawn something else in its place.
    if (!target.isConnected) return;
    pressOn(target);
    sendMouse(target, 'dblclick', { detail: 2 });
  });
}

/** For an element that has just been clicked. A page that does not listen for it sees no second click. */
export function finishDoubleClick(target: HTMLElement): void {
  asOwnInput(() => sendMouse(target, 'dblclick', { detail: 2 }));
}

export function openContextMenu(target: HTMLElement): void {
  target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  asOwnInput(() => {
    for (const type of ['pointerdown', 'mousedown', 'contextmenu'])
      sendMouse(target, type, { button: 2, buttons: 2 });
  });
}

function sendMouse(target: HTMLElement, type: string, more: PointerEventInit): void {
  const view = target.ownerDocument.defaultView ?? window;
  const { x, y, width, height } = target.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2 };
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    ...at,
    pointerType: 'mouse',
    pointerId: 1,
    isPrimary: true,
    ...more,
  };
  target.dispatchEvent(
    type.startsWith('pointer')
      ? new view.PointerEvent(type, init)
      : new view.MouseEvent(type, init),
  );
}

function pressThroughSkin(target: HTMLElement): void {
  const element = unshadowed(target);
  const box = element as HTMLInputElement;
  const wasChecked = box.checked;
  pressOn(innerControl(element) ?? target);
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

function pressOn(target: HTMLElement): void {
  const element = unshadowed(target);
  const view = element.ownerDocument.defaultView ?? window;
  if (isRendered(target))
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
  // A component's own `click()` may pass it on. The browser's has no place, so a menu would open in the corner.
  if (element.localName.includes('-')) element.click();
  else if (!element.matches(':disabled'))
    element.dispatchEvent(new view.PointerEvent('click', { ...init, view, pointerId: -1 }));
}

/** Moves the pointer onto an element. Some lists choose only the option that it has been over. */
export function hover(element: HTMLElement): void {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  asOwnInput(() => {
    for (const type of ['over', 'enter', 'move']) {
      const init = { movementX: 1, bubbles: type !== 'enter' };
      for (const device of ['pointer', 'mouse']) sendMouse(element, device + type, init);
    }
  });
}
