import { doubleClick } from '../../dom/press.js';
import { queryAll } from '../../dom/roots.js';
import { closestAcross } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Command } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { groupBy } from '../../kernel/values.js';
import type { Guess } from '../../page/guesses.js';
import { baseId, rowMarkOf, slug } from '../../page/ids/id.js';
import type { Identified } from '../../page/ids/identify.js';
import { reachability } from '../../page/modal.js';
import { Owners } from '../../page/records/owners.js';
import { dataRowOf, plainCellOf, ROW } from '../../page/records/rows.js';
import { briefTitle } from '../../page/records/titles.js';
import { kindOfScreen } from '../../page/screens/address.js';
import {
  closedItemCommand,
  idOfClosedItem,
  type ClosedItem,
  type Opener,
} from '../../services/closed-menus.js';
import { pageWatcherOf } from '../../services/shared.js';
import { sign } from '../../signs/table.js';
import { menuIdOf, type Memory, type SeenMenu } from './memory.js';

const MOST_OPENERS = 100;

/** The items of menus that were seen on such a screen, and are not in the page until they are opened. */
export function menuCommands(
  context: Context,
  lifetime: Lifetime,
  { menus }: Memory,
  controls: readonly Identified[],
  inPage: readonly ClosedItem[],
): Command[] {
  const screen = `${kindOfScreen()}\n`;
  const seen = new Map(menus.list().filter(([id]) => id.startsWith(screen)));
  if (!seen.size) return [];
  const taken = new Set(inPage.map(idOfClosedItem));
  const itemsOf = (opener: Opener, way: SeenMenu['opensBy'], controlId = ''): Command[] => {
    const menu = seen.get(menuIdOf(opener.element, way, () => controlId));
    if (!menu) return [];
    const own =
      way === 'contextMenu'
        ? asContextMenu(opener, menu.name || context.i18n.t('places.contextMenu'))
        : opener;
    const items = menu.paths.map((path) => ({ opener: own, path, opensBy: menu.opensBy }));
    return items
      .filter((item) => !taken.has(idOfClosedItem(item)))
      .map((item) => closedItemCommand(context, lifetime, item));
  };
  const ofControls = controls
    .filter(({ twinOf, element }) => !twinOf && !element.matches(`[aria-expanded=true], ${ROW}`))
    .map((control) =>
      (['press', 'contextMenu'] as const).flatMap((way) => itemsOf(control, way, baseId(control))),
    )
    .filter(({ length }) => length);
  const hasRowMenus = [...seen.keys()].some((id) => id.startsWith(`${screen}row:`));
  const opened = new Set(controls.map((control) => (control as Partial<Guess>).row));
  const ofRows = (hasRowMenus ? rowOpeners(context) : []).map((row) => {
    const opens =
      seen.has(menuIdOf(row.element, 'doubleClick', String)) && !opened.has(row.element);
    return [
      ...(opens ? [rowCommand(context, row)] : []),
      ...itemsOf(row, 'hover'),
      ...itemsOf(row, 'contextMenu'),
    ];
  });
  return [...ofControls.slice(0, MOST_OPENERS), ...ofRows].flat();
}

function asContextMenu(opener: Opener, name: string): Opener {
  return {
    ...opener,
    id: `${opener.id}:context`,
    title: [name, opener.title].filter(Boolean).join(' · '),
  };
}

/** The rows in reach, each with a name that no other has. */
function rowOpeners(context: Context): Required<Omit<Opener, 'hasLookAlikes'>>[] {
  const roots = pageWatcherOf(context).roots();
  const [owners, isReachable] = [new Owners(), reachability(roots)];
  const rows = queryAll(roots, ROW).filter(
    (row) =>
      dataRowOf(row) === row &&
      isRendered(row) &&
      isReachable(row) &&
      !closestAcross(row, sign('ignore')),
  );
  const openers = rows.slice(0, MOST_OPENERS).map((element) => {
    const owner = owners.ofRow(element);
    return {
      element,
      owner,
      title: '',
      id: `page:record:${slug(rowMarkOf(element) ?? owner.texts.join(' '))}`,
    };
  });
  return [...groupBy(openers, ({ id }) => id).values()].flatMap((alike) =>
    alike.length === 1 && alike[0]?.owner.texts.length ? alike : [],
  );
}

function rowCommand(
  { i18n }: Context,
  { id, element, owner }: Required<Omit<Opener, 'hasLookAlikes'>>,
): Command {
  return {
    id: `menu:${id}`,
    title: briefTitle(owner.texts),
    name: owner.texts[0],
    keywords: owner.texts,
    kind: 'screen',
    icon: 'M7 17L17 7M9 7h8v8',
    category: i18n.t('kind.row'),
    onlyInSearch: true,
    execute: () => doubleClick(plainCellOf(element)),
  };
}
