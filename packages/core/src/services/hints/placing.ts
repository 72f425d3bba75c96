import { coveredBy } from '../../dom/overlap.js';
import { drawnNodesOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { viewportRect } from '../../dom/visibility.js';
import { FIELD } from '../../page/names/namer.js';

const HINT_HEIGHT = 15;
const LETTER_WIDTH = 8;
const PADDING = 6;
const SMALL_HEIGHT = 12;
const SMALL_LETTER_WIDTH = 6;
const SMALL_PADDING = 2;
/** A hint that lies on this much of another control's icon would be taken for that one's. */
const MISLEADING_SHARE = 0.25;
/** What each spot costs, in covered pixels. One off the line could be taken for another row's. */
const SPOT_COSTS = [0, 40, 45, 50];
/** A checkbox or an icon can still be told with an edge covered. */
const PICTURE_WEIGHT = 0.2;

export interface Hinted {
  element: HTMLElement;
  label: string;
  box: DOMRect;
}

export interface Place {
  box: DOMRect;
  /** It has no room beside its control, and lies on it in smaller type. */
  isSmall: boolean;
}

/** Where each hint goes: beside its control where there is room, and otherwise on it. */
export function placeHints(hinted: Hinted[]): Place[] {
  const words = hinted.map(wordsOf);
  const pictures = words.filter((_, at) => !firstText((hinted[at] as Hinted).element));
  const texts = words.filter((each) => !pictures.includes(each));
  const fallbacks = hinted.map(({ label }, at) => {
    const own = words[at] as DOMRect;
    return smallSpot(label, own, pictures.includes(own));
  });
  // Every hint keeps off the others' fallbacks, so that each is sure of a place.
  const placed: DOMRect[] = [];
  return hinted.map((each, at) => {
    const [own, fallback] = [words[at], fallbacks[at]] as [DOMRect, DOMRect];
    const isFree = (spot: DOMRect): boolean =>
      !coveredBy(spot, placed) &&
      fallbacks.every((other, its) => its <= at || !coveredBy(spot, [other])) &&
      coveredBy(spot, pictures) - coveredBy(spot, pictures.includes(own) ? [own] : []) <
        MISLEADING_SHARE * spot.width * spot.height;
    const spots = spotsBeside(each, own);
    const costs = spots.map((spot, choice) =>
      isFree(spot)
        ? (SPOT_COSTS[choice] ?? 0) +
          coveredBy(spot, texts) +
          PICTURE_WEIGHT * coveredBy(spot, pictures)
        : Infinity,
    );
    const least = Math.min(...costs);
    const isSmall = least === Infinity || (pictures.includes(own) && isAmongIcons(own, pictures));
    const box = isSmall ? fallback : (spots[costs.indexOf(least)] as DOMRect);
    placed.push(box);
    return { box, isSmall };
  });
}

/** Before a control's words, above, after and below them. */
function spotsBeside(
  { label, box }: Hinted,
  { left, right, top, bottom, height }: DOMRect,
): DOMRect[] {
  const width = label.length * LETTER_WIDTH + PADDING;
  const middle = top + (height - HINT_HEIGHT) / 2;
  const isPadded = left - box.left >= width;
  return [
    isPadded ? [box.left, Math.min(middle, box.top + HINT_HEIGHT)] : [left - width, middle],
    [left, top - HINT_HEIGHT],
    [right, middle],
    [left, bottom],
  ].map(([x = 0, y = 0]) => withinWindow(new DOMRect(x, y, width, HINT_HEIGHT)));
}

/** At the foot of an icon, whose top stays in sight, or on the start of a text. */
function smallSpot(label: string, own: DOMRect, isPicture: boolean): DOMRect {
  const width = label.length * SMALL_LETTER_WIDTH + SMALL_PADDING;
  const x = isPicture ? own.x + (own.width - width) / 2 : own.x;
  return withinWindow(new DOMRect(x, own.bottom - SMALL_HEIGHT, width, SMALL_HEIGHT));
}

/** Where small icons touch side by side, a hint beside one would fit its neighbour as well. */
function isAmongIcons(own: DOMRect, pictures: DOMRect[]): boolean {
  const around = new DOMRect(own.x - PADDING, own.y, own.width + 2 * PADDING, own.height);
  return (
    own.width < 2 * HINT_HEIGHT &&
    pictures.some((other) => other !== own && coveredBy(around, [other]) > 0)
  );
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
