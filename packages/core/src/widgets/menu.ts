import { hover, press } from '../dom/press.js';
import { findRoots, queryAll } from '../dom/roots.js';
import { isRendered } from '../dom/visibility.js';
import { textOf } from '../page/names/text.js';
import { isDisabled } from '../page/states.js';
import { switchedBy } from './disclosure.js';
import { textsIn, type WidgetDriver, type WidgetValue } from './widget.js';

const ITEM = '[role^=menuitem]';

/** A button that opens a menu. Writing a text, or a list for a path through submenus, chooses that item. */
export const menu: WidgetDriver = {
  name: 'menu',
  selector: '[aria-haspopup=menu], [aria-haspopup=true]:not([role=combobox])',
  attach(element) {
    const opening = switchedBy(element, () => element.matches('[aria-expanded=true]'));
    let chosen: WidgetValue | undefined;
    return {
      ...opening,
      // A menu shows no trace of what was chosen.
      has: (value) => value === chosen || value === opening.read(),
      async write(value, writing) {
        opening.write?.(value !== false, writing);
        if (typeof value === 'boolean') return;
        for (const text of textsIn(value)) {
          const items = (): HTMLElement[] =>
            queryAll(findRoots(), ITEM).filter((item) => isRendered(item) && textOf(item) === text);
          await writing.until(() => items().length);
          const [item, another] = items();
          if (!item || another || isDisabled(item)) return;
          hover(item);
          press(item);
        }
        chosen = value;
      },
    };
  },
};
