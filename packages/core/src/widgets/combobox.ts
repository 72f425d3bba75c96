import { sign } from '../signs/table.js';
import { boxesAround, frameOf } from './frame.js';
import { selectAt } from './select.js';
import type { WidgetDriver } from './widget.js';
import { writers } from './writers.js';

/** A text box with a list. Its options may come late, and some take any text. */
export const combobox: WidgetDriver = {
  name: 'combobox',
  selector:
    ':is(input, textarea):is([role=combobox], [aria-haspopup=listbox], [aria-autocomplete=list], [aria-autocomplete=both]):not([type=hidden])',
  attach(input) {
    const frame = frameOf(input);
    // Chips may stand beside the frame, where the input has the border.
    const around =
      frame === input
        ? [...boxesAround(input)]
            .slice(0, 2)
            .find((box) => box.querySelector(`${sign('chip')}, button[tabindex="-1"]`))
        : undefined;
    const widget = selectAt(input, around ?? frame);
    const { write: choose } = widget;
    widget.write = async (value, writing) => {
      await choose?.(value, writing);
      if (widget.has?.(value) || typeof value !== 'string' || input.matches('[readonly]')) return;
      // If it takes only its options, it drops this text when it loses the focus.
      input.focus({ preventScroll: true });
      (await writers()).typeText(input, value);
    };
    return widget;
  },
};
