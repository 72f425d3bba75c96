import { coveredBy } from '../../dom/overlap.js';
import { drawnNodesOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { viewportRect } from '../../dom/visibility.js';
import { FIELD } from '../../page/names/namer.js';

const HINT_HEIGHT = 15;
const LETTER_WIDTH = 8;
const PADDING = 6;
/** What each spot costs, in covered pixels. One off the line could be taken for another row's. */
const SPOT_COSTS = [0, 40, 45, 50];
/** A checkbox or an icon can still be told with an edge covered. */
const PICTURE_WEIGHT = 0.2;

export interface Hinted {
  element: HTMLElement;
  label: string;
  box: DOMRect;
}

/** Where each hint goes: before its control's words, else above, after or below them, wherever it covers least. */
export function placeHints(hinted: Hinted[]): DOMRect[] {
  const words = hinted.map(wordsOf);
  const pictures = words.filter((_, at) => !firstText((hinted[at] as Hinted).element));
  const taken = words.filter((each) => !pictures.includes(each));
  return hinted.map(({ label, box }, at) => {
    const width = label.length * LETTER_WIDTH + PADDING;
    const { left, right, top, bottom, height } = words[at] as DOMRect;
    const middle = top + (height - HINT_HEIGHT) / 2;
    const isPadded = left - box.left >= width;
    const spots = [
      isPadded ? [box.left, Math.min(middle, box.top + HINT_HEIGHT)] : [left - width, middle],
      [left, top - HINT_HEIGHT],
      [right, middle],
      [left, bottom],
    ].map(([x = 0, y = 0]) => withinWindow(new DOMRect(x, y, width, HINT_HEIGHT)));
    const covered = spots.map(
      (spot, choice) =>
        (SPOT_COSTS[choice] ?? 0) +
        coveredBy(spot, taken) +
        PICTURE_WEIGHT * coveredBy(spot, pictures),
    );
    const best = spots[covered.indexOf(Math.min(...covered))] as DOMRect;
    taken.push(best);
    return best;
  });
}

function withinWindow({ x, y, width, height }: DOMRect): DOMRect {
  const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));
  return new DOMRect(clamp(x, innerWidth - width), clamp(y, innerHeight - height), width, height);
}

/** The first line of a control's text, or its box if it has none. Of a field, the start. */
function wordsOf({ element, box }: Hinted): DOMRect {
  if (unshadowed(element).matches(FIELD))
    return new DOMRect(box.x, box.y, Math.min(box.width, 40), Math.min(box.height, 30));
  const text = firstText(element);
  if (!text) return box;
  const range = new Range();
  range.selectNodeContents(text);
  const [line] = range.getClientRects();
  // A control in a frame has its box in our window, and its text in the frame's.
  const [outer, inner] = [viewportRect(element), unshadowed(element).getBoundingClientRect()];
  return line && line.width > 1
    ? new DOMRect(
        line.x + outer.x - inner.x,
        line.y + outer.y - inner.y,
        Math.min(line.width, box.width),
        line.height,
      )
    : box;
}

function firstText(element: Element): Node | undefined {
  for (const node of drawnNodesOf(element)) {
    const { nodeType, textContent } = unshadowed(node);
    const text =
      nodeType === Node.ELEMENT_NODE
        ? firstText(node as Element)
        : nodeType === Node.TEXT_NODE && textContent?.trim() && node;
    if (text) return text;
  }
  return undefined;
}
