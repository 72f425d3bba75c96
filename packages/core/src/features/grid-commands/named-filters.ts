import type { PageRoot } from '../../dom/roots.js';
import { isRendered } from '../../dom/visibility.js';
import { isSameName } from '../../page/ids/id.js';
import { recordRowOf } from '../../page/records/rows.js';
import { doesMoreThanSearch } from '../../page/screens/filter-form.js';
import { given, sign } from '../../signs/table.js';
import type { FoundWidget } from '../../widgets/drivers.js';
import { controlsIn, hintOf } from '../../widgets/filter-controls.js';
import { Labels } from '../../widgets/labels.js';
import { Openers } from '../../widgets/sections.js';

/** A field that filters by one column, and that the look around the list would miss. */
export interface NamedFilter {
  column: string;
  found: FoundWidget;
  /** A profile says so, and it goes before any guess. */
  isStated: boolean;
}

/** The filters that a profile names after one of these columns, wherever they are, and those in a closed section. */
export function namedFilters(list: HTMLElement, columns: string[]): NamedFilter[] {
  const root = list.getRootNode() as PageRoot;
  const outermost: Element[] = [];
  for (const box of root.querySelectorAll(sign('filterBox')))
    if (!box.contains(list) && !outermost.at(-1)?.contains(box)) outermost.push(box);
  const openers = new Openers();
  let labels: Labels | undefined;
  const labelIfClosed = (found: FoundWidget): string | undefined => {
    const { element, box = element } = found.widget;
    const form = element.closest('form');
    if (isRendered(box) || !openers.of(box)?.length || (form && doesMoreThanSearch(form)))
      return undefined;
    return (labels ??= new Labels([root])).stated(found) || hintOf(found);
  };
  return controlsIn(outermost).flatMap((found) => {
    if (found.pattern === 'toggle' || recordRowOf(found.widget.element)) return [];
    const stated = given('names', found.controls[0]);
    const name = stated ?? labelIfClosed(found);
    const column = name && columns.find((each) => isSameName(each, name));
    return column ? { column, found, isStated: Boolean(stated) } : [];
  });
}
