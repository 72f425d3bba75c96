import { ancestorsOf, isWithin } from '../../../dom/tree.js';
import { unshadowed } from '../../../dom/unshadowed.js';
import type { Context } from '../../../instance/context.js';
import type { Control } from '../../../page/controls.js';
import { slug } from '../../../page/ids/id.js';
import { textOf } from '../../../page/names/text.js';
import { controlsOf } from '../../../services/page-scans.js';
import {
  candidatesFor,
  isNameless,
  looksClickable,
  nameOfText,
  roleOf,
  type Candidate,
} from '../../../services/targets/candidates.js';
import { cellAround } from '../../../services/targets/cells.js';
import { describeTarget } from '../../../services/targets/describe.js';
import type { Target } from '../../../services/targets/target.js';
import type { PageTarget } from '../page-target.js';

const MOST_LEVELS = 6;

/** What a click or a key is meant for, as described before the page could change. */
export interface Aim {
  element: HTMLElement;
  title: string;
  args: PageTarget;
  /** False for something that only may be clickable, which counts if the app then acts. */
  isControl: boolean;
}

function aimOf(
  context: Context,
  role: Target['role'],
  own: Candidate,
  title: string,
  isControl: boolean,
): Aim {
  return {
    element: own.element,
    title,
    isControl,
    args: { target: own.id, where: describeTarget(context, role, own) },
  };
}

export function titleOf(context: Context, name: string): string {
  return isNameless(name) || !name ? context.i18n.t('macro.nameless') : name;
}

export function aimAt(context: Context, target: Element): Aim | undefined {
  const { controls, unnamed } = controlsOf(context)();
  const byElement = new Map<Element, Control>(
    [...controls, ...unnamed].map((control) => [control.element, control]),
  );
  const found = cellAround(context, target);
  for (const box of ancestorsOf(target)) {
    const control = byElement.get(box);
    const isPlace =
      control?.kind === 'region' || (control?.kind === 'heading' && !looksClickable(box));
    // A row that listens for clicks is pressed in the cell that the user chose.
    if (found && box === found.cell.parentElement) break;
    if (!control || isPlace) continue;
    const role = roleOf(control);
    const own = candidatesFor(context, { role, name: '' }).find(
      ({ element }) => element === box,
    ) as Candidate;
    return aimOf(context, role, own, titleOf(context, own.name), true);
  }
  const isClickable = looksClickable(target);
  const around = [...ancestorsOf(target)].slice(0, MOST_LEVELS) as HTMLElement[];
  if (found) {
    // Something clickable in a cell that is not, such as an icon, is a target of its own.
    const inner =
      isClickable && !looksClickable(found.cell) && found.cell.querySelectorAll('*').length > 1
        ? around.findLast((box) => isWithin(found.cell, box) && looksClickable(box))
        : undefined;
    const own =
      inner && !textOf(inner)
        ? candidatesFor(context, { role: 'text', name: nameOfText(inner) }, found.cell)[0]
        : undefined;
    if (own) return aimOf(context, 'text', own, titleOf(context, own.name), true);
    const name = textOf(found.cell);
    const isOnRow = around.some((box) => byElement.has(box) && box === found.cell.parentElement);
    return aimOf(
      context,
      'cell',
      { element: found.cell, id: `text:${slug(name)}`, name },
      name || found.place.column,
      isClickable || isOnRow,
    );
  }
  const element =
    (isClickable ? around.filter(looksClickable) : around.slice(0, 1)).find((box) => textOf(box)) ??
    (target as HTMLElement);
  if (
    unshadowed(element).matches('html, body, form') ||
    (!isClickable && element.childElementCount > 1)
  )
    return undefined;
  const name = nameOfText(element);
  const own = candidatesFor(context, { role: 'text', name }).find((each) =>
    isWithin(element, each.element),
  );
  return own && aimOf(context, 'text', own, titleOf(context, name), isClickable);
}
