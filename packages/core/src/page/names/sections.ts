import { unlessOdd } from '../../dom/odd-elements.js';
import { ancestorsOf, childrenOf, parentOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import { sign } from '../../signs/table.js';
import { ariaName } from './namer.js';
import { textOf } from './text.js';

export const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/** Names the sections of one page, remembering what it has read. */
export class Sections {
  private readonly captions = new Map<Element, string>();

  /** The nearest label, legend or heading that stands over an element. */
  around(element: Element): string {
    for (const box of ancestorsOf(element)) {
      const caption = (box !== element && ariaName(box)) || this.captionBefore(box);
      if (caption) return caption;
    }
    return '';
  }

  /** The last caption among the earlier siblings. Walks each list of siblings only once. */
  private captionBefore(element: Element): string {
    if (!this.captions.has(element)) {
      let caption = '';
      for (const sibling of childrenOf(unshadowed(element).parentNode)) {
        this.captions.set(sibling, caption);
        caption = unlessOdd(sibling, () => captionIn(sibling)) || caption;
      }
    }
    return this.captions.get(element) ?? '';
  }
}

/** A caption itself, or a header box that wraps one. A neighbouring section's does not count. */
function captionIn(element: Element): string {
  const own = unshadowed(element);
  const isHeader = own.matches(sign('captionBox'));
  const heading = isHeader ? own.querySelector(HEADING) : null;
  if (heading && isRendered(heading)) return textOf(heading);
  return own.matches(sign('caption')) ? textOf(element) : '';
}

/** For each of several look-alike elements, the largest box that holds it and none of the others. */
export function ownBoxes(elements: readonly Element[]): Element[] {
  const visited = new Set<Element>();
  const shared = new Set<Element>();
  for (const element of elements) {
    for (const box of ancestorsOf(element)) {
      if (visited.has(box)) {
        shared.add(box);
        break;
      }
      visited.add(box);
    }
  }
  return elements.map((element) => {
    let box = element;
    for (let parent = parentOf(box); parent && !shared.has(parent); parent = parentOf(box))
      box = parent;
    return box;
  });
}
