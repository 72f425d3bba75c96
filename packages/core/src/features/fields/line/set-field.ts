import { deepActiveElement } from '../../../dom/focus.js';
import { rememberFocus } from '../../../dom/remember-focus.js';
import { isWithin, closestAcross } from '../../../dom/tree.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import type { Choice, Command } from '../../../kernel/command.js';
import { ensure } from '../../../kernel/errors.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { param, type BuiltIn } from '../../../services/built-in.js';
import { says, sign } from '../../../signs/table.js';
import type { NoticeAction } from '../../../ui/notices.js';
import { showsDate } from '../../../widgets/dates.js';
import { writeValue } from '../../../widgets/native-values.js';
import type { FieldRegistry } from '../field-registry.js';
import { inWords, type Field } from '../field.js';
import { pickerBeside } from './values.js';

const PICKED_MS = 500;

interface Change {
  field: string;
  value: unknown;
  /** For an undo: the record whose field it was. */
  record?: string;
}

export function wordsIn({ i18n }: Context, field: Field): string {
  return (
    inWords(field.shown(), { yes: i18n.t('field.yes'), no: i18n.t('field.no') }) ||
    i18n.t('filter.emptyValue')
  );
}

/** Sets a field, reads it back and offers the form's Save. It returns the change that takes it back. */
export function setFieldCommand(
  context: Context,
  lifetime: Lifetime,
  fields: FieldRegistry,
): BuiltIn {
  const { i18n, ui } = context;
  const change = async (given: unknown): Promise<Change> => {
    const { field: id, value, record = fields.recordKey() } = given as Change;
    const known = fields.find(id);
    ensure(known && record === fields.recordKey(), 'element-gone', i18n.t('discovery.gone'));
    const focus = rememberFocus();
    const widget = known.write ? known.widget : await fields.open(known);
    // An editor that opens may take the focus into a text box, whose own Ctrl+Z would then come first.
    const focused = deepActiveElement();
    if (focused !== focus.element && !closestAcross(focused, 'ctrlk-root')) {
      focused?.blur();
      focus.restore();
    }
    const before = known.write ? known.read() : widget?.read();
    // Once it is drawn, a field may go by another id.
    const field =
      fields.all().find(({ element }) => element && element === widget?.element) ?? known;
    // The app may draw the field anew once it has its value.
    const box = closestAcross(field.element ?? null, `form, ${sign('dialog')}`);
    const picker = widget && /^\d{4}-\d\d-\d\d$/.test(String(value)) && pickerBeside(widget);
    if (picker) {
      fields.originals.touch(field, true);
      writeValue(picker, value);
    }
    const hasPicked =
      picker &&
      (await waitFor(
        lifetime,
        PICKED_MS,
        () =>
          showsDate(String(widget.read()), String(value), widget.element) ||
          widget.read() !== before,
      ));
    if (hasPicked) context.bus.emit('field:edited');
    else await fields.setValue(field.id, value);
    if (widget) {
      widget.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      ui.flash(widget.box ?? widget.element);
      context.bus.emit('field:set', { element: widget.element });
    }
    ui.notify(i18n.t('line.isSet', { label: field.label, value: wordsIn(context, field) }), {
      key: 'field-set',
      actions: saveOf(context, box),
    });
    return { field: field.id, value: before, record };
  };
  const choices = (): Choice[] =>
    fields.all().map(({ id, label }) => ({ value: id, title: label }));
  const params = [param(i18n, 'field', 'field.which', { choices })];
  return { id: 'fields.set', hidden: true, params, execute: change, undo: change, redo: change };
}

/** The plainest of the buttons that save, in the field's form, or else in its dialog or on its page. */
function saveOf({ commands }: Context, box: Element | undefined): NoticeAction[] {
  const nameOf = ({ name, title }: Command): string => name ?? title;
  const all = commands
    .all()
    .filter(
      (each) =>
        each.element &&
        !each.href &&
        (each.kind ?? 'command') === 'command' &&
        !each.record &&
        says('saves', nameOf(each)) &&
        isRendered(each.element),
    );
  const own = all.filter(
    (each) =>
      box &&
      (isWithin(box, each.element ?? null) || (each.element as HTMLButtonElement).form === box),
  );
  const others = all.filter((each) => !closestAcross(each.element ?? null, 'form'));
  const [save, next] = (own.length ? own : others).sort(
    (a, b) => nameOf(a).length - nameOf(b).length,
  );
  // Outside a form, two buttons of one name may each save another part.
  if (!save || (!own.length && next && nameOf(next) === nameOf(save))) return [];
  return [{ title: nameOf(save), run: () => commands.run(save, 'palette') }];
}
