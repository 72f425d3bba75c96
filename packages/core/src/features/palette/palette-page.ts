import type { Context } from '../../instance/context.js';
import { validateCommand, type Command } from '../../kernel/command.js';
import { needsPrompt } from '../../kernel/commands.js';
import { keepLast } from '../../kernel/values.js';
import { closestTo } from '../../search/closest.js';
import { SearchIndex } from '../../search/search-index.js';
import { destinationsOf } from '../../services/destinations.js';
import type { PickContext } from '../../ui/command-pages.js';
import { NOTICE_COMMAND } from '../../ui/notices.js';
import {
  listPage,
  type PickerItem,
  type PickerList,
  type PickerPage,
  type PickerSource,
} from '../../ui/picker-page.js';
import { arrange } from './arrange.js';
import { isDestroying } from './destroying.js';
import { Favourites } from '../../services/favourites.js';
import type { PaletteReading } from './palette-reading.js';
import type { PaletteSource } from './palette-source.js';
import { prefixItems, splitPrefix } from './prefixes.js';
import { resultItem } from './result-actions.js';

export function palettePage(
  context: Context,
  reading: PaletteReading,
  sources: () => PaletteSource[],
): PickerPage {
  const { bus, commands, hooks, i18n, keys, ui } = context;
  const shortcutsFor = keepLast((_all: unknown) => keys.shortcutsByCommand(ui.focusedElement()));
  if (reading.isReady) shortcutsFor(commands.all());
  const pick: PickContext = {
    kernel: context,
    source: 'palette',
    onChoose({ id }) {
      if (!id.startsWith(NOTICE_COMMAND) && reading.within(() => commands.has(id)))
        commands.usage.record(id);
      bus.emit('palette:selected', { id });
    },
  };

  // Read before the dialog opens, since taking focus closes the page's menus and can turn a `when`
  // false. Such a command stays on offer: focus is back by the time it runs.
  const offeredBefore = commands
    .registered()
    .filter((command) => command.when && !command.builtIn && commands.isOffered(command));
  let needsFocus: Set<Command> | undefined;

  const favourites = new Favourites(context);
  const itemOf = (command: Command): PickerItem => resultItem(context, command, pick, favourites);
  const isListed = (command: Command): boolean => {
    needsFocus ??= new Set(offeredBefore.filter((each) => !commands.isOffered(each)));
    return commands.isOffered(command) || needsFocus.has(command);
  };
  /** The weak matches of the last listing. */
  let weak = new Set<Command>();

  function listCommands(query: string, kind?: Command['kind']): PickerList {
    const shortcuts = shortcutsFor(commands.all());
    const {
      items,
      positionsOf,
      weakCount = 0,
    } = commands.match(
      query,
      kind ? (command) => (command.kind ?? 'command') === kind && isListed(command) : isListed,
    );
    const offers =
      query.trim() && !kind && items.length === weakCount
        ? hooks.run('palette:offers', [], { query })
        : [];
    const results = hooks.run('palette:results', offers.length ? [...offers, ...items] : items, {
      query,
    });
    weak = new Set(items.slice(items.length - weakCount));
    // With a query the order is the ranking alone, so no group can bury the best match.
    const { ordered, headings } = query.trim()
      ? { ordered: results, headings: [] }
      : arrange(results, favourites.all(), context);
    const [first] = ordered;
    const isRash = first && !query.trim() && !needsPrompt(first) && isDestroying(context, first);
    return {
      caution:
        first &&
        (isRash
          ? i18n.t('palette.chooseDestroying')
          : hooks.run('palette:caution', '', { command: first, query })),
      length: ordered.length,
      headings,
      offerCount: offers.length,
      weakCount: weak.size && ordered.length - 1 - ordered.findLastIndex((each) => !weak.has(each)),
      at(index) {
        const command = ordered[index];
        if (!command) return undefined;
        const item = itemOf(command);
        return {
          ...item,
          category: headings.length ? undefined : item.category,
          shortcut: shortcuts.get(item.id),
          positions: positionsOf(command),
        };
      },
    };
  }

  const destinations = keepLast((_all: unknown) => {
    const present = destinationsOf(context)
      .values()
      .filter((each) => each.exist());
    const page = listPage({ title: '' }, () => present.flatMap((each) => each.list()));
    page.load?.();
    return page;
  });

  function list(typed: string): PickerList {
    const { kind, query } = splitPrefix(typed);
    const help = kind === 'help' && commands.get('help.show');
    if (kind === 'help') return [...(help ? [itemOf(help)] : []), ...prefixItems(context)];
    const places = kind === 'field' ? destinations(commands.all()).list(query) : [];
    const narrowed = places.length ? places : listCommands(query, kind);
    // "#1042" may be the name of a record.
    return narrowed.length || !kind || !query ? narrowed : listCommands(typed);
  }

  const closest: PickerPage['closest'] = async (typed, lifetime) => {
    const { kind, query } = splitPrefix(typed);
    if (kind || !reading.isReady) return [];
    const offered = reading.within(() =>
      commands.all().filter((each) => isListed(each) && !weak.has(each)),
    );
    const found = await closestTo(query, offered, lifetime);
    return hooks
      .run('palette:results', found, { query })
      .filter((each) => found.includes(each))
      .map(itemOf);
  };

  const adapt = (source: PaletteSource): PickerSource => ({
    id: source.id,
    title: source.title,
    async search(query, signal) {
      if (splitPrefix(query).kind === 'help') return [];
      const found = (await source.search(query, signal)) ?? [];
      found.forEach(validateCommand);
      const { positionsOf } = new SearchIndex(found).search(query);
      return found
        .filter((command) => commands.isOffered(command))
        .map((command) => ({
          ...itemOf(command),
          id: `${source.id}:${command.id}`,
          positions: positionsOf(command),
        }));
    },
  });

  const tip = hooks.run('palette:tip', '', undefined);
  return {
    title: i18n.t('palette.title'),
    placeholder: i18n.t('palette.placeholder'),
    list: (query) => (reading.isReady ? reading.within(() => list(query)) : []),
    load: () => reading.isReady || reading.update(),
    hurry: () => reading.hurry(),
    sources: () => sources().map(adapt),
    pending: (query) => hooks.run('palette:pending', {}, { query }).commands,
    closest,
    tip: (query) => (query ? undefined : tip),
  };
}
