import { queryAll } from '../../dom/roots.js';
import { isWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isRendered } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import { baseId, slug } from '../../page/ids/id.js';
import { textOf } from '../../page/names/text.js';
import { recordRowOf } from '../../page/records/rows.js';
import { controlsOf, pageFieldsOf } from '../../services/page-scans.js';
import { pageWatcherOf } from '../../services/shared.js';
import { looksClickable, type Candidate } from '../../services/targets/candidates.js';
import { rowElements } from '../../services/use-grids.js';
import { findField, type PageField } from '../../widgets/fields.js';
import type { PageTarget } from './page-target.js';

/** The id of something that is clickable only by its looks. */
const BY_TEXT = 'text:';

/** Finds the target of a step that has only an id, as those of the first release and those that an app writes. */
export function findAsFirstRelease(
  context: Context,
  step: PageTarget,
  kind: 'field' | 'control',
): Candidate[] {
  if (kind === 'control')
    return findPressed(context, step).map((element) => ({
      element,
      id: step.target,
      name: textOf(element),
    }));
  const field = findEdited(context, step);
  return field ? [{ element: field.controls[0], id: field.id, name: field.label, field }] : [];
}

function findPressed(context: Context, { target, row }: PageTarget): HTMLElement[] {
  const rows = row === undefined ? [] : rowElements(context, row);
  const isInRow = (element: Element): boolean => rows.some((each) => isWithin(each, element));
  if (target.startsWith(BY_TEXT)) {
    const all = queryAll(pageWatcherOf(context).roots(), 'body *').filter(
      (element) =>
        unshadowed(element).childElementCount < 4 &&
        looksClickable(element) &&
        BY_TEXT + slug(textOf(element)) === target &&
        isRendered(element) &&
        (row === undefined || !recordRowOf(element) || isInRow(element)),
    );
    return all.filter(
      (element) => !all.some((other) => other !== element && element.contains(other)),
    );
  }
  const scan = controlsOf(context)();
  const [base, place] = target.split('@');
  const inRow = scan.controls.find(
    (control) => baseId(control) === base && isInRow(control.element),
  );
  const recorded = scan.get(target)?.element;
  // Recorded in one row and played for another, it must never fall back on the first.
  const isOtherRows =
    row !== undefined &&
    recorded &&
    recordRowOf(recorded) &&
    (place !== undefined || rows.length > 0);
  return [inRow?.element ?? (isOtherRows ? [] : (recorded ?? []))].flat();
}

function findEdited(context: Context, { target, row }: PageTarget): PageField | undefined {
  const fields = pageFieldsOf(context)();
  const recorded = findField(fields, target);
  const home = row !== undefined && recorded && recordRowOf(recorded.controls[0]);
  if (!home) return recorded;
  const fieldsIn = (rows: Element[]): PageField[] =>
    fields.filter(({ controls }) => rows.some((each) => isWithin(each, controls[0])));
  return fieldsIn(rowElements(context, row))[fieldsIn([home]).indexOf(recorded)];
}
