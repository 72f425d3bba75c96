import { unlessOdd } from '../../dom/odd-elements.js';
import { isOwnInput } from '../../dom/own-input.js';
import { ancestorsOf, closestAcross, isWithin, targetOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { viewportRect } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { kindOf, pressableSelector } from '../../page/controls.js';
import { baseId, holdsWords } from '../../page/ids/id.js';
import {
  declaredOpener,
  isWithheld,
  itemsIn,
  itemText,
  menuAround,
  menuHeldBy,
  menuSelector,
  opensSubmenu,
  saysItOpensMenu,
} from '../../page/menus.js';
import { ariaName, FIELD, Namer } from '../../page/names/namer.js';
import { isReadable, textOf } from '../../page/names/text.js';
import { holdsSecret } from '../../page/privacy.js';
import { Owners } from '../../page/records/owners.js';
import { dataRowOf, ROW } from '../../page/records/rows.js';
import { hrefOf, namesAction } from '../../page/screens/links.js';
import { itemsShownFor, pathTo } from '../../services/menus.js';
import { sign } from '../../signs/table.js';
import { menuIdOf, type Memory, type SeenMenu } from './memory.js';

/** When to look for a menu after its button was used. Some are drawn at once, and some fetch their items. */
const LOOKS_MS = [60, 350, 1000];
const MOST_ITEMS = 60;
const NEAR_PX = 40;
/** What one row shows under the pointer, the others show too. */
const MOST_ROWS_WATCHED = 3;

/** What the user did that may open a menu. */
interface Gesture {
  opener: Element;
  opensBy: SeenMenu['opensBy'];
  /** Where a menu would be drawn. */
  box: DOMRect;
}

interface Opening extends Gesture {
  id: string;
  before: Set<Element>;
  paths: Map<string, string[]>;
}

/** Notes the items of a menu that the user has opened, and what a row shows under the pointer. It never opens one. */
export function noteMenus(context: Context, lifetime: Lifetime, { menus }: Memory): void {
  const looking = new Lifetime();
  lifetime.add(() => looking.end());
  const rowsWatched = new Map<string, number>();
  let open: Opening | undefined;

  const look = (): void => {
    if (!open) return;
    const { opener, id, opensBy, box, before, paths } = open;
    const count = paths.size;
    const items = itemsShownFor(context, opener, box).filter(
      (item) =>
        !before.has(item) && isWithin(opener, item) === showsOwnControls(open as Gesture, item),
    );
    const [first] = items;
    if (!first || (!count && !belongsTo(open, first))) return;
    for (const path of pathsOf(context, open, items))
      if (paths.size < MOST_ITEMS) paths.set(path.join('\n'), path);
    const menu = opensBy === 'contextMenu' ? menuAround(first) : undefined;
    if (paths.size > count)
      menus.note(
        id,
        { paths: [...paths.values()], opensBy, name: (menu && ariaName(menu)) || undefined },
        !count,
      );
  };

  const begin = (gesture: Gesture): Opening | undefined => {
    const { opener, opensBy, box } = gesture;
    const id = menuIdOf(opener, opensBy, () =>
      baseId({ kind: kindOf(opener), name: new Namer([]).nameOf(opener) }),
    );
    if (opensBy === 'hover' && opener.matches(ROW)) {
      if ((rowsWatched.get(id) ?? 0) >= MOST_ROWS_WATCHED) return undefined;
      rowsWatched.set(id, (rowsWatched.get(id) ?? 0) + 1);
    }
    // A context menu that is still open is drawn anew, often with the same elements.
    const before = new Set(
      itemsShownFor(context, opener, box).filter(
        (item) => opensBy !== 'contextMenu' || !menuAround(item),
      ),
    );
    return { ...gesture, id, before, paths: new Map() };
  };

  const follow = (event: Event, target: Element): void => {
    const isHover = event.type === 'pointerover';
    if (!open?.paths.size || !menuAround(target)) {
      const gesture = gestureOf(event, target);
      const isSame =
        gesture?.opener === open?.opener &&
        (isHover || (open?.paths.size && gesture?.opensBy !== 'contextMenu'));
      // A pointer that moves on has not ended the wait for a menu that was asked for.
      const next =
        gesture &&
        !isSame &&
        !(isHover && open && open.opensBy !== 'hover' && gesture.opener.matches(ROW))
          ? begin(gesture)
          : undefined;
      if (isHover && !next) return;
      if (!isSame) open = next;
    }
    looking.end();
    for (const ms of open ? LOOKS_MS : []) looking.delay(ms, () => unlessOdd(target, look));
  };

  // What a macro presses is not the user's doing, and each look searches the whole page.
  let runs = 0;
  lifetime.add(
    context.bus.watch('batch:started', ({ done }) => {
      const end = (): number => runs--;
      runs++;
      done.then(end, end);
    }),
  );

  const hear = (event: Event): void => {
    if (runs > 0 && isOwnInput()) return;
    const target = targetOf(event);
    if (target && context.options.rememberPlaces && !closestAcross(target, 'ctrlk-root'))
      unlessOdd(target, () => follow(event, target));
  };
  for (const type of ['pointerdown', 'pointerover', 'contextmenu'])
    lifetime.listen(window, type, hear, true);
  lifetime.listen<KeyboardEvent>(
    window,
    'keydown',
    (event) => {
      if (/^(Enter| |ArrowDown|ArrowRight)$/.test(event.key)) hear(event);
    },
    true,
  );
}

function gestureOf(event: Event, target: Element): Gesture | undefined {
  const { type, button, clientX, clientY } = event as MouseEvent;
  const control = controlAround(target);
  const at = (
    opener: Element | undefined,
    opensBy: Gesture['opensBy'],
    box?: DOMRect,
  ): Gesture | undefined =>
    opener && { opener, opensBy, box: box ?? unshadowed(opener).getBoundingClientRect() };
  if (type === 'contextmenu')
    return at(dataRowOf(target) ?? control, 'contextMenu', new DOMRect(clientX, clientY, 0, 0));
  if (type === 'pointerover')
    return at(control && saysItOpensMenu(control) ? control : dataRowOf(target), 'hover');
  const mayOpen =
    control &&
    !button &&
    (saysItOpensMenu(control) || (!hrefOf(control) && !control.matches(`${FIELD}, ${ROW}`)));
  return mayOpen ? at(control, 'press') : undefined;
}

/** A control, or else the outermost element with a hand cursor. */
function controlAround(target: Element): Element | undefined {
  let control = closestAcross(target, `${sign('menuOpener')}, ${pressableSelector()}`);
  for (const box of ancestorsOf(control ? null : target)) {
    if (getComputedStyle(box).cursor !== 'pointer' || unshadowed(box).matches(`td, ${ROW}`)) break;
    control = box;
  }
  return control;
}

/** Under the pointer a row shows controls of its own. Any other gesture shows a menu, which may lie anywhere. */
function showsOwnControls({ opener, opensBy }: Gesture, item: Element): boolean {
  return opener.matches(ROW) ? opensBy === 'hover' : isWithin(opener, item);
}

/** The texts that lead to each item, also to those of submenus that the menu holds closed. Never a record's own words. */
function pathsOf(context: Context, { opener, before }: Opening, shown: HTMLElement[]): string[][] {
  const [key] = new Owners().of(opener, '')?.texts ?? [];
  const stepsTo = (item: HTMLElement, above: HTMLElement[]): HTMLElement[][] => {
    const submenu = menuHeldBy(item);
    const inner = submenu ? itemsIn(submenu).filter((each) => menuAround(each) === submenu) : [];
    if (isWithheld(item) || closestAcross(item, sign('private'))) return [];
    return opensSubmenu(item)
      ? inner.flatMap((each) => stepsTo(each, [...above, item]))
      : [[...above, item]];
  };
  const isInSubmenu = (item: HTMLElement): boolean =>
    shown.some((other) => menuHeldBy(other)?.contains(item));
  return shown
    .filter((item) => !isInSubmenu(item))
    .flatMap((item) =>
      stepsTo(
        item,
        pathTo(context, item)
          .slice(0, -1)
          .filter((step) => !before.has(step)),
      ),
    )
    .map((steps) => steps.map(itemText))
    .filter(
      (path) =>
        path.every(isReadable) && !holdsSecret(path) && !(key && holdsWords(String(path), key)),
    );
}

/** Running a remembered item presses its button, so a menu that merely came at the same time must not count. */
function belongsTo({ opener, opensBy, box }: Gesture, item: HTMLElement): boolean {
  const declared = declaredOpener(item);
  if (opener.matches(ROW) && opensBy === 'hover') return true;
  if (declared) return declared === opener;
  if (opener.matches('[aria-expanded=true]')) return true;
  // What follows a button that acts is its question or its result.
  const menu = menuAround(item) ?? item;
  if (
    !menu.matches(menuSelector()) &&
    opensBy !== 'contextMenu' &&
    !saysItOpensMenu(opener) &&
    (namesAction(textOf(opener)) || itemsIn(menu).length < 2)
  )
    return false;
  const drawn = viewportRect(menu);
  return (
    Math.max(
      box.left - drawn.right,
      drawn.left - box.right,
      box.top - drawn.bottom,
      drawn.top - box.bottom,
    ) < NEAR_PX
  );
}
