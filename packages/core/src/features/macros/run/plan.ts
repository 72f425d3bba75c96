import type { RowId } from '../../../grid/adapter.js';
import { CtrlKError } from '../../../kernel/errors.js';
import type { I18n } from '../../../kernel/i18n.js';
import { isRecord } from '../../../kernel/values.js';
import { holdsSecret } from '../../../page/privacy.js';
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
import type { PageTarget } from '../page-target.js';

/** The parameter that holds each row's id when a macro runs for the selection. */
export const ROW_PARAMETER = 'row';
const MAX_PLANNED = 10_000;

export interface PlannedStep extends MacroStep {
  /** From 1, in the macro that was played. */
  number: number;
  row?: RowId;
}

/** A playback, laid out as data so that another page can go on with it. */
export interface Plan {
  name: string;
  steps: PlannedStep[];
  done: number;
  /** The selection that it runs for. */
  rows?: RowId[];
  /** The titles of steps done so far that have no undo. */
  lasting: string[];
  /** A parameter is a secret, so the plan is never stored. */
  isPrivate: boolean;
  /** The list that the rows are in, and its address. */
  home?: { list: string; url: string };
  finished?: RowId[];
  failed?: RowFailure[];
  turn?: Turn;
  isStepByStep?: boolean;
}

export interface RowFailure {
  row: RowId;
  reason: string;
}

/** How far the present row has got, or the whole macro if it runs for no rows. */
export interface Turn {
  row?: RowId;
  /** Whether the row has been found and selected, and its first text. */
  hasBegun?: boolean;
  name?: string;
  /** The list's pages that have been searched for it, and those that are left. */
  visited?: string[];
  toVisit?: string[];
  /** By target: the step that set it, with the value that it was left with. */
  written: Record<string, PageTarget>;
  hasUnsaved?: boolean;
  /** A step may have changed the record for good, so the row must not start again. */
  hasLasting?: boolean;
  /** The last step left the page, and the next page has yet to say whether it took it. */
  awaitsAnswer?: boolean;
  isRetry?: boolean;
}

export function isPlan(data: unknown): data is Plan {
  return (
    isRecord(data) &&
    typeof data.name === 'string' &&
    Array.isArray(data.steps) &&
    data.steps.every(isStep) &&
    Number.isInteger(data.done) &&
    Array.isArray(data.lasting)
  );
}

/** Lays out every step, those of macros that it calls too. What cannot work is refused before any runs. */
export function makePlan(
  name: string,
  params: Record<string, unknown>,
  rows: RowId[] | undefined,
  find: (name: string) => Macro | undefined,
  i18n: I18n,
  home?: Plan['home'],
): Plan {
  const steps: PlannedStep[] = [];
  /** Calls of other macros count too: empty ones that call each other could take for ever. */
  let count = 0;
  const refuse = (message: string): never => {
    throw new CtrlKError('macro-refused', message);
  };
  const layOut = (
    callers: string[],
    given: Record<string, unknown>,
    row: RowId | undefined,
    number?: number,
  ): void => {
    const own = callers.at(-1) as string;
    const macro = find(own);
    if (!macro) throw new CtrlKError('macro-not-found', i18n.t('macro.notFound', { name: own }));
    if (callers.indexOf(own) < callers.length - 1)
      refuse(i18n.t('macro.callsItself', { name: own }));
    const missing = parametersOf(macro.steps).find((parameter) => !Object.hasOwn(given, parameter));
    if (missing) refuse(i18n.t('macro.needsValue', { name: own, parameter: missing }));
    const places = macro.steps.flatMap(
      (step) =>
        (isPageStep(step.commandId) &&
          isOfRow(step, macro, home?.list) &&
          argsOf(step).where?.row) ||
        [],
    );
    if (
      row !== undefined &&
      places.some(({ id, text }) => id !== places[0]?.id && text !== places[0]?.text)
    )
      refuse(i18n.t('macro.severalRows', { name: own }));
    macro.steps.forEach((recorded, at) => {
      if (++count > MAX_PLANNED) refuse(i18n.t('macro.tooLong', { count: MAX_PLANNED }));
      const step = withParams(recorded, given);
      const [first] = step.args;
      if (step.commandId.startsWith(MACRO_COMMAND)) {
        return layOut(
          [...callers, step.commandId.slice(MACRO_COMMAND.length)],
          { ...given, ...(isRecord(first) && first) },
          row,
          number ?? at + 1,
        );
      }
      const isInRow =
        row !== undefined && isPageStep(step.commandId) && isOfRow(step, macro, home?.list);
      const args = isInRow ? [{ ...(first as object), row: String(row) }] : step.args;
      steps.push({ ...step, args, row, number: number ?? at + 1 });
    });
  };
  for (const row of rows ?? [undefined])
    layOut([name], row === undefined ? params : { ...params, [ROW_PARAMETER]: row }, row);
  return { name, steps, done: 0, rows, lasting: [], isPrivate: holdsSecret(params), home };
}

/** Whether a step acts in each row of a run. One in another list, such as an order's lines, stays where it was recorded. */
function isOfRow(step: MacroStep, { steps }: Macro, list: string | undefined): boolean {
  const { where } = argsOf(step);
  if (!where?.row) return !where;
  const first = steps.find(({ commandId }) => isPageStep(commandId));
  const startsThere =
    first && argsOf(first).where?.row && argsOf(first).where?.row?.list === where.row.list;
  return (
    where.row.list === list ||
    (!where.inDialog && (Boolean(startsThere) || where.row.list === undefined))
  );
}

/** Where the steps of the row that the step `at` belongs to start, and where those of the next do. */
export function boundsOfRow({ steps }: Plan, at: number): { start: number; end: number } {
  const isOfIt = ({ row }: PlannedStep): boolean => row === steps[at]?.row;
  return { start: steps.findIndex(isOfIt), end: steps.findLastIndex(isOfIt) + 1 };
}
