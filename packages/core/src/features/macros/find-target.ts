import { press } from '../../dom/press.js';
import type { Context } from '../../instance/context.js';
import type { Candidate } from '../../services/targets/candidates.js';
import { exactlyOne, locate, type Found } from '../../services/targets/resolve.js';
import { driversOf } from '../../services/use-widgets.js';
import { widgetIn } from '../../widgets/drivers.js';
import { writeValue } from '../../widgets/native-values.js';
import type { Widget } from '../../widgets/widget.js';
import { addedRowsOf } from './added-rows.js';
import { findAsFirstRelease } from './migrate-first-release.js';
import type { PageTarget } from './page-target.js';

export function findTarget(context: Context, step: PageTarget, kind: 'field' | 'control'): Found {
  const { where, target, row, added } = step;
  if (where && added) return exactlyOne(context, addedRowsOf(context).find(where, added));
  return where
    ? locate(context, where, { id: target, row })
    : exactlyOne(context, findAsFirstRelease(context, step, kind));
}

/** The widget of a field, or of a control that is none. */
export function widgetOf(context: Context, { element, field }: Candidate): Widget | undefined {
  if (field) return field.widget;
  if (!element.matches('[type=checkbox]')) return widgetIn(element, driversOf(context))?.widget;
  // The boxes of a list share one name, and each is its own row's.
  const read = (): boolean => (element as HTMLInputElement).checked;
  return {
    element,
    read,
    write: () => press(element),
    assign: (value) => writeValue(element, value),
  };
}
