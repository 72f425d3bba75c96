import { IS_COMPLETE } from '../../../build-kind.js';
import type { RowId } from '../../../grid/adapter.js';
import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import type { I18n } from '../../../kernel/i18n.js';
import { isRecord } from '../../../kernel/values.js';
import {
  argsOf,
  isPageStep,
  isStep,
  MACRO_COMMAND,
  parametersOf,
  withParams,
  type Macro,
  type MacroStep,
} from '../macro.js';
import { tablesOf } from './tables.js';

/** The parameter that holds each row's id when a macro runs for the selection. */
export const ROW_PARAMETER = 'row';
const MAX_PLANNED = 10_000;

export interface PlannedStep extends MacroStep {
  /** From 1, in the macro that was played. */
  number: number;
}

/** A record that a run is for. */
export interface Item {
  id: RowId;
  /** What the app calls it, if its row was there when the run began. */
  title?: string;
  /** Where its id may only count the rows: the checksums of its row and of those after it. */
  marks?: string[];
}

/** What a run is to do: the steps of a macro, for each item. It does not change while the run is under way. */
export interface Plan {
  name: string;
  /** The macro and those that it calls, as they were at the start. A stored plan that held a private value has none. */
  macros: Macro[];
  params: Record<string, unknown>;
  /** Nothing for a macro that is played once. */
  items?: Item[];
  /** The list that the items are in, and its address. */
  home?: { list: string; url: string };
  /** For a run over a table's lines. A trial makes no item done. */
  table?: { isTrial?: boolean };
  /** An earlier release laid out each item's steps in advance. */
  laidOut?: PlannedStep[][];
}

export function isPlan(data: unknown): data is Plan {
  if (!isRecord(data)) return false;
  const { name, macros, params, items = [], laidOut = [] } = data;
  const isSteps = (steps: unknown): boolean => Array.isArray(steps) && steps.every(isStep);
  return (
    typeof name === 'string' &&
    isRecord(params) &&
    Array.isArray(macros) &&
    macros.every((macro) => isRecord(macro) && isSteps(macro.steps)) &&
    Array.isArray(items) &&
    items.every(isRecord) &&
    Array.isArray(laidOut) &&
    laidOut.every(isSteps)
  );
}

/** What cannot work is refused before any step runs. */
export function makePlan(
  wanted: Omit<Plan, 'macros'>,
  find: (name: string) => Macro | undefined,
  i18n: I18n,
): Plan {
  const used = new Map<string, Macro | undefined>();
  const steps = layOut(wanted, '', i18n, (name) => used.set(name, find(name)).get(name));
  if (steps.length * (wanted.items?.length ?? 1) > MAX_PLANNED)
    throw new CtrlKError('macro-refused', i18n.t('macro.tooLong', { count: MAX_PLANNED }));
  return { ...wanted, macros: structuredClone([...used.values()] as Macro[]) };
}

/** The steps for one item, those of macros that it calls too, with their parameters filled in. */
export function stepsFor(
  plan: Plan,
  { item, turn }: { item: number; turn: { id?: string } },
  context: Context,
): PlannedStep[] {
  if (IS_COMPLETE && plan.table) return tablesOf(context).stepsFor(plan, item);
  return (
    plan.laidOut?.[item] ??
    layOut(plan, turn.id ?? plan.items?.[item]?.id, context.i18n, (name) =>
      plan.macros.find((macro) => macro.name === name),
    )
  );
}

export function hasSteps({ macros, laidOut }: Plan): boolean {
  return macros.length > 0 || laidOut !== undefined;
}

function layOut(
  { name, params, items, home }: Omit<Plan, 'macros'>,
  row: RowId | undefined,
  i18n: I18n,
  find: (name: string) => Macro | undefined,
): PlannedStep[] {
  const steps: PlannedStep[] = [];

  /** Calls of other macros count too: empty ones that call each other could take for ever. */
  let count = 0;
  const refuse = (message: string): never => {
    throw new CtrlKError('macro-refused', message);
  };
  const add = (callers: string[], given: Record<string, unknown>, number?: number): void => {
    const own = callers.at(-1) as string;
    const macro = find(own);
    if (!macro) throw new CtrlKError('macro-not-found', i18n.t('macro.notFound', { name: own }));
    if (callers.indexOf(own) < callers.length - 1)
      refuse(i18n.t('macro.callsItself', { name: own }));
    const missing = parametersOf(macro.steps).find((parameter) => !Object.hasOwn(given, parameter));
    if (missing) refuse(i18n.t('macro.needsValue', { name: own, parameter: missing }));
    const inRow = items ? macro.steps.filter((step) => isOfRow(step, macro, home?.list)) : [];
    const places = inRow.flatMap((step) => argsOf(step).where?.row ?? []);
    if (places.some(({ id, text }) => id !== places[0]?.id && text !== places[0]?.text))
      refuse(i18n.t('macro.severalRows', { name: own }));
    macro.steps.forEach((recorded, at) => {
      if (++count > MAX_PLANNED) refuse(i18n.t('macro.tooLong', { count: MAX_PLANNED }));
      const step = withParams(recorded, given);
      const [first] = step.args;
      if (step.commandId.startsWith(MACRO_COMMAND)) {
        const called = step.commandId.slice(MACRO_COMMAND.length);
        return add(
          [...callers, called],
          { ...given, ...(isRecord(first) && first) },
          number ?? at + 1,
        );
      }
      const args = inRow.includes(recorded)
        ? [{ ...(first as object), row: String(row) }]
        : step.args;
      steps.push({ ...step, args, number: number ?? at + 1 });
    });
  };
  add([name], items ? { ...params, [ROW_PARAMETER]: row } : params);
  return steps;
}

/** Whether a step acts in each row of a run. One in another list, such as an order's lines, stays where it was recorded. */
function isOfRow(step: MacroStep, { steps }: Macro, list: string | undefined): boolean {
  if (!isPageStep(step.commandId)) return false;
  const { where, added, screen } = argsOf(step);
  if (!where?.row) return !where;
  const first = argsOf(steps.find(({ commandId }) => isPageStep(commandId)) as MacroStep);
  const startsThere = first.where?.row && first.where.row.list === where.row.list;
  const isBeside = !where.inDialog && screen === first.screen;
  return (
    !added &&
    (where.row.list === list ||
      (isBeside && (Boolean(startsThere) || where.row.list === undefined)))
  );
}
