import { deepActiveElement } from '../dom/focus.js';
import { coveredBy } from '../dom/overlap.js';
import { isInViewport, isRendered, viewportRect } from '../dom/visibility.js';
import type { HostParts } from './host-parts.js';

/** In the order in which "Move" goes round. */
export const SPOTS = [
  'bottom',
  'bottom-right',
  'top-right',
  'top',
  'top-left',
  'bottom-left',
] as const;
export type Spot = (typeof SPOTS)[number];

const MARGIN = 8;
const CONTROL = 'a, button, input, select, [role=button], [role=combobox]';
const LIST = 'table, [role=grid], [role=treegrid]';
const CHECKBOX = '[type=checkbox], [role=checkbox]';
/** Up to this width the dock hides most of each row that it lies on. */
export const NARROW_PX = 480;
/** Covering a pixel of our own panel or of a list is this much better than covering one of a control. */
const AREA_WEIGHT = 0.01;

/** The page's controls that must stay in sight: those of its pagers and dialogs, and what sends its forms. */
export function controlsToKeepClear({ pager, dialog }: HostParts): Element[] {
  return [...document.querySelectorAll(`${pager}, ${dialog}, [type=submit]`)].flatMap((box) => {
    const controls = [
      ...box.querySelectorAll(
        box.matches(dialog) ? 'button, [role=button], [type=submit]' : CONTROL,
      ),
    ];
    return box.matches(dialog) || isLarge(box.getBoundingClientRect()) ? controls : box;
  });
}

export const listsToKeepClear = (): Element[] => [...document.querySelectorAll(LIST)];

/** The column of a list's checkboxes, and in a narrow window its last rows, which cannot be scrolled clear. */
function partsToKeepClear(list: Element): DOMRect[] {
  const tick = list.querySelector(CHECKBOX)?.getBoundingClientRect();
  if (!tick?.width) return [];
  const { x, y, width, height, bottom } = list.getBoundingClientRect();
  const column = new DOMRect(tick.x, y, tick.width, height);
  if (innerWidth > NARROW_PX || bottom > innerHeight + MARGIN) return [column];
  const lastRows = Math.min(height, innerHeight / 2);
  return [column, new DOMRect(x, bottom - lastRows, width, lastRows)];
}

function isLarge({ width, height }: DOMRect): boolean {
  return width * height > (innerWidth * innerHeight) / 3;
}

/** The place nearest to `spot` where a box of this size covers nothing, or else least. */
export function freePlace(
  { width, height }: DOMRect,
  spot: Spot,
  { controls, lists }: { controls: Element[]; lists: Element[] },
  panel: Element | undefined,
): DOMRect {
  const ours =
    panel?.querySelectorAll('.sheet-title, .footer, .search, [aria-selected=true]') ?? [];
  const obstacles = [...controls, ...ours, deepActiveElement() ?? []]
    .flat()
    .filter((each) => isRendered(each) && isInViewport(each))
    .map(viewportRect)
    .filter((box) => !isLarge(box));
  const { clientWidth } = document.documentElement;
  const at = (name: Spot, y?: number): DOMRect =>
    new DOMRect(
      name.endsWith('left')
        ? MARGIN
        : name.endsWith('right')
          ? clientWidth - width - MARGIN
          : (clientWidth - width) / 2,
      y ?? (name.startsWith('top') ? MARGIN : innerHeight - height - MARGIN),
      width,
      height,
    );
  const edge = at(spot).y;
  const isOnSameEdge = (other: Spot): number => Number(other[0] === spot[0]);
  const others = [...SPOTS].sort((a, b) => isOnSameEdge(b) - isOnSameEdge(a));
  const beside = obstacles
    .flatMap(({ top, bottom }) => [top - height - MARGIN, bottom + MARGIN])
    .filter((y) => y >= 0 && y + height <= innerHeight)
    .sort((a, b) => Math.abs(a - edge) - Math.abs(b - edge));
  const near = beside.filter((y) => Math.abs(y - edge) < innerHeight / 4);
  const places = [
    at(spot),
    ...others.filter(isOnSameEdge).map((other) => at(other)),
    ...near.map((y) => at(spot, y)),
    ...others.map((other) => at(other)),
    ...beside.map((y) => at(spot, y)),
  ];
  // Behind our own dialog no row can be ticked.
  const areas = panel ? [panel.getBoundingClientRect()] : lists.flatMap(partsToKeepClear);
  const costs = places.map(
    (place) => coveredBy(place, obstacles) + AREA_WEIGHT * coveredBy(place, areas),
  );
  return places[costs.indexOf(Math.min(...costs))] as DOMRect;
}
