import { press } from '../../dom/press.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { baseId } from '../../page/ids/id.js';
import type { ControlScan } from '../../page/scan.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { lastingAddress } from '../../page/screens/lasting-address.js';
import { addressOf } from '../../page/screens/links.js';
import { closedItemCommand, idOfClosedItem, type ClosedItem } from '../../services/closed-menus.js';
import type { Memory } from './memory.js';
import { addressToKeep } from './note-screens.js';
import { namerFor } from './place-names.js';

const MOST_LISTED = 5;
const MOST_OPENERS = 50;
const ICON = 'M12 7v5l3 2M4 12a8 8 0 108-8 8 8 0 00-8 8';

/** The screens that were visited, most used first, and then the navigation of other pages. */
export function screenCommands(
  context: Context,
  memory: Memory,
  { controls }: ControlScan,
): Command[] {
  const { i18n } = context;
  const visits = memory.visits.list();
  const namesOf = namerFor([document.title, ...visits.map(([, { title }]) => title)]);
  const linked = new Map(
    memory.navigation
      .list()
      .reverse()
      .flatMap(([, { links }]) =>
        links.map(([address = '', name = '']) => [address, name] as const),
      ),
  );
  const pathOf = (href: string): string => href.replace(location.origin, '');
  const onPage = new Map(
    controls.flatMap(({ element, name }) => {
      const href = addressOf(element);
      return href ? [[pathOf(href), { element, name }] as const] : [];
    }),
  );
  const commands = new Map<string, Command>();
  const [here, titles] = [lastingAddress(location.href), new Set<string>()];
  const offer = (address: string, [name, ...rest]: string[], category: string): void => {
    const link = onPage.get(address);
    // What is stored is checked again, since any script of the site can write there.
    if (
      !name ||
      address === here ||
      link?.name === name ||
      commands.has(address) ||
      addressToKeep(address) !== address
    )
      return;
    const whole = [name, ...rest].join(' · ');
    // The pages and filters of one list share a title, and the most used stands for them.
    const key = `${whole}\n${address.replace(/\?.*/, '')}`;
    if (titles.has(key)) return;
    titles.add(key);
    commands.set(address, {
      id: `place:${address}`,
      title: whole,
      name,
      detail: address,
      keywords: linked.get(address),
      href: address,
      icon: ICON,
      category,
      kind: 'screen',
      standing: 'minor',
      onlyInSearch: commands.size >= MOST_LISTED || !memory.visits.get(address),
      execute: () => go(context, address, name, link?.element),
    });
  };
  for (const [address, visit] of visits) {
    const [names, link] = [namesOf(visit), linked.get(address)];
    offer(address, link ? [link] : names, i18n.t('places.visited'));
  }
  for (const [address, name] of linked)
    if (!onPage.has(address)) offer(address, [name], i18n.t('places.elsewhere'));
  return [...commands.values()];
}

/** The page's own link goes through its router, and asks about unsaved changes as the app does. */
function go(
  { hooks, i18n, ui }: Context,
  address: string,
  name: string,
  link: HTMLElement | undefined,
): void {
  const leave = (): void => location.assign(address);
  if (link?.isConnected) press(link);
  else if (!hooks.run('record:unsaved', 0, undefined)) leave();
  else
    ui.notify(i18n.t('view.unsaved', { name }), {
      actions: [{ title: i18n.t('view.leave'), run: leave }],
    });
}

/** The items of menus that were seen on such a screen, and are not in the page until they are opened. */
export function menuCommands(
  context: Context,
  lifetime: Lifetime,
  { menus }: Memory,
  { controls }: ControlScan,
  inPage: readonly ClosedItem[],
): Command[] {
  const screen = `${kindOfScreen()}\n`;
  const seen = new Map(menus.list().filter(([id]) => id.startsWith(screen)));
  const taken = new Set(inPage.map(idOfClosedItem));
  const openers = seen.size
    ? controls.filter(
        (control) =>
          seen.has(screen + baseId(control)) && !control.element.matches('[aria-expanded=true]'),
      )
    : [];
  return openers.slice(0, MOST_OPENERS).flatMap((opener) => {
    const { paths = [], opensBy = 'press' } = seen.get(screen + baseId(opener)) ?? {};
    return paths
      .map((path) => ({ opener, path, opensBy }))
      .filter((item) => !taken.has(idOfClosedItem(item)))
      .map((item) => closedItemCommand(context, lifetime, item));
  });
}
