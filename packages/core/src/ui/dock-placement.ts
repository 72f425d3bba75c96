import { deepActiveElement } from '../dom/focus.js';
import { coveredBy } from '../dom/overlap.js';
import { isInViewport, isRendered, viewportRect } from '../dom/visibility.js';
import { fromSigns, sign } from '../signs/table.js';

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
const pagerSelector = /* @__PURE__ */ fromSigns(() => `${sign('pager')}, nav[aria-label*="pag" i]`);
const dialogSelector = /* @__PURE__ */ fromSigns(
  () => `[role=dialog], [role=alertdialog], ${sign('openModal')}`,
);
/** Covering a pixel of our own panel is this much better than covering one of a control. */
const PANEL_WEIGHT = 0.01;

/** The page's controls that must stay in sight: those of its pagers and dialogs, and what sends its forms. */
export function controlsToKeepClear(): Element[] {
  return [
    ...document.querySelectorAll(`${pagerSelector()}, ${dialogSelector()}, [type=submit]`),
  ].flatMap((box) => {
    const controls = [
      ...box.querySelectorAll(
        box.matches(dialogSelector()) ? 'button, [role=button], [type=submit]' : CONTROL,
      ),
    ];
    return box.matches(dialogSelector()) || isLarge(box.getBoundingClientRect()) ? controls : box;
  });
}

function isLarge({ width, height }: DOMRect): boolean {
  return width * height > (innerWidth * innerHeight) / 3;
}

/** The place nearest to `spot` where a box of this size covers nothing, or else least. */
export function freePlace(
  { width, height }: DOMRect,
  spot: Spot,
  controls: Element[],
  panel: Element | undefined,
): DOMRect {
  const ours = panel?.querySelectorAll('.footer, .search, [aria-selected=true]') ?? [];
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
  const panels = panel ? [panel.getBoundingClientRect()] : [];
  const costs = places.map(
    (place) => coveredBy(place, obstacles) + PANEL_WEIGHT * coveredBy(place, panels),
  );
  return places[costs.indexOf(Math.min(...costs))] as DOMRect;
}
