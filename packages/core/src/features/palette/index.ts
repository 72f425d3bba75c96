import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { addBuiltIns, bindDefaults, bindOption } from '../../services/built-in.js';
import { CommandPalette } from './command-palette.js';
import { Favourites } from '../../services/favourites.js';
import { workInDialogs } from './in-dialogs.js';
import { workInMenus } from './in-menus.js';
import { showLauncher } from './launcher.js';
import { offerRepeat } from './repeat-last.js';
import { openAtSecondPress } from './second-press.js';

export { CommandPalette } from './command-palette.js';
export type { PaletteSource } from './palette-source.js';

declare module '../../kernel/options.js' {
  interface Options {
    palette: boolean;
    /** Shows a small button that opens the palette. */
    launcher: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'palette:opened': undefined;
    'palette:closed': undefined;
    'palette:selected': { id: string };
  }
}
declare module '../../kernel/hooks.js' {
  interface CtrlKHooks {
    'palette:results': { value: Command[]; context: { query: string } };
    /** What else the user could do with a query that nothing fits. */
    'palette:offers': { value: Command[]; context: { query: string } };
    /** Why Enter must not run the first result until the user has chosen it. */
    'palette:caution': { value: string; context: { command: Command; query: string } };
    /** Whether a command destroys something, though it does not say so. */
    'command:destroys': { value: boolean; context: { command: Command } };
    /** What Alt+Enter offers for a result. */
    'palette:actions': { value: Command[]; context: { command: Command } };
    /** Commands that are still loading, which an Enter waits for. */
    'palette:pending': { value: { commands?: Promise<unknown> }; context: { query: string } };
    /** A line below the empty palette. It is asked for at each opening. */
    'palette:tip': { value: string; context: undefined };
  }
}

export const palette: Plugin<'palette', CommandPalette> = {
  name: 'palette',
  install: (context) => new CommandPalette(context),
  start(context, lifetime, api) {
    const id = 'palette.toggle';
    addBuiltIns(context, lifetime, 'category.general', [
      {
        id,
        icon: 'M4 17l6-5-6-5M12 19h8',
        immediate: true,
        transient: true,
        execute: () => api.toggle(),
      },
    ]);
    bindOption(context, lifetime, id, 'paletteShortcut');
    bindDefaults(context, lifetime, id, [context.options.paletteShortcut && 'Alt+K']);
    offerRepeat(context, lifetime);
    const favourites = new Favourites(context);
    lifetime.add(context.hooks.add('commands:kept', (ids) => [...ids, ...favourites.all()]));
    workInMenus(context, lifetime);
    openAtSecondPress(context, lifetime);
    workInDialogs(context, lifetime);
    if (context.options.launcher) showLauncher(context, lifetime);
  },
};
