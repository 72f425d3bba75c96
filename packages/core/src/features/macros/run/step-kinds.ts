import { IS_COMPLETE } from '../../../build-kind.js';
import { writes } from '../../../page/outcomes/evidence.js';
import { mayAct } from '../../../page/screens/links.js';
import { says } from '../../../signs/table.js';
import { argsOf, isEdit, isPageStep, isPress, MANUAL, type MacroStep } from '../macro.js';
import { OPEN_RECORD } from '../open-step.js';

/** Whether a press sends something: by its evidence, or by what an earlier release knew. */
export function saves(step: MacroStep): boolean {
  const { evidence } = step;
  if (evidence && writes(evidence)) return true;
  if (!isPress(step)) return false;
  const { submits, checks = [], where } = argsOf(step);
  const sendsValues =
    checks.length > 0 && (says('saves', where?.name ?? '') || where?.role === 'field');
  return Boolean(submits) || sendsValues || Boolean(evidence?.arrival && !isWayIn(step));
}

/** Whether a record may have changed for good once this step has run. */
export function mayLast(step: MacroStep): boolean {
  if (IS_COMPLETE && step.commandId === OPEN_RECORD) return false;
  if (!isPageStep(step.commandId) || step.commandId === 'page.cell') return true;
  return saves(step) || (isPress(step) && !isWayIn(step));
}

/** Whether a row is unfinished without this step. */
export function matters(step: MacroStep): boolean {
  return step.commandId === MANUAL || isEdit(step) || mayLast(step);
}

/** It only shows something: a tab, a form, or a page that was not reached through an action. */
function isWayIn(step: MacroStep): boolean {
  const { evidence } = step;
  const { path, where, requests, isOptional } = argsOf(step);
  const name = path?.at(-1) ?? where?.name ?? '';
  const isRecord = where?.role === 'cell' || where?.nameStart === '';
  if (where?.role === 'tab' || isOptional) return true;
  if (!evidence) return isRecord || (says('opens', name) && !requests);
  const { opens, screen, arrival } = evidence;
  const onlyLeads = isRecord || (where?.role === 'link' && !mayAct(name) && !arrival?.redirects);
  return Boolean(opens) || (screen !== undefined && onlyLeads);
}

/** The texts that the steps put into fields. */
export function valuesTypedIn(steps: readonly MacroStep[]): string[] {
  return steps
    .filter(isEdit)
    .flatMap((step) => argsOf(step).edit?.added ?? argsOf(step).value)
    .flatMap((value) => (typeof value === 'string' ? value.trim() : []));
}
