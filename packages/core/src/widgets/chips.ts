import { press } from '../dom/press.js';
import { drawnWithin } from '../dom/tree.js';
import { choiceText } from './toggle.js';
import { textsIn, type WidgetDriver } from './widget.js';

/** A toggle button in a shadow root, where nothing has the document's root around it. */
export const CHIP = '[aria-pressed]:not(:root *)';

const isOn = (chip: HTMLElement): boolean => chip.matches('[aria-pressed=true]');

/** A set of web components that are each one toggle button. Its value lists those that are on. */
export const chips: WidgetDriver = {
  name: 'chips',
  selector: CHIP,
  attach(element) {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    const box = host?.parentElement;
    if (!box || [...box.children].some((each) => each.localName !== host.localName))
      return undefined;
    const parts = drawnWithin(box, CHIP);
    if (parts.length < 2 || parts.length !== box.childElementCount) return undefined;
    return {
      element,
      box,
      parts,
      read: () => parts.filter(isOn).map(choiceText),
      has: (value) => parts.filter(isOn).map(choiceText).join() === value,
      activate: () => element.focus(),
      async write(value, { until }) {
        const wanted = textsIn(value);
        if (!wanted.every((text) => parts.map(choiceText).includes(text))) return;
        for (const chip of parts) {
          const isRight = (): boolean => isOn(chip) === wanted.includes(choiceText(chip));
          if (!isRight()) press(chip);
          // Where only one may be on, this one turns the others off.
          await until(isRight, 200);
        }
      },
    };
  },
};
