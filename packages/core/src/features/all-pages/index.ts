import type { Plugin } from '../../instance/plugin.js';
import { addBuiltIns } from '../../services/built-in.js';
import { sharedTexts } from '../../services/messages.js';
import { useGrids } from '../../services/use-grids.js';
import { exportCommand, reviewCommand, selectCommands } from './gathering-commands.js';
import { allPagesTexts } from './messages.js';
import { offerToRepeat } from './repeat-action.js';
import { sumCommands } from './sum-commands.js';

declare module '../../kernel/options.js' {
  interface Options {
    allPages: boolean;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, sharedTexts, allPagesTexts);

/** Sums, and the commands of other features over all of a list's pages. */
export const allPages: Plugin<'allPages', void> = {
  name: 'allPages',
  messages: texts,
  start(context, lifetime) {
    useGrids(context, lifetime);
    addBuiltIns(context, lifetime, 'category.grid', [
      exportCommand(context, lifetime),
      ...sumCommands(context, lifetime),
    ]);
    addBuiltIns(context, lifetime, 'category.selection', selectCommands(context, lifetime));
    addBuiltIns(context, lifetime, 'category.review', [reviewCommand(context, lifetime)]);
    offerToRepeat(context, lifetime);
  },
};
