import { ancestorsOf, parentOf } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import { pressableSelector } from '../../../page/controls.js';
import { FIELD } from '../../../page/names/namer.js';
import { mayWrite, type Heard } from '../../../page/outcomes/heard.js';
import { namesAction } from '../../../page/screens/links.js';
import { sign } from '../../../signs/table.js';
import type { PageTarget } from '../page-target.js';

const MOST_LEVELS = 4;

/**
 * Looks at a control before it is pressed, and gives a test of whether it then only closed a notice.
 * A box with one button asks for no decision, and one that the page came with is no question of the macro's.
 */
export function watchNotice(
  element: Element,
  { where, path }: PageTarget,
  isFirstOnPage: boolean,
): ((heard: Heard) => boolean) | undefined {
  if (!where || path || where.row || where.needs || namesAction(where.name)) return undefined;
  const around = [...ancestorsOf(parentOf(element))].slice(0, MOST_LEVELS);
  const marked = around.find((box) => box.matches(`${sign('message')}, ${sign('dialog')}`));
  const box = marked ?? around.find(({ textContent }) => textContent !== element.textContent);
  if (!box || box.querySelector(FIELD)) return undefined;
  const buttons = box.querySelectorAll(pressableSelector()).length;
  // A box with no mark and no button may be a list of choices.
  const isAlone = buttons === 1 || (marked && !buttons);
  if (!isAlone && !(marked && isFirstOnPage)) return undefined;
  // An app may tell its server that a notice was read.
  const mayTell = marked?.matches(sign('message'));
  return ({ arrival, opens, requests }) =>
    !(box.isConnected && isRendered(box)) &&
    !arrival &&
    !opens &&
    (mayTell || !requests.some(mayWrite));
}
