import { goTo } from '../dom/focus.js';
import { onUsersBehalf } from '../dom/own-input.js';
import { press } from '../dom/press.js';
import { unshadowed } from '../dom/unshadowed.js';
import { Lifetime } from '../kernel/lifetime.js';
import type { ControlKind } from '../page/controls.js';
import { sign } from '../signs/table.js';
import type { Widget } from './widget.js';

const OPEN_MS = 150;

/** Does what a click on a control does, or goes to a heading or landmark. Returns whether it pressed. */
export function activate(
  element: HTMLElement,
  kind: ControlKind,
  lifetime: Lifetime,
  widget?: Widget,
): boolean {
  const isScripted = unshadowed(element).matches(`[onclick], ${sign('toggler')}`);
  const isPlace = kind === 'field' || ((kind === 'heading' || kind === 'region') && !isScripted);
  if (isPlace) goTo(widget?.element ?? element, lifetime);
  if (isPlace && widget?.activate) widget.activate();
  else if (isPlace && widget) open(widget, lifetime);
  else if (!isPlace) press(element);
  return !isPlace;
}

/** Some selects ignore a press on their input, and some have opened on the focus and would close on a press. */
function open({ element, box }: Widget, lifetime: Lifetime): void {
  if (!element.matches('[aria-expanded=true]')) press(element);
  if (!box) return;
  lifetime.delay(OPEN_MS, () => {
    if (
      element.matches('[role=combobox][aria-expanded=false]:focus') &&
      !(element as HTMLInputElement).value
    )
      onUsersBehalf(() => press(box));
  });
}
