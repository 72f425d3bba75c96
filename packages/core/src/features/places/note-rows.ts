import { findRoots } from '../../dom/roots.js';
import { closestAcross, targetOf } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { reachability } from '../../page/modal.js';
import { dataRowOf } from '../../page/records/rows.js';
import { menuIdOf, type Memory } from './memory.js';

const OPEN_MS = 1000;

/** Notes that a list's rows open on a double click, once the user has opened one that way. */
export function noteRows(context: Context, lifetime: Lifetime, { menus }: Memory): void {
  const waiting = new Lifetime();
  lifetime.add(() => waiting.end());
  const onDoubleClick = (event: Event): void => {
    const target = targetOf(event);
    const row =
      target && !closestAcross(target, 'a, button, input') ? dataRowOf(target) : undefined;
    if (!row || !context.options.rememberPlaces) return;
    const [id, address] = [menuIdOf(row, 'doubleClick', String), location.href];
    const note = (): void => menus.note(id, { paths: [], opensBy: 'doubleClick' }, true);
    waiting.end();
    waiting.listen(window, 'pagehide', note);
    waiting.delay(OPEN_MS, () => {
      waiting.end();
      if (location.href !== address || !isRendered(row) || !reachability(findRoots())(row)) note();
    });
  };
  lifetime.listen(window, 'dblclick', onDoubleClick, true);
}
