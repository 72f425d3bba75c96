import { ancestorsOf, closestAcross } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { textBefore, withoutLabelMarks } from '../page/names/namer.js';
import { textOf } from '../page/names/text.js';
import { says } from '../signs/table.js';
import type { FoundWidget } from './drivers.js';
import type { Labels } from './labels.js';

const ROW_LEVELS = 4;

/**
 * In "Due date [>=] [2026-01-01]" the select only says how the value after it is meant.
 * For such a pair, gives the label of their row, which is the value's.
 */
export function rowLabelOf(operator: FoundWidget, value: FoundWidget, labels: Labels): string {
  const select = operator.controls[0] as HTMLSelectElement;
  if (select.localName !== 'select') return '';
  const box = value.widget.box ?? value.widget.element;
  const boxes = [...ancestorsOf(select)].slice(0, ROW_LEVELS).map(unshadowed);
  const rowAt = boxes.findIndex((each) => each.contains(box));
  const cell = boxes[rowAt - 1];
  if (!cell || closestAcross(select, 'tr') !== closestAcross(box, 'tr')) return '';
  const isOperator = [...select.options].some(
    (option) => says('operator', option.value) || says('operator', option.text),
  );
  // With no such option, a cell of its own between the row's header and a text box is the sign.
  const isBetween = cell.matches('th + td') && value.pattern === 'text';
  if (!(isOperator || isBetween) || textBefore(box) || labels.stated(value)) return '';
  const before = cell.previousElementSibling;
  return (
    (isBetween ? '' : labels.stated(operator)) ||
    textBefore(select) ||
    (before ? withoutLabelMarks(textOf(before)) : '')
  );
}
