import { closestAcross, drawnWithin, isWithin, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { fromSigns, sign } from '../signs/table.js';
import { scriptedOpener } from './scripted-openers.js';
import { CONTROL } from './widget.js';

const MOST_LEVELS = 8;
const FRAME_LEVELS = 5;
const LABEL = 'label, legend';
const NEVER_A_FRAME = 'form, fieldset, td, th, tr, li, body, main, section, dialog';

/** The search box of an open list, a calendar's month, an editor's font. */
export const partOfWidgetSelector = /* @__PURE__ */ fromSigns(
  () => `[role=toolbar], [role=listbox] *, ${sign('popup')}`,
);

/** A control that only carries a widget's value for its form. */
export function isHelper(control: Element): boolean {
  if (!control.matches('input, select, textarea')) return false;
  if (closestAcross(control, '[aria-hidden=true]') === control) return true;
  const isToggle = control.matches('[type=checkbox], [type=radio]');
  if (isToggle)
    return (
      Boolean(control.parentElement?.closest('[aria-checked]')) &&
      (getComputedStyle(control).display === 'none' || isInvisibleByItself(control))
    );
  // A search box may be folded away while it is empty.
  if (!control.matches('[tabindex="-1"]:not([role=search] > [type=search]), [hidden]'))
    return false;
  if (control.matches('[hidden]') && scriptedOpener(control)) return false;
  const wrapper = control.parentElement?.closest('[aria-hidden=true]');
  return Boolean(wrapper && wrapper.querySelectorAll(CONTROL).length === 1) || isUndrawn(control);
}

/** As against one that inherits it from a closed section. */
export function isInvisibleByItself(element: Element): boolean {
  const isInvisible = (each: Element | null): boolean =>
    each !== null && getComputedStyle(each).visibility === 'hidden';
  return isInvisible(element) && !isInvisible(parentOf(element));
}

/** Whether an element hides itself, whatever lies around it. */
export function isUndrawn(element: Element): boolean {
  const { display, opacity, position, clip, width, height } = getComputedStyle(element);
  const isSpeck =
    position === 'absolute' &&
    (clip.startsWith('rect') || parseFloat(width) <= 1 || parseFloat(height) <= 1);
  return display === 'none' || opacity === '0' || isSpeck;
}

function looksFramed(element: Element): boolean {
  const { borderBottomWidth, boxShadow } = getComputedStyle(element);
  return parseFloat(borderBottomWidth) > 0 || boxShadow.includes('inset');
}

/** The boxes around a control, innermost first, that hold no other field. */
export function* boxesAround(
  control: HTMLElement,
  own: readonly Element[] = [control],
): Generator<HTMLElement> {
  let box = parentOf(control) as HTMLElement | null;
  for (let level = 0; box && level < MOST_LEVELS; box = parentOf(box) as HTMLElement | null) {
    if (box.localName === 'slot') continue;
    if (unshadowed(box).matches(NEVER_A_FRAME) || holdsOthers(box, own)) return;
    level++;
    yield box;
  }
}

export function holdsOthers(box: Element, own: readonly Element[]): boolean {
  // A list's checkboxes may be thousands of parts of one field.
  const parts = new Set(own);
  const isOther = (each: Element): boolean =>
    !parts.has(each) &&
    !own.some((part) => isWithin(part, each) || isWithin(each, part)) &&
    !isHelper(each) &&
    !each.matches('[role=listbox]') &&
    !closestAcross(each, partOfWidgetSelector());
  // The light tree is far cheaper to ask, and usually settles it.
  return (
    [...unshadowed(box).querySelectorAll(CONTROL)].some(isOther) ||
    drawnWithin(box, CONTROL).some(isOther)
  );
}

/** What the user sees as the field: the box with the border, or else all up to its label. */
export function frameOf(control: HTMLElement): HTMLElement {
  const isUnseen = isUndrawn(control) || isUndrawn(control.parentElement ?? control);
  if (control.localName === 'button' || (looksFramed(control) && !isUnseen)) return control;
  const holdsLabel = (box: HTMLElement): boolean =>
    box.matches(LABEL) ||
    drawnWithin(box, LABEL).some((label) => !closestAcross(label, '[aria-hidden=true]'));
  const boxes: HTMLElement[] = [];
  for (const box of boxesAround(control)) {
    if (looksFramed(box)) return box;
    if (holdsLabel(box) || boxes.length === FRAME_LEVELS - 1) break;
    boxes.push(box);
  }
  // With no border to go by, text further out may be a hint or a label.
  const [parent = control] = boxes;
  return (
    boxes.findLast(
      (box) =>
        !hasTextBeside(parent, box) ||
        (box.querySelector(sign('chip')) &&
          !parent.querySelector(sign('chip')) &&
          box === boxes[1]),
    ) ?? control
  );
}

function hasTextBeside(inner: Element, box: Element): boolean {
  return box.textContent?.trim() !== inner.textContent?.trim();
}
