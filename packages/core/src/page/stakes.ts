import { queryAll, type PageRoot } from '../dom/roots.js';
import { closestAcross, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';
import type { Command } from '../kernel/command.js';
import { meaningOfIcon } from '../signs/icons.js';
import { says, sign } from '../signs/table.js';
import { slug, withoutCount } from './ids/id.js';
import { drawnIconName, iconName } from './names/namer.js';
import type { Owner } from './records/owners.js';
import { dataRowOf, ROW } from './records/rows.js';
import { rowTitle } from './records/titles.js';
import { screenTitle } from './screens/heading.js';
import { addressOf, hrefOf, namesAction } from './screens/links.js';
import { TICKED } from './states.js';

const MOST_NAMED = 2;

interface Acting {
  element: Element;
  name: string;
  owner?: Owner;
  hasLookAlikes?: boolean;
}

/** Whether a control destroys something. "Trash (3)" and a link of the navigation only lead to a screen. */
export function destroys({ element, name }: Acting): boolean {
  const leadsToScreen =
    addressOf(element) &&
    (withoutCount(name) !== name || closestAcross(element, sign('navigation')));
  const icon = meaningOfIcon(iconName(element) || drawnIconName(element));
  return (
    unshadowed(element).matches(sign('destroys')) ||
    (!leadsToScreen && (says('destroys', name) || (icon === 'delete' && !namesAction(name))))
  );
}

/** The record that a control acts on, and for one that destroys, what that is. */
export function stakesOf(control: Acting): Pick<Command, 'record' | 'destroys' | 'detail'> {
  const { owner, hasLookAlikes } = control;
  const record = owner && { texts: owner.texts, element: owner.element };
  if (!destroys(control)) return { record };
  // The title has its record, or what sets it apart.
  return { record, destroys: true, detail: owner || hasLookAlikes ? undefined : victimOf(control) };
}

/** The checkboxes with which a list's rows are selected. */
export function rowBoxesNear(element: Element): HTMLInputElement[] {
  const root = unshadowed(element).getRootNode() as PageRoot;
  const selector = `:is(${ROW}) > :is(:first-child, :nth-child(2)) :is([type=checkbox], [role=checkbox])`;
  return queryAll<HTMLInputElement>([root], selector).filter((box) => dataRowOf(box));
}

export function isTickedBox(box: Element): boolean {
  return box.matches(TICKED) && isRendered(parentOf(box) ?? box);
}

/** The rows that are ticked, or else the screen's record. Nothing where the name says that it is something else. */
function victimOf({ element, name }: Acting): string | undefined {
  const ticked = hrefOf(element) ? [] : rowBoxesNear(element).filter(isTickedBox);
  const title = screenTitle();
  const [, ...object] = slug(name).split('-');
  const isOfScreen =
    !object.length || hrefOf(element) || object.some((word) => slug(title).includes(word));
  if (!ticked.length || !(isOfScreen || says('selects', name)))
    return isOfScreen ? title : undefined;
  const names = ticked.slice(0, MOST_NAMED).map((box) => rowTitle(dataRowOf(box) as Element));
  return names.join(', ') + (ticked.length > MOST_NAMED ? ` +${ticked.length - MOST_NAMED}` : '');
}
