import { ancestorsOf, closestAcross, parentOf } from '../../dom/tree.js';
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
  /** The least of that which names no other record tomorrow. */
  key: string;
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
    return entryOf(this.rows, row, () => {
      const texts = rowTexts(row);
      return {
        element: row,
        texts,
        key: texts.slice(0, isCounter(texts[0] ?? '', row) ? 2 : 1).join(' '),
      };
    });
  }

  /** For the boxes of look-alike controls. Those are records where they stand side by side and are built alike, each under another name. */
  among(controls: readonly Element[], boxes: readonly Element[]): (Owner | undefined)[] {
    const shapes = new Map(boxes.map((box, at) => [box, shapeOf(box, controls[at] as Element)]));
    const owners = new Map<Element, Owner>();
    for (const siblings of groupBy(boxes, parentOf).values()) {
      for (const alike of groupBy(siblings, (box) => shapes.get(box)).values()) {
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
  return { element: box, texts: [title].filter(isReadable), key: title };
}

/** A small number may only count the rows, unless the row's link or checkbox has it too. */
function isCounter(text: string, row: Element): boolean {
  const isOwn = (each: Element): boolean =>
    (each.getAttribute('href') ?? each.getAttribute('value') ?? '').split(/\D+/).includes(text);
  return (
    /^\d{1,3}\.?$/.test(text) &&
    ![...unshadowed(row).querySelectorAll('a[href], [type=checkbox]')].some(isOwn)
  );
}

/** The way from a box down to its control. Boxes whose ids are different words are different things. */
function shapeOf(box: Element, control: Element): string {
  const way = [...ancestorsOf(control)];
  const id = unshadowed(box).getAttribute('id') ?? '';
  return [
    /\d/.test(id) ? '' : id,
    ...way.slice(0, way.indexOf(box) + 1).map((each) => unshadowed(each).localName),
  ].join();
}
