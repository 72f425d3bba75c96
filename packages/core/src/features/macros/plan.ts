import type { RowId } from '../../grid/adapter.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { I18n } from '../../kernel/i18n.js';
import { isRecord } from '../../kernel/values.js';
import { holdsSecret } from '../../page/privacy.js';
import {
  isPageStep,
  isStep,
  MACRO_COMMAND,
  parametersOf,
  withParams,
  type Macro,
  type MacroStep,
} from './macro.js';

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
      const args =
        row !== undefined && isPageStep(step.commandId)
          ? [{ ...(first as object), row: String(row) }]
          : step.args;
      steps.push({ ...step, args, row, number: number ?? at + 1 });
    });
  };
  for (const row of rows ?? [undefined])
    layOut([name], row === undefined ? params : { ...params, [ROW_PARAMETER]: row }, row);
  return { name, steps, done: 0, rows, lasting: [], isPrivate: holdsSecret(params) };
}
