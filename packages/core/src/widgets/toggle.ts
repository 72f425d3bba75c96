import { press } from '../dom/press.js';
import { closestAcross, drawnWithin } from '../dom/tree.js';
import { ariaName } from '../page/names/namer.js';
import { textOf, tidy } from '../page/names/text.js';
import { isDisabled } from '../page/states.js';
import { boxesAround, isHelper, isUndrawn } from './frame.js';
import { readControls, readValue, writeControls, writeValue } from './native-values.js';
import { COMPONENT, isCheckable, type Widget, type WidgetDriver } from './widget.js';

const TOGGLE = 'input[type=checkbox], [role=checkbox], [role=switch]';

/** The text of one of several boxes or buttons. */
export function choiceText(choice: HTMLElement): string {
  const { labels, value } = choice as HTMLInputElement;
  const label = labels?.[0] ?? closestAcross(choice, 'label');
  const after =
    choice.nextSibling?.nodeType === Node.TEXT_NODE ? tidy(choice.nextSibling.textContent) : '';
  return ariaName(choice) || (label && textOf(label)) || textOf(choice) || after || value || '';
}

/** The inputs of one form that share an input's name and type. */
export function namesakesOf(input: HTMLInputElement): HTMLInputElement[] {
  if (!input.name) return [input];
  const root = input.getRootNode() as ParentNode;
  const named = root.querySelectorAll<HTMLInputElement>(
    `input[type=${input.type}][name="${CSS.escape(input.name)}"]`,
  );
  return [...named].filter(
    (each) => each.form === input.form && (each === input || !isDisabled(each)),
  );
}

const isOn = (box: HTMLElement): boolean =>
  isCheckable(box) ? (box as HTMLInputElement).checked : readValue(box) === true;

export function checkboxGroup(parts: [HTMLElement, ...HTMLElement[]]): Widget {
  const assign = (value: unknown): boolean => writeControls(parts, value);
  const shown = (): string[] => parts.filter(isOn).map(choiceText);
  return {
    element: parts[0],
    parts,
    read: () => readControls(parts),
    shown,
    assign,
    write: assign,
  };
}

/** A checkbox or a switch. Checkboxes that share a name are one field, whose value lists those ticked. */
export const toggle: WidgetDriver = {
  name: 'toggle',
  selector: `${TOGGLE}, ${COMPONENT}`,
  attach(element) {
    const isNative = element.localName === 'input';
    if (!element.matches(TOGGLE) && !isCheckable(element)) return undefined;
    if (!isNative && drawnWithin(element, TOGGLE).some((inner) => !isHelper(inner)))
      return undefined;
    const parts = (isNative ? namesakesOf(element as HTMLInputElement) : [element]) as [
      HTMLElement,
      ...HTMLElement[],
    ];

    if (parts.length > 1) return checkboxGroup(parts);
    return {
      element,
      box: isNative ? skinOf(element) : element,
      read: () => isOn(element),
      assign: isNative ? (value) => writeValue(element, value) : undefined,
      write(value) {
        if (typeof value === 'boolean' && value !== isOn(element)) press(element);
      },
    };
  },
};

/** Where the input is not drawn, the user clicks what lies beside it. */
function skinOf(input: HTMLElement): HTMLElement {
  const [parent] = isUndrawn(input) ? boxesAround(input) : [];
  return parent ?? input;
}
