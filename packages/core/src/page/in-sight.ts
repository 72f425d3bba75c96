import { isWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { scaleOf, viewportRect } from '../dom/visibility.js';
import { sumOf } from '../kernel/values.js';

/** Across and down the box: its middle, then near each corner. */
const PROBES = [
  [0.5, 0.5],
  [0.1, 0.2],
  [0.9, 0.2],
  [0.1, 0.8],
  [0.9, 0.8],
] as const;

/** Where a control is in our window, if a pointer could reach some part of it. */
export function placeInSight(element: HTMLElement): DOMRect | undefined {
  if (element.localName === 'area') return placeOfArea(element as HTMLAreaElement);
  // A styled checkbox is reached through its label, or lies under its own skin.
  const isToggle = unshadowed(element).matches('[type=checkbox], [type=radio]');
  const stands = [element, ...(isToggle ? ((element as HTMLInputElement).labels ?? []) : [])];
  const reached = stands.find((stand) => {
    const { x, y, width, height } = unshadowed(stand).getBoundingClientRect();
    return (
      width &&
      height &&
      PROBES.some(([across, down]) =>
        isHitAt(stand, x + width * across, y + height * down, isToggle),
      )
    );
  });
  return reached && viewportRect(reached);
}

/** An image map's area has no box, so its place is worked out from its picture. */
function placeOfArea(area: HTMLAreaElement): DOMRect | undefined {
  const name = CSS.escape(area.closest('map')?.name ?? '');
  const picture = (area.getRootNode() as ParentNode).querySelector(`img[usemap="#${name}"]`);
  if (!picture) return undefined;
  const numbers = area.coords.split(/[\s,]+/).map(Number);
  const points = /^circ/i.test(area.shape) ? numbers.slice(0, 2) : numbers;
  const [x, y] = [0, 1].map((axis) => {
    const own = points.filter((_, at) => at % 2 === axis);
    return sumOf(own) / (own.length || 1);
  }) as [number, number];
  const [inner, outer] = [picture.getBoundingClientRect(), viewportRect(picture)];
  const isHit = [area, picture].some((each) => isHitAt(each, inner.x + x, inner.y + y, false));
  return isHit ? new DOMRect(outer.x + x, outer.y + y, 1, 1) : undefined;
}

function isHitAt(element: Element, x: number, y: number, allowSibling: boolean): boolean {
  const own = unshadowed(element);
  const view = own.ownerDocument.defaultView;
  if (!view || x < 0 || y < 0 || x >= view.innerWidth || y >= view.innerHeight) return false;
  const hit = deepestAt(view.document.elementFromPoint(x, y), x, y);
  // Slotted text is hit as the host of the shadow root that the control is in.
  const isHit =
    isWithin(element, hit) ||
    hit === (own.getRootNode() as ShadowRoot).host ||
    (allowSibling && unshadowed(hit)?.parentElement === own.parentElement);
  const frame = view === window ? null : (view.frameElement as HTMLElement | null);
  if (!isHit || !frame) return isHit;
  const origin = frame.getBoundingClientRect();
  const scale = scaleOf(frame, origin);
  return isHitAt(
    frame,
    origin.x + (frame.clientLeft + x) * scale,
    origin.y + (frame.clientTop + y) * scale,
    false,
  );
}

function deepestAt(hit: Element | null, x: number, y: number): Element | null {
  const inner = unshadowed(hit)?.shadowRoot?.elementFromPoint(x, y);
  return inner && inner !== hit ? deepestAt(inner, x, y) : hit;
}
