import { queryAll } from '../../dom/roots.js';
import { ancestorsOf, closestAcross, isWithin } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { groupBy } from '../../kernel/values.js';
import { FIELD } from '../../page/names/namer.js';
import { ROW } from '../../page/records/rows.js';
import { ROOT_AGE_MS } from '../../page/watcher.js';
import { pageWatcherOf } from '../../services/shared.js';
import { candidatesFor, type Candidate } from '../../services/targets/candidates.js';
import type { Target } from '../../services/targets/target.js';
import type { PageTarget } from './page-target.js';

const MOST_PRESSES = 30;
const ENTERED = `:is(${FIELD}):not([type=checkbox])`;

/** The fields that were there before a press. */
interface Before {
  fields: Element[];
  press: PageTarget;
}

const all = new WeakMap<Context, AddedRows>();

export function addedRowsOf(context: Context): AddedRows {
  if (!all.has(context)) all.set(context, new AddedRows(context));
  return all.get(context) as AddedRows;
}

/** The same in every line: `line-2-qty` and `line-5-qty`. */
function keyOf({ element, field, name }: Candidate): string {
  return (element.getAttribute('name') ?? field?.ownLabel ?? name).replace(/\d+/g, '#');
}

/** Knows the row that each press has added, such as a new line of an order or a row's inline editor. */
export class AddedRows {
  private presses: Before[] = [];

  constructor(private readonly context: Context) {}

  forget(): void {
    this.presses = [];
  }

  fieldsNow(): Element[] {
    return queryAll(pageWatcherOf(this.context).roots(ROOT_AGE_MS), ENTERED).filter(isRendered);
  }

  notePress(press: PageTarget, fields = this.fieldsNow()): void {
    this.presses = [...this.presses.slice(-MOST_PRESSES), { fields, press }];
  }

  /** For a target that only its row sets apart, where a press of the recording has added that row. */
  describe(where: Target, element: Element): PageTarget['added'] {
    const at = this.presses.findLastIndex((_, each) => {
      const row = this.rowAddedBy(each);
      return row && isWithin(row, element);
    });
    const row = this.rowAddedBy(at);
    const inRow = row ? candidatesFor(this.context, where, row) : [];
    const own = inRow.find(
      (each) => isWithin(each.element, element) || isWithin(element, each.element),
    );
    if (!row || !own) return undefined;
    const key = keyOf(own);
    const isRepeated = where.row
      ? row.matches(ROW)
      : row.previousElementSibling?.querySelector(ENTERED) &&
        (where.needs ?? where.place ?? key.includes('#'));
    if (!isRepeated || inRow.filter((each) => keyOf(each) === key).length > 1) return undefined;
    const { press } = this.presses[at] as Before;
    press.adds ??= Math.max(0, ...this.presses.map((each) => each.press.adds ?? 0)) + 1;
    return { by: press.adds, key };
  }

  find(where: Target, { by, key }: NonNullable<PageTarget['added']>): Candidate[] {
    const row = this.rowAddedBy(this.presses.findLastIndex(({ press }) => press.adds === by));
    return row ? candidatesFor(this.context, where, row).filter((each) => keyOf(each) === key) : [];
  }

  /** The box around the fields that came between that press and the next, if it holds no others. */
  private rowAddedBy(at: number): HTMLElement | undefined {
    const before = this.presses[at]?.fields;
    if (!before) return undefined;
    const nameOf = (field: Element): string => field.getAttribute('name') ?? '';
    const now = this.fieldsNow();
    const after = this.presses[at + 1]?.fields.filter((field) => field.isConnected);
    const [old, had, has] = [new Set(before), groupBy(before, nameOf), groupBy(now, nameOf)];
    // A list that is drawn anew has new elements under the old names.
    const isNew = (field: Element): boolean =>
      !old.has(field) &&
      (has.get(nameOf(field))?.length ?? 0) > (had.get(nameOf(field))?.length ?? 0);
    const added = (after?.length ? after : now).filter(isNew);
    const box = [...ancestorsOf(added[0] ?? null)].find((each) =>
      added.every((field) => isWithin(each, field)),
    );
    const row = (closestAcross(box ?? null, ROW) ?? box) as HTMLElement | undefined;
    const holdsOld = (each: Element): boolean =>
      now.some((field) => old.has(field) && isWithin(each, field));
    return [row, box as HTMLElement | undefined].find((each) => each && !holdsOld(each));
  }
}
