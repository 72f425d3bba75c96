// Which elements belong to a widget, so that a press on one is a part of its edit.
import { comesBefore } from '../../../dom/document-order.js';
import { layerOf } from '../../../dom/layer.js';
import { queryAll } from '../../../dom/roots.js';
import { closestAcross, isWithin } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import { isMenu } from '../../../page/menus.js';
import { textOf } from '../../../page/names/text.js';
import { fromSigns, says, sign } from '../../../signs/table.js';
import { isUndrawn } from '../../../widgets/frame.js';
import type { Widget } from '../../../widgets/widget.js';

interface FoundWidget {
  widget: Widget;
  controls: HTMLElement[];
  pattern: string;
}

const popupSelector = /* @__PURE__ */ fromSigns(
  () => `[role=listbox], [role=option], ${sign('calendar')}, ${sign('popup')}`,
);
const popupContentSelector = /* @__PURE__ */ fromSigns(
  () =>
    `[role=listbox], [role=grid], table, ${sign('calendar')}, :is(${sign('option')}):not(li, [value], [role=treeitem]), [role=option]`,
);

export function isOn({ widget, controls, pattern }: FoundWidget, element: Element): boolean {
  if (controls.some((control) => isWithin(control, element))) return true;
  if (pattern.includes('date') && isCalendarIcon(widget.element, element)) return true;
  return Boolean(widget.box && isWithin(widget.box, element)) && !isButtonBeside(widget, element);
}

/** "Add" beside a text box with suggestions is a step of its own. The box's arrow and chips are not. */
function isButtonBeside({ element: input }: Widget, element: Element): boolean {
  const button =
    input.matches('input[role=combobox]') &&
    closestAcross(element, 'button, [type=button], [type=submit]');
  if (
    !button ||
    button.matches(`[tabindex="-1"], [aria-haspopup], [aria-expanded], ${sign('clearer')}`)
  )
    return false;
  const words = (button as HTMLInputElement).value || textOf(button);
  const { value } = input as HTMLInputElement;
  return (
    value !== '' &&
    /\p{L}{2}/u.test(words) &&
    !says('destroys', words) &&
    comesBefore(input, button)
  );
}

function isCalendarIcon(input: Element, element: Element): boolean {
  return [input.previousElementSibling, input.nextElementSibling].some(
    (icon) =>
      icon && isWithin(icon, element) && !textOf(icon) && says('pickerClass', icon.outerHTML),
  );
}

/** Whether an element is in the list or calendar that the widget has opened. */
export function isInPopup({ widget, controls, pattern }: FoundWidget, element: Element): boolean {
  if (!/select|combobox|date/.test(pattern) || pattern === 'native-select') return false;
  const layer = layerOf(element, widget.element);
  const isOpen = controls.some((control) => control.matches('[aria-expanded=true]'));
  const isClosed = !isOpen && widget.element.matches('[aria-expanded=false]');
  // Some multi-selects draw their list as a menu of checkboxes.
  const menu = closestAcross(element, '[role=menu]:not([role=listbox] *)');
  return Boolean(
    layer &&
    !isClosed &&
    (!menu || (isOpen && menu.querySelector('[role=menuitemcheckbox]'))) &&
    // A styled checkbox has a layer of its own too, which nobody sees.
    ((isOpen && !isUndrawn(layer)) ||
      layer.matches(popupSelector()) ||
      (!menu && isMenu(layer)) ||
      layer.querySelector(popupContentSelector())),
  );
}

/** Whether its calendar is open, or still fading out. */
export function showsCalendar({ widget, pattern }: FoundWidget): boolean {
  return (
    pattern.includes('date') &&
    queryAll([document], '[role=dialog]').some(
      (dialog) => isRendered(dialog) && layerOf(dialog, widget.element),
    )
  );
}
