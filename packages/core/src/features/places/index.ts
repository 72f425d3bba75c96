import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { keepLast } from '../../kernel/values.js';
import type { Identified } from '../../page/ids/identify.js';
import type { ControlScan } from '../../page/scan.js';
import { addBuiltIns } from '../../services/built-in.js';
import { closedItemsOf, type ClosedItem } from '../../services/closed-menus.js';
import { withKeptIds } from '../../services/kept-ids.js';
import { controlsOf, guessesOf } from '../../services/page-scans.js';
import { forgetAll, memoryOf } from './memory.js';
import { menuCommands } from './menu-commands.js';
import { placesTexts } from './messages.js';
import { screenCommands } from './place-commands.js';

const NONE: Command[] = [];

/** Offers in the palette what `visits` has noted: screens, the navigation of other pages, and the items of menus. */
export const places: Plugin<'places', void> = {
  name: 'places',
  messages: placesTexts,
  start(context, lifetime) {
    const { bus, commands, i18n, options, ui } = context;
    const memory = memoryOf(context);
    addBuiltIns(context, lifetime, 'category.general', [
      {
        id: 'places.forget',
        icon: 'M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13',
        transient: true,
        execute() {
          forgetAll(context);
          ui.notify(i18n.t('places.forgotten'));
        },
      },
    ]);
    if (!options.autoDiscover) return;
    const [controls, guesses, closedItems] = [
      controlsOf(context),
      guessesOf(context),
      closedItemsOf(context),
    ];
    const found = keepLast((scan: ControlScan, guessed: Identified[], inPage: ClosedItem[]) => {
      const list = [
        ...menuCommands(context, lifetime, memory, [...scan.controls, ...guessed], inPage),
        ...screenCommands(context, memory, scan),
      ];
      return { list, get: withKeptIds(context, list) };
    });
    const now = (): ReturnType<typeof found> | undefined =>
      options.rememberPlaces ? found(controls(), guesses(), closedItems()) : undefined;
    lifetime.add(
      commands.addProvider({
        list: () => now()?.list ?? NONE,
        get: (id) => (/^(place|menu):/.test(id) ? now()?.get(id) : undefined),
      }),
    );
    lifetime.add(
      bus.watch('palette:closed', () => Object.values(memory).forEach((part) => part.prune())),
    );
  },
};
