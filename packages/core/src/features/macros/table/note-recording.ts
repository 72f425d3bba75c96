import { unshadowed } from '../../../dom/unshadowed.js';
import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { isSameText, textsOfCell } from '../../../page/records/named-by.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import { messagesShown } from '../../../services/outcomes/messages-shown.js';
import { gridsFor } from '../../../services/targets/cells.js';
import type { RowPlace } from '../../../services/targets/target.js';
import type { Widget } from '../../../widgets/widget.js';
import { findTarget } from '../find-target.js';
import { argsOf, isEdit, isPageStep, type MacroStep } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import { OPEN_RECORD } from '../open-step.js';
import { valuesTypedIn } from '../run/step-kinds.js';
import type { KeptMatching } from './matching.js';
import { sign } from '../../../signs/table.js';
import { filtersThisPage } from '../../../page/screens/filter-form.js';

declare module '../macro.js' {
  interface MacroStep {
    /** @internal Of the first step: the address at which the recording began, and how a table's columns were last matched. */
    startsAt?: string;
    /** @internal */
    matching?: KeptMatching;
    /** @internal Of an edit: its field must have a value, and takes only the options that it lists. */
    isRequired?: boolean;
    /** @internal */
    isClosed?: boolean;
    /** @internal Of an edit: the user has said that its request only draws the form anew. */
    savesNothing?: boolean;
    /** @internal Of an edit: its field searches a list. */
    isSearch?: boolean;
    /** @internal Of a press: it sends a form that is not posted. */
    sendsQuery?: boolean;
    /** @internal Of the step after a record was opened by number: that page showed an error of its own. */
    followsError?: boolean;
    /** @internal Of a step in a row: the column that held the text which was typed last. */
    keyColumn?: string;
  }
}

export function listsAllOptions({ element }: Widget): boolean {
  return element.matches('select, [type=radio], [role=radio]');
}

export const errorShown = (context: Context): string | undefined =>
  messagesShown(context).find(({ tone }) => tone === 'failure')?.text;

/** Adds to a recording what only a run over a table needs to know. */
export function noteRecordings(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus } = context;
  const seen = new WeakSet<MacroStep>();
  let start: string | undefined;
  lifetime.add(
    bus.watch('macro:recording-started', () => {
      const { steps = [] } = macros.recorder?.macro ?? {};
      for (const step of steps) seen.add(step);
      start =
        steps.length || typeof location === 'undefined' ? undefined : addressToKeep(location.href);
    }),
  );
  lifetime.add(
    bus.watch('macro:step-recorded', () => {
      const { steps = [] } = macros.recorder?.macro ?? {};
      const [first, last] = [steps[0], steps.at(-1)];
      if (first && start) first.startsAt = start;
      if (!last || seen.has(last) || !isPageStep(last.commandId)) return;
      seen.add(last);
      if (isEdit(last)) noteField(context, last);
      else noteButton(context, last);
      if (steps.at(-2)?.commandId === OPEN_RECORD && errorShown(context)) last.followsError = true;
      if (argsOf(last).where?.row) noteKeyColumn(context, last, steps.slice(0, -1));
    }),
  );
}

function noteField(context: Context, step: MacroStep): void {
  const { field, element } = findTarget(context, argsOf(step), 'field').match ?? {};
  const control = (field?.widget.element ?? element) as HTMLInputElement | undefined;
  if (control?.matches(sign('searchBox')) || (control?.form && filtersThisPage(control.form)))
    step.isSearch = true;
  if (field?.required) step.isRequired = true;
  if (field && listsAllOptions(field.widget)) step.isClosed = true;
}

function noteButton(context: Context, step: MacroStep): void {
  const { element } = findTarget(context, argsOf(step), 'control').match ?? {};
  const { form, type } = (element ?? {}) as Partial<HTMLButtonElement>;
  if (type === 'submit' && unshadowed(form)?.method === 'get') step.sendsQuery = true;
}

function noteKeyColumn(context: Context, step: MacroStep, before: MacroStep[]): void {
  const place = argsOf(step).where?.row as RowPlace;
  const typed = valuesTypedIn(before).at(-1);
  const [grid] = typed && place.id ? gridsFor(context, place) : [];
  const [column, another] = (grid?.adapter.getColumns() ?? []).filter(({ colId }) =>
    textsOfCell(grid?.adapter.getCellElement({ rowId: place.id as string, colId })).some((text) =>
      isSameText(text, typed as string),
    ),
  );
  if (column && !another) step.keyColumn = column.colId;
}
