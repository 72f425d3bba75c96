import { closestAcross, isWithin, targetOf } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { recordRowOf } from '../../page/records/rows.js';
import { filtersThisPage } from '../../page/screens/filter-form.js';
import { controlNear } from '../../services/use-widgets.js';
import { fromSigns, sign } from '../../signs/table.js';
import { isInForm } from '../../widgets/fields.js';
import { AFTER_TABS } from '../../widgets/sections.js';
import { CONTROL } from '../../widgets/widget.js';
import type { FieldRegistry } from './field-registry.js';
import type { Field } from './field.js';
import { isOpener } from './seen-fields.js';

const SECTION = `[role=region], [aria-expanded=true] + *, [data-state=open], ${AFTER_TABS}`;
const DRAW_MS = 50;
const noFieldSelector = /* @__PURE__ */ fromSigns(
  () => `[role=grid], [role=treegrid], [role=search], nav, ${sign('grid')}`,
);

/** Notes each field's original as the user turns to it, and reports when it becomes dirty or clean. */
export function followEdits(context: Context, lifetime: Lifetime, fields: FieldRegistry): void {
  const { bus, hooks, windows } = context;
  const { originals } = fields;
  // Typing changes the page in most frameworks, and must not make it be read again each time.
  const byControl = new WeakMap<Element, Field | undefined>();
  const dirty = new Set<string>();
  let hasEdits = false;
  /** The field last turned to, if a library draws it. */
  let drawnWidget: Field | undefined;

  const fieldAt = (event: Event): Field | undefined => {
    const target = targetOf(event);
    const control = target && !closestAcross(target, 'ctrlk-root') && controlNear(context, target);
    if (!target || !control) return undefined;
    const field =
      fields.own().find(({ controls }) => controls.includes(control)) ?? fieldOnPageAt(control);
    const isMeant =
      isWithin(control, target) ||
      closestAcross(target, 'label') ||
      (field?.widget?.box && isWithin(field.widget.box, target));
    return isMeant ? field : undefined;
  };
  const fieldOnPageAt = (control: HTMLElement): Field | undefined => {
    if (closestAcross(control, noFieldSelector()) || (recordRowOf(control) && !isInForm(control)))
      return undefined;
    if (!byControl.has(control)) {
      byControl.set(control, undefined);
      for (const field of fields.all())
        for (const each of field.controls) byControl.set(each, field);
    }
    return byControl.get(control);
  };
  const beforeEdit = (event: Event): void => {
    const field = fieldAt(event);
    const isActing = event.type !== 'focusin';
    if (field) drawnWidget = field.widget?.assign && !field.widget.box ? undefined : field;
    // A press in its list or calendar comes from elsewhere on the page.
    const meant = field ?? (isActing ? drawnWidget : undefined);
    if (meant) originals.touch(meant, isActing);
  };
  const beforeOpening = (event: Event): void => {
    const target = targetOf(event);
    if (target && isOpener(target) && hasSectionWithFields()) fields.noteSeen();
  };
  const hasSectionWithFields = (): boolean =>
    Boolean(document.querySelector(`:is(${sign('tabPanel')}, ${SECTION}) :is(${CONTROL})`));
  const report = (field: Field): void => {
    originals.noteEdit(field);
    const isDirty = originals.isDirty(field);
    const form = field.controls[0]?.closest('form');
    // A filter is nothing to save.
    hasEdits ||= !form || !filtersThisPage(form);
    const key = `${fields.recordKey()}\n${field.id}`;
    if (isDirty !== dirty.has(key)) {
      dirty[isDirty ? 'add' : 'delete'](key);
      bus.emit(isDirty ? 'field:dirty' : 'field:clean', { fieldId: field.id });
    }
    bus.emit('field:edited');
  };
  const afterEdit = (event: Event): void => {
    const field = fieldAt(event);
    if (field) report(field);
    // The app's own model has the value only after its handlers have run.
    if (field?.isRegistered) lifetime.delay(0, () => report(field));
  };

  /** Such a widget changes with no event of the browser's. */
  const afterUse = lifetime.throttle(DRAW_MS, () => {
    const field = drawnWidget;
    const isNews =
      field && originals.isDirty(field) !== dirty.has(`${fields.recordKey()}\n${field.id}`);
    if (isNews) report(field);
  });

  lifetime.add(
    hooks.add('field:write', (isWritten, { element, value }) => {
      const write = fields.own().find(({ controls }) => controls.includes(element))?.write;
      if (!isWritten) write?.(value);
      return isWritten || Boolean(write);
    }),
  );
  lifetime.add(bus.watch('field:cleaned', () => dirty.clear()));
  lifetime.add(
    hooks.add('record:unsaved', (count) => count + (hasEdits ? fields.getDirty().length : 0)),
  );
  lifetime.add(
    windows.each((view, life) => {
      for (const type of ['focusin', 'pointerdown', 'keydown', 'beforeinput'])
        life.listen(view, type, beforeEdit, true);
      // The first `pointerdown` on a page may be what starts this feature, which then does not hear it.
      for (const type of ['pointerdown', 'mousedown', 'keydown'])
        life.listen(view, type, beforeOpening, true);
      for (const type of ['click', 'mouseup', 'keyup', 'focusout'])
        life.listen(view, type, afterUse, true);
      life.listen(view, 'submit', () => (hasEdits = false), true);
      for (const type of ['input', 'change']) life.listen(view, type, afterEdit, true);
    }),
  );
}
