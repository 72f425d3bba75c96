import { closestAcross, parentOf } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { entryOf, groupBy } from '../../kernel/values.js';
import { fromSigns, sign } from '../../signs/table.js';
import { ariaName } from '../names/namer.js';
import { isReadable, shorten } from '../names/text.js';
import { mayAct } from '../screens/links.js';
import { dataRowOf, isHeaderRow, ROW } from './rows.js';
import { rowTexts, titleIn } from './titles.js';

/** The record that a control belongs to: a row, a card or an item of a list. */
export interface Owner {
  element: Element;
  /** What identifies it, most telling first. */
  texts: string[];
}

const ITEM = 'li, [role=listitem]';
/** Their items are controls, and no records. */
const controlListSelector = /* @__PURE__ */ fromSigns(
  () =>
    `[role=menu], [role=tablist], [role=toolbar], ${sign('menu')}, ${sign('navigation')}, ${sign('pager')}`,
);

/** Knows the records of one page, remembering what it has read. */
export class Owners {
  private readonly rows = new Map<Element, Owner>();

  /** Its row. A lone control that acts is its item's too: the Delete beside a watcher is not the page's. */
  of(element: Element, name: string): Owner | undefined {
    const row = dataRowOf(element);
    const item = !row && mayAct(name) ? closestAcross(element, ITEM) : undefined;
    const owner = row
      ? this.ofRow(row)
      : item && !isInListOfControls(item)
        ? ownerIn(item)
        : undefined;
    return owner?.texts.length ? owner : undefined;
  }

  ofRow(row: Element): Owner {
    return entryOf(this.rows, row, () => ({ element: row, texts: rowTexts(row) }));
  }

  /** For the boxes of look-alike controls. Those are records where they stand side by side, each under another name. */
  among(boxes: readonly Element[]): (Owner | undefined)[] {
    const owners = new Map<Element, Owner>();
    for (const siblings of groupBy(boxes, parentOf).values()) {
      for (const alike of groupBy(siblings, ({ localName }) => localName).values()) {
        if (alike.length < 2 || isInListOfControls(alike[0] as Element)) continue;
        const read = alike.map((box, at) =>
          unshadowed(box).matches(ROW) ? this.ofRow(box) : ownerIn(box, alike.at(at - 1)),
        );
        if (new Set(read.map(({ texts }) => String(texts))).size < 2) continue;
        for (const owner of read)
          if (owner.texts.length && !isHeaderRow(owner.element)) owners.set(owner.element, owner);
      }
    }
    return boxes.map((box) => owners.get(box));
  }
}

function isInListOfControls(box: Element): boolean {
  const list = closestAcross(box, controlListSelector());
  // A side bar may hold records as well as links.
  return Boolean(list && list.localName !== 'aside');
}

function ownerIn(box: Element, neighbour?: Element): Owner {
  const caption = unshadowed(box).querySelector(sign('caption'));
  const title = (caption && titleIn(caption)) || ariaName(box) || shorten(titleIn(box, neighbour));
  return { element: box, texts: [title].filter(isReadable) };
}
