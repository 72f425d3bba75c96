import { drawnNodesOf, isWithin } from '../dom/tree.js';
import { slug } from '../page/ids/id.js';
import { isReadable, tidy } from '../page/names/text.js';
import { fromSigns, says, sign, wordsOfSign } from '../signs/table.js';
import { isUndrawn } from './frame.js';

/** One run of text in a widget's frame: its value, or one of its chips. */
export interface Piece {
  text: string;
  element: HTMLElement;
}

/** Not one whose options have buttons, which are chips. */
const LIST = '[role=listbox]:not(:has([role=option] button))';
const REMOVE_BUTTON =
  'button:is([aria-label^=remove i], [aria-label^=clear i], [aria-label^=delete i])';
const noValueSelector = /* @__PURE__ */ fromSigns(
  () =>
    `label, legend, input, select, textarea, svg, script, style, [hidden], [aria-live], [role=alert], [role=status], [role=log], ${LIST}, ${REMOVE_BUTTON}, [role=dialog], [role=tooltip], [role=img], ${sign('ligatureIcon')}`,
);
const PLACEHOLDER_STATE =
  '[data-placeholder=""], [data-placeholder=true], [data-placeholder-shown]';
/** A verb that asks, and what follows it. */
const asking = /* @__PURE__ */ fromSigns(
  () =>
    new RegExp(
      String.raw`^[\s(<[–—-]*${wordsOfSign('asks')}(?!\p{L})[\s.…:)>\]–—-]*(?<rest>.*)$`,
      'iu',
    ),
);
const FORMAT = /^(([dmyjta])\2{1,3}[\s./-]*){2,3}$/i;

/** "Select…", "Choose one", "Select Country" or "dd/mm/yyyy", but not "Select Comfort" or "Pick and pack". */
export function isPrompt(text: string, label = ''): boolean {
  const rest = asking().exec(text)?.groups?.rest;
  if (rest === undefined) return says('prompt', text) || FORMAT.test(text);
  const namesField = label !== '' && `-${slug(rest)}-`.includes(`-${slug(label)}-`);
  return !rest || namesField || /^(?!(and|up)\b)\p{Ll}/u.test(rest) || /(\.\.\.|…)$/.test(rest);
}

export function piecesIn(box: HTMLElement, control: HTMLElement): Piece[] {
  const described = ['aria-describedby', 'aria-errormessage'].flatMap(
    (name) => control.getAttribute(name)?.split(' ') ?? [],
  );
  const pieces: Piece[] = [];
  const isLeftOut = (element: HTMLElement): boolean => {
    if (
      element.matches(PLACEHOLDER_STATE) ||
      (element !== box && element.matches(noValueSelector()))
    )
      return true;
    if (element.matches(sign('shownValue')) || element.querySelector(sign('shownValue')))
      return false;
    const holdsControl = isWithin(element, control);
    const name = element.getAttribute('class') ?? '';
    if (
      holdsControl
        ? element === control && /(^|[\s_-])placeholder(\s|$)/i.test(name)
        : says('asideClass', name)
    )
      return true;
    if (holdsControl) return false;
    const isAside = described.includes(element.id) && !element.querySelector(sign('chip'));
    const { visibility } = getComputedStyle(element);
    return (
      isAside ||
      isUndrawn(element) ||
      (visibility === 'hidden' && getComputedStyle(box).visibility !== 'hidden') ||
      isFloating(element)
    );
  };
  const visit = (element: HTMLElement): void => {
    if (isLeftOut(element)) return;
    const nodes = [...drawnNodesOf(element)];
    const own = nodes
      .filter((node) => node.nodeType === Node.TEXT_NODE)
      .map((node) => node.textContent)
      .join('');
    const text = tidy(own, Infinity);
    if (isReadable(text)) pieces.push({ text, element });
    for (const node of nodes) if (node.nodeType === Node.ELEMENT_NODE) visit(node as HTMLElement);
  };
  visit(box);
  return pieces;
}

/** An open list that is drawn inside the frame. */
function isFloating(element: HTMLElement): boolean {
  return (
    element.matches(sign('optionList')) &&
    /absolute|fixed/.test(getComputedStyle(element).position) &&
    element.childElementCount > 0 &&
    !element.querySelector(sign('chip'))
  );
}
