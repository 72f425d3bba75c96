import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { groupBy } from '../../kernel/values.js';
import type { Heading } from '../../ui/list-layout.js';
import { NOTICE_COMMAND } from '../../ui/notices.js';
import { isDestroying } from './destroying.js';

const MOST_RECENT = 5;
const MOST_MAIN = 6;

/**
 * The empty query: what a notice offers, recents, favourites, the app's own commands, this screen's
 * main actions, the rest of the page, ours, and last the page's furniture.
 */
export function arrange(
  results: Command[],
  favourites: ReadonlySet<string>,
  context: Context,
): { ordered: Command[]; headings: Heading[] } {
  const { commands, i18n } = context;
  const ranks = commands.usage.ranks();
  const [suggested, recent, favourite, main, furniture, other] = [
    'suggested',
    'recent',
    'favourites',
    'main',
    'furniture',
    'other',
  ].map((name) => i18n.t(`palette.${name}`));
  let [recents, mains] = [0, 0];
  const listed = results.filter(
    ({ id, onlyInSearch, record }) =>
      !onlyInSearch || favourites.has(id) || (ranks.has(id) && !record),
  );
  const groups = groupBy(listed, (command) => {
    const { id, category, standing, record } = command;
    if (id.startsWith(NOTICE_COMMAND)) return suggested;
    if (favourites.has(id)) return favourite;
    if (standing === 'furniture') return furniture;
    if (ranks.has(id) && !record && !isDestroying(context, command) && recents++ < MOST_RECENT)
      return recent;
    return standing === 'main' && mains++ < MOST_MAIN ? main : category || other;
  });
  const place = ([title, [first]]: [string | undefined, Command[]]): number => {
    const fixed = [suggested, recent, favourite].indexOf(title);
    if (fixed >= 0) return fixed;
    if (title === main) return 4;
    if (title === furniture) return 9;
    if (first?.builtIn) return 8;
    if (first?.element) return first.kind === 'section' ? 7 : 5;
    // What was remembered of other screens, or of closed menus.
    return first?.name ? 6 : 3;
  };
  const sorted = [...groups].sort((a, b) => place(a) - place(b));
  let index = 0;
  const headings = sorted.map(([title = '', members]) => ({
    title,
    index: (index += members.length) - members.length,
  }));
  return { ordered: sorted.flatMap(([, members]) => members), headings };
}
