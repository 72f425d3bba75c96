import { sign } from '../signs/table.js';
import { switchedBy } from './disclosure.js';
import type { WidgetDriver } from './widget.js';

/** Its value is whether it is the chosen one. */
export const tab: WidgetDriver = {
  name: 'tab',
  get selector() {
    return sign('tab');
  },
  attach: (element) => switchedBy(element, () => element.matches(sign('chosenTab'))),
};
