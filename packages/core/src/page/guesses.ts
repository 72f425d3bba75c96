import { Clipping } from '../dom/clipping.js';
import { isConcealed } from '../dom/concealment.js';
import { HoverRules } from '../dom/hover-rules.js';
import { unlessOdd } from '../dom/odd-elements.js';
import type { PageRoot } from '../dom/roots.js';
import { childrenOf, closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';
import type { Steps } from '../kernel/steps.js';
import { fromSigns, sign } from '../signs/table.js';
import { pressableSelector, type Control } from './controls.js';
import { isShownOnHover } from './menus.js';
import { reachability } from './modal.js';
import { FIELD } from './names/namer.js';
import { isReadable, textOf } from './names/text.js';
import { isDisabled } from './states.js';

const neverSelector = /* @__PURE__ */ fromSigns(
  () => `head, script, style, label, option, ctrlk-root, ${sign('ignore')}, ${pressableSelector()}`,
);
/** A hand cursor on one of these is meant for each thing in it. */
const LIST = 'html, body, ul, ol, table, tbody, [role=list], [role=grid], [role=rowgroup]';
const RECORD_ROW = ':is(tr, [role=row]):not(thead *, tfoot *, :has(> [role=columnheader]))';
const ELEMENTS_PER_STEP = 50;

/** Something with no role, which a listener probably makes clickable. */
export interface Guess extends Control {
  /** For a row, `element` is the text in its first cell, where a pointer would land. */
  row?: Element;
}

/** What has a hand cursor or is a link with no address. A real control inside wins over such a guess. */
export function* findGuesses(roots: readonly PageRoot[]): Steps<Guess[]> {
  const isReachable = reachability(roots);
  const [clipping, hoverRules] = [new Clipping(), new HoverRules()];
  const guesses: Guess[] = [];
  const offer = (element: HTMLElement, row?: Element): void => {
    const isDrawn = isRendered(element) && !clipping.isAway(element);
    const showsOnHover = !isDrawn && isShownOnHover(element, hoverRules);
    const isInReach = (isDrawn || showsOnHover) && !isConcealed(element) && isReachable(element);
    if (isInReach && !isDisabled(element) && !closestAcross(element, neverSelector()))
      guesses.push({ element, row, kind: 'button', isCollapsed: !isDrawn, showsOnHover });
  };
  /** Gives whether what lies in it inherits a hand cursor that is spoken for, or nothing if that need not be read. */
  const visit = (element: HTMLElement, isInherited: boolean): boolean | undefined => {
    const own = unshadowed(element);
    if (own.matches(neverSelector())) return undefined;
    const { cursor, display } = getComputedStyle(element);
    if (display === 'none' && !hoverRules.shows(element)) return undefined;
    const hasHand = cursor === 'pointer' && !own.matches(LIST);
    if (own.matches(RECORD_ROW)) {
      const isClickable =
        hasHand ||
        hasClickableCells(element) ||
        own.matches(`${sign('clickableRow')}, ${sign('opensOnDoubleClick')}`);
      const key = isClickable ? keyIn(element) : undefined;
      if (key) offer(key, element);
      return isClickable;
    }
    const isLink = own.localName === 'a' && !own.hasAttribute('name');
    if (((hasHand && !isInherited) || isLink) && !isOnlyAroundControl(element)) offer(element);
    return own.localName === 'svg' ? undefined : hasHand || isLink;
  };

  let count = 0;
  for (const root of roots) {
    const { host } = root as Partial<ShadowRoot>;
    const isInherited = host !== undefined && getComputedStyle(host).cursor === 'pointer';
    const left = [...childrenOf(root)].reverse().map((each) => [each, isInherited] as const);
    for (let next = left.pop(); next; next = left.pop()) {
      if (++count % ELEMENTS_PER_STEP === 0) yield;
      const [element, inherits] = next;
      const passesOn = unlessOdd(element, () => visit(element as HTMLElement, inherits));
      if (passesOn === undefined) continue;
      for (const child of [...childrenOf(element)].reverse()) left.push([child, passesOn]);
    }
  }
  return guesses;
}

function hasClickableCells(row: Element): boolean {
  const [, second, third] = childrenOf(row);
  return [second, third].every((cell) => cell && getComputedStyle(cell).cursor === 'pointer');
}

/** The innermost element around the first text of a row. Nothing if that is a link, which is offered itself. */
function keyIn(row: Element): HTMLElement | undefined {
  let key = [...childrenOf(row)].find(
    (cell) =>
      isReadable(textOf(cell)) && (!cell.querySelector('button, input') || cell.querySelector('a')),
  );
  if (key?.querySelector(pressableSelector())) return undefined;
  while (key?.childElementCount === 1 && key.firstElementChild?.textContent === key.textContent)
    key = key.firstElementChild as Element;
  return key as HTMLElement | undefined;
}

function isOnlyAroundControl(element: Element): boolean {
  const own = unshadowed(element);
  if (own.querySelector(FIELD) ?? own.shadowRoot?.querySelector(pressableSelector())) return true;
  const inner = own.querySelector(pressableSelector());
  if (!inner) return false;
  const [whole, part] = [textOf(element), textOf(inner)];
  return !isReadable(whole) || (isReadable(part) && whole.startsWith(part));
}
