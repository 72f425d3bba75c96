import type { Plugin } from '../../instance/plugin.js';
import { forgetAll, memoryOf } from './memory.js';
import { placesTexts } from './messages.js';
import { noteMenus } from './note-menus.js';
import { noteRows } from './note-rows.js';
import { noteScreens } from './note-screens.js';

declare module '../../kernel/options.js' {
  interface Options {
    places: boolean;
    /** The user's own switch for it. Turning it off forgets all. */
    rememberPlaces: boolean;
  }
}

/** Notes the screens and menus that the user sees, for `places` to offer. It stands apart, since it must run on pages where the palette is never opened. */
export const visits: Plugin<'visits', void> = {
  name: 'visits',
  option: 'places',
  messages: placesTexts,
  start(context, lifetime) {
    const { bus, options } = context;
    lifetime.add(
      bus.watch('options:changed', () => {
        if (!options.rememberPlaces) forgetAll(context);
      }),
    );
    // An app that turned discovery off wants none of its pages read.
    if (!options.autoDiscover) return;
    noteScreens(context, lifetime, memoryOf(context));
    noteMenus(context, lifetime, memoryOf(context));
    noteRows(context, lifetime, memoryOf(context));
  },
};
