import type { PageRoot } from '../dom/roots.js';
import { childrenOf, closestAcross, isWithin, parentOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { isRendered } from '../dom/visibility.js';

import { recordRowOf } from '../page/records/rows.js';
import { doesMoreThanSearch } from '../page/screens/filter-form.js';
import { fromSigns, says, sign } from '../signs/table.js';
import type { FoundWidget } from '../widgets/drivers.js';
import { controlsIn, hintOf } from '../widgets/filter-controls.js';
import { Labels } from '../widgets/labels.js';

const LEVELS = 12;
const notOfListSelector = /* @__PURE__ */ fromSigns(
  () =>
    `nav:not([aria-label*=pag i], ${sign('pager')}), body > header, [role=banner], thead, tfoot, [role=grid], ${sign('ignore')}, [data-ctrlk-view]`,
);

export interface NearControl {
  label: string;
  found: FoundWidget;
  /** By what it says of itself. */
  kind: 'filter' | 'paging' | 'unknown';
}

/** The controls drawn around a list, as far as the next list, or the edge of its dialog or of the part that has the screen's title. */
export function controlsAround(list: Element, otherLists: Element[]): NearControl[] {
  const beside: Element[] = [];
  let box = list;
  for (
    let level = 0;
    level < LEVELS && !unshadowed(box).matches('body, main:has(h1), dialog, [role=dialog]');
    level++
  ) {
    const parent = parentOf(box);
    if (!parent || otherLists.some((other) => isWithin(parent, other))) break;
    beside.push(...[...childrenOf(parent)].filter((child) => child !== box));
    box = parent;
  }
  const all = controlsIn(beside).filter(({ widget }) => {
    const { element } = widget;
    return (
      isRendered(widget.box ?? element) &&
      !closestAcross(element, notOfListSelector()) &&
      !recordRowOf(element) &&
      !isInFormThatSaves(element)
    );
  });
  const labels = all.length ? new Labels([list.getRootNode() as PageRoot]) : undefined;
  const counts = new Map<string, number>();
  return all.map((found) => {
    const name = hintOf(found) || labels?.of(found) || found.pattern;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { label: count > 1 ? `${name} ${count}` : name, found, kind: kindOf(found, name, list) };
  });
}

function kindOf(
  { widget: { element } }: FoundWidget,
  name: string,
  list: Element,
): NearControl['kind'] {
  const isIn = (selector: string): boolean => {
    const box = closestAcross(element, selector);
    return Boolean(box && !isWithin(box, list));
  };
  if (isIn(sign('pager')) || says('pageSize', name)) return 'paging';
  const isSearch = element.matches(sign('searchBox'));
  return isSearch || says('filters', name) || isIn(sign('filterBox')) ? 'filter' : 'unknown';
}

function isInFormThatSaves(element: Element): boolean {
  const form = unshadowed(closestAcross(element, 'form'));
  return form ? doesMoreThanSearch(form) : false;
}
