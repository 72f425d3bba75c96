import { press } from '../dom/press.js';
import { ancestorsOf, closestAcross, drawnWithin } from '../dom/tree.js';
import { says } from '../signs/table.js';
import { isHelper } from './frame.js';
import { writeValue } from './native-values.js';
import { choiceText, namesakesOf } from './toggle.js';
import { COMPONENT, CONTROL, isCheckable, type WidgetDriver } from './widget.js';

const RADIO = 'input[type=radio], [role=radio]';

const ANY_RADIO = `${RADIO}, ${COMPONENT}, [role=radiogroup] [value]:not(input, option)`;
const MOST_LEVELS = 4;
/** Slots and hosts lie between the radios of web components. */
const MOST_COMPONENT_LEVELS = 10;

/** An attribute of a radio, or of the component that draws it. */
const attributeOf = (radio: Element, name: string): string | null | undefined =>
  radio.getAttribute(name) ?? (radio.getRootNode() as Partial<ShadowRoot>).host?.getAttribute(name);

export const radioGroup: WidgetDriver = {
  name: 'radio-group',
  selector: ANY_RADIO,
  attach(element) {
    const group = closestAcross(element, '[role=radiogroup]') as HTMLElement | undefined;
    const isNative = element.localName === 'input';
    const isComponent = (each: Element): boolean =>
      isCheckable(each) && (Boolean(group) || says('radioTag', each.localName));
    const isRadio = (each: Element): boolean =>
      isNative
        ? each.matches('input[type=radio]')
        : (each.matches('[role=radio]') || isComponent(each)) &&
          drawnWithin(each, RADIO).every(isHelper);
    if (!isRadio(element)) return undefined;
    const namesakes =
      isNative && element.getAttribute('name') ? namesakesOf(element as HTMLInputElement) : [];
    const isOfComponent = isCheckable(element) || 'host' in element.getRootNode();
    // A name reaches no further than its shadow root.
    const named = isOfComponent && namesakes.length === 1 ? [] : namesakes;
    const isAlike = (each: Element): boolean =>
      Boolean(group) ||
      !isOfComponent ||
      attributeOf(each, 'name') === attributeOf(element, 'name');
    const radiosIn = (box: Element): HTMLElement[] =>
      drawnWithin(box, ANY_RADIO).filter((each) => isRadio(each) && isAlike(each));
    // With no name and no group, they belong together by standing together.
    const around = named.length
      ? undefined
      : (group ??
        [...ancestorsOf(element)]
          .slice(1, 1 + (isOfComponent ? MOST_COMPONENT_LEVELS : MOST_LEVELS))
          .find((box) => radiosIn(box).length > 1));
    const inGroup = group && named.length === 1 ? radiosIn(group) : undefined;
    const radios = around ? radiosIn(around) : (inGroup ?? (named.length ? named : [element]));
    const chosen = (): HTMLElement | undefined =>
      radios.find(
        (radio) =>
          (radio as HTMLInputElement).checked === true || radio.matches('[aria-checked=true]'),
      );
    const ofChosen = (describe: (radio: HTMLElement) => string): string | null => {
      const radio = chosen();
      return radio ? describe(radio) : null;
    };
    // Without a `value`, every native button has the code "on".
    const hasCodes =
      isNative &&
      new Set(radios.map((radio) => (radio as HTMLInputElement).value)).size === radios.length;
    const codeOf = (radio: HTMLElement): string =>
      hasCodes ? (radio as HTMLInputElement).value : choiceText(radio);
    const radioFor = (value: unknown): HTMLElement | undefined =>
      radios.find((each) => codeOf(each) === String(value)) ??
      radios.find((each) => choiceText(each) === value) ??
      radios.find((each) => value && attributeOf(each, 'value') === value);
    const choose = (value: unknown): boolean => {
      if (value === null && isNative) return writeValue(element, null);
      const radio = radioFor(value);
      if (radio && radio !== chosen()) press(radio);
      return Boolean(radio) && radio === chosen();
    };
    return {
      get element() {
        return chosen() ?? radios[0] ?? element;
      },
      box:
        group && drawnWithin(group, CONTROL).every((each) => each.matches(RADIO))
          ? group
          : undefined,
      parts: radios,
      read: () => ofChosen(codeOf),
      shown: () => ofChosen(choiceText),
      has: (value) => radioFor(value) === (chosen() ?? null),
      // A component draws its new state a moment later.
      assign: hasCodes && !isOfComponent ? choose : undefined,
      write: choose,
    };
  },
};
