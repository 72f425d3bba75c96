import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import type { ControlScan } from '../../page/scan.js';
import { placeOf } from '../../page/screens/address.js';
import { lastingAddress } from '../../page/screens/lasting-address.js';
import { addressOf } from '../../page/screens/links.js';
import { addressToKeep, asksToSignIn } from '../../page/screens/revisit.js';
import { goToScreen } from '../../services/go-to-screen.js';
import type { Memory } from './memory.js';
import { namerFor } from './place-names.js';

const MOST_LISTED = 5;
const ICON = 'M12 7v5l3 2M4 12a8 8 0 108-8 8 8 0 00-8 8';

/** The screens that were visited, most used first, and then the navigation of other pages. */
export function screenCommands(
  context: Context,
  memory: Memory,
  { controls }: ControlScan,
): Command[] {
  const { i18n } = context;
  // Whoever stands at a sign-in page has yet to show that these records are theirs.
  if (asksToSignIn(controls)) return [];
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
      detail: address.includes('%') ? placeOf(address) : address,
      keywords: linked.get(address),
      href: address,
      icon: ICON,
      category,
      kind: 'screen',
      standing: 'minor',
      onlyInSearch: commands.size >= MOST_LISTED || !memory.visits.get(address),
      execute: () => goToScreen(context, address, name, link?.element),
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
