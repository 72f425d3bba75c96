import { closestAcross, targetOf } from '../../dom/tree.js';
import { viewportRect } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { kindOf } from '../../page/controls.js';
import { baseId } from '../../page/ids/id.js';
import { declaredOpener, itemText, menuSelector, opensSubmenu } from '../../page/menus.js';
import { Namer } from '../../page/names/namer.js';
import { isReadable } from '../../page/names/text.js';
import { holdsSecret } from '../../page/privacy.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { isDisabled } from '../../page/states.js';
import { allItemsShown, pathTo } from '../../services/menus.js';
import { sign } from '../../signs/table.js';
import type { Memory, SeenMenu } from './memory.js';

/** When to look for a menu after its button was used. Some are drawn at once, and some fetch their items. */
const LOOKS_MS = [60, 350, 1000];
const MOST_ITEMS = 60;
const NEAR_PX = 40;

/** Notes the items of a menu that the user has opened. It never opens one. */
export function noteMenus(context: Context, lifetime: Lifetime, { menus }: Memory): void {
  const looking = new Lifetime();
  lifetime.add(() => looking.end());
  let open:
    | {
        opener: Element;
        id: string;
        opensBy: SeenMenu['opensBy'];
        before: Set<Element>;
        paths: Map<string, string[]>;
      }
    | undefined;

  const look = (): void => {
    if (!open) return;
    const { opener, id, opensBy, before, paths } = open;
    const count = paths.size;
    const items = allItemsShown(context).filter((item) => !before.has(item));
    if (!items[0] || (!count && !belongsTo(opener, items[0]))) return;
    for (const item of items.filter((each) => !opensSubmenu(each) && !isDisabled(each))) {
      const path = pathTo(context, item)
        .filter((step) => !before.has(step))
        .map(itemText);
      const mayBeKept =
        path.every(isReadable) &&
        !holdsSecret(path) &&
        !closestAcross(item, '[data-ctrlk-private], [data-ctrlk-ignore]');
      if (mayBeKept && paths.size < MOST_ITEMS) paths.set(path.join('\n'), path);
    }
    if (paths.size > count) menus.note(id, { paths: [...paths.values()], opensBy }, !count);
  };
  const hear = (event: Event): void => {
    const target = targetOf(event);
    const isHover = event.type === 'pointerover';
    if (!target || !context.options.rememberPlaces || closestAcross(target, 'ctrlk-root')) return;
    const isInMenu = open?.paths.size && closestAcross(target, menuSelector());
    const opener = isInMenu
      ? undefined
      : closestAcross(target, isHover ? sign('menuOpener') : `${sign('menuOpener')}, button`);
    if (!isInMenu && (!opener || (isHover && opener === open?.opener))) return;
    if (opener && !(opener === open?.opener && open.paths.size)) {
      const name = new Namer([]).nameOf(opener);
      const id = `${kindOfScreen()}\n${baseId({ kind: kindOf(opener), name })}`;
      open = {
        opener,
        id,
        opensBy: isHover ? 'hover' : 'press',
        before: new Set(allItemsShown(context)),
        paths: new Map(),
      };
    }
    looking.end();
    for (const ms of LOOKS_MS) looking.delay(ms, look);
  };
  for (const type of ['pointerdown', 'pointerover']) lifetime.listen(window, type, hear, true);
  lifetime.listen<KeyboardEvent>(
    window,
    'keydown',
    (event) => {
      if (/^(Enter| |ArrowDown|ArrowRight)$/.test(event.key)) hear(event);
    },
    true,
  );
}

/** Running a remembered item presses its button, so a menu that merely came at the same time must not count. */
function belongsTo(opener: Element, item: HTMLElement): boolean {
  const declared = declaredOpener(item);
  if (declared) return declared === opener;
  if (opener.matches('[aria-expanded=true]')) return true;
  const [a, b] = [opener, closestAcross(item, menuSelector()) ?? item].map(viewportRect) as [
    DOMRect,
    DOMRect,
  ];
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) < NEAR_PX;
}
