import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import { tidy } from '../../../page/names/text.js';
import type { TextSplice, Widget, WidgetValue } from '../../../widgets/widget.js';
import type { PageTarget } from '../page-target.js';
import { editedList, spliced, spliceFor } from '../value-edit.js';

/** What a step is to make of a widget's present value. */
export function wantedOf(
  { i18n }: Context,
  widget: Widget,
  step: PageTarget,
): { value: WidgetValue; splice?: TextSplice; markup?: string } {
  const { edit, replaces, markup } = step;
  if (!edit || replaces)
    return {
      value: (typeof step.value === 'number'
        ? String(step.value)
        : (step.value ?? null)) as WidgetValue,
      markup,
    };
  const now = widget.read();
  if (Array.isArray(now)) return { value: editedList(now, edit) };
  const text = String(now ?? '');

  const splice = spliceFor(text, edit);
  if (typeof splice === 'number') {
    const part = tidy(`${edit.after ?? ''}${String(edit.removed ?? '')}`);
    throw new CtrlKError(
      'macro-failed',
      i18n.t('macro.textNotOnce', { text: part, count: splice }),
    );
  }
  const value = spliced(text, splice);
  // An editor keeps no space at either end.
  return { value: widget.markup ? value.trim() : value, splice };
}
