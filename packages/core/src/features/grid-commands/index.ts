import { IS_COMPLETE } from '../../build-kind.js';
import { isWithin } from '../../dom/tree.js';
import type { Plugin } from '../../instance/plugin.js';
import { addBuiltIns } from '../../services/built-in.js';
import { activeAdapter, useGrids } from '../../services/use-grids.js';
import { arrangeCommands } from './arrange-commands.js';
import { exportCommands } from './export-commands.js';
import { gridCommandsTexts, rowCheckTexts } from './messages.js';

declare module '../../kernel/options.js' {
  interface Options {
    gridCommands: boolean;
    /** Between the cells of an exported file. `auto` follows the browser's language. */
    csvSeparator: 'auto' | ',' | ';' | '\t';
  }
}

/** Editing, sorting, filtering, pinning and exporting, on the grid last used. */
export const gridCommands: Plugin<'gridCommands', void> = {
  name: 'gridCommands',
  messages: { ...gridCommandsTexts, ...(IS_COMPLETE && rowCheckTexts) },
  start(context, lifetime) {
    useGrids(context, lifetime);
    addBuiltIns(context, lifetime, 'category.grid', [
      {
        id: 'grid.editCell',
        icon: 'M4 20l1-4L16 5l3 3L8 19z',
        keys: ['F2'],
        when() {
          const adapter = activeAdapter(context, 'editCell');
          const element = adapter?.getElement();
          return (
            adapter &&
            (!element || isWithin(element, context.ui.focusedElement())) &&
            adapter.canEditCell()
          );
        },
        execute: () => activeAdapter(context, 'editCell')?.editCell(),
      },
      ...arrangeCommands(context, lifetime),
      ...exportCommands(context),
    ]);
  },
};
