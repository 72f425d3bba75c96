import { isListOf, isRecord } from '../../kernel/values.js';
import { isEvidence, type Evidence } from '../../page/outcomes/evidence.js';
import { isTarget } from '../../services/targets/target.js';
import type { PageTarget } from './page-target.js';

/** Every step is a command. Clicks and edits on the page are the hidden `page.*` commands. */
export interface MacroStep {
  commandId: string;
  args: unknown[];
  title: string;
  /** For each parameter that stands for something other than text. */
  types?: Record<string, 'number' | 'boolean'>;
  /** @internal What followed it when it was recorded. */
  evidence?: Evidence;
  /** Values such as a typed `$USD`, which play as they are and are no parameters. */
  literals?: string[];
}

export interface Macro {
  name: string;
  steps: MacroStep[];
}

export const MACRO_COMMAND = 'macro.';
export const MAX_STEPS = 500;
/** The step at which playback pauses for the user. */
export const MANUAL = 'page.manual';
const PRESSES = [
  'page.press',
  'page.doubleClick',
  'page.contextMenu',
  'page.choose',
  'page.enter',
  'page.key',
];
const EDITS = ['page.edit', 'page.set', 'page.amend', 'page.cell'];
/** The members of a page step that describe the page, and so hold no parameter. */
const DESCRIPTIONS = [
  'where',
  'screen',
  'adds',
  'added',
  'wasEmpty',
  'isOptional',
  'checks',
  'submits',
  'requests',
  'complaints',
  'opensBy',
  'press',
  'shown',
  'words',
  'options',
];
const PARAMETER = /^\$(\p{L}[\p{L}\p{N}_]*)$/u;

/** By the whole id, since an app may have a `page.next` of its own. */
export function isPageStep(commandId: string): boolean {
  return [...PRESSES, ...EDITS, MANUAL].includes(commandId);
}

export function isEdit({ commandId }: MacroStep): boolean {
  return EDITS.includes(commandId);
}

export function isPress({ commandId }: MacroStep): boolean {
  return PRESSES.includes(commandId);
}

export function argsOf({ args }: MacroStep): PageTarget {
  return args[0] as PageTarget;
}

function hasTarget([first]: unknown[]): boolean {
  if (!isRecord(first) || typeof first.target !== 'string') return false;
  const {
    where,
    checks = [],
    complaints = [],
    path = [],
    edit = {},
    press = {},
    words = {},
    screen = '',
    added = {},
    options = [],
  } = first;
  const isDescribed = where === undefined || isTarget(where);
  return (
    isDescribed &&
    isListOf(checks, 'string') &&
    isListOf(complaints, 'string') &&
    isListOf(path, 'string') &&
    typeof screen === 'string' &&
    isRecord(added) &&
    isRecord(edit) &&
    isRecord(press) &&
    Array.isArray(options) &&
    options.every((option) => isListOf(option, 'string') && option.length === 2) &&
    isRecord(words) &&
    isListOf(Object.values(words), 'string')
  );
}

export function isStep(step: unknown): step is MacroStep {
  return (
    isRecord(step) &&
    typeof step.commandId === 'string' &&
    typeof step.title === 'string' &&
    Array.isArray(step.args) &&
    (step.evidence === undefined || isEvidence(step.evidence)) &&
    isListOf(step.literals ?? [], 'string') &&
    (!isPageStep(step.commandId) || hasTarget(step.args))
  );
}

export function isMacro(data: unknown): data is Macro {
  return (
    isRecord(data) &&
    typeof data.name === 'string' &&
    Array.isArray(data.steps) &&
    data.steps.every(isStep)
  );
}

/** A copy of JSON data with each string, number and boolean passed through `change`. */
export function mapValues(
  data: unknown,
  change: (value: unknown, path: string[]) => unknown,
  path: string[] = [],
): unknown {
  if (Array.isArray(data))
    return data.map((item, at) => mapValues(item, change, [...path, String(at)]));
  if (!isRecord(data)) return change(data, path);
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, mapValues(value, change, [...path, key])]),
  );
}

/** As `mapValues`, for the values that a step is played with. */
export function mapStepValues(
  step: MacroStep,
  change: (value: unknown, path: string[]) => unknown,
): unknown[] {
  const isOnPage = isPageStep(step.commandId);
  // An edit keeps the whole value only so that the editor can switch to it, and the other way round.
  const idle = isOnPage && playsAsEdit(step) ? ['value', 'markup'] : ['edit'];
  const isValue = ([, name = '', part]: string[]): boolean =>
    !isOnPage ||
    !(
      DESCRIPTIONS.includes(name) ||
      idle.includes(name) ||
      ['target', 'replaces', 'isText'].includes(name) ||
      part === 'at'
    );
  return mapValues(step.args, (value, path) =>
    isValue(path) ? change(value, path) : value,
  ) as unknown[];
}

/** Whether a step changes a part of what a field has, and does not replace it. */
export function playsAsEdit(step: MacroStep): boolean {
  return isEdit(step) && argsOf(step).edit !== undefined && !argsOf(step).replaces;
}

/** The name of the parameter that one of a step's values stands for. */
export function parameterIn(value: unknown, { literals }: MacroStep): string | undefined {
  return typeof value === 'string' && !literals?.includes(value)
    ? PARAMETER.exec(value)?.[1]
    : undefined;
}

/** Notes the texts in `data` that came from the page and only look like `$name` or `$$name`. */
export function keepAsText(step: MacroStep, data: unknown): void {
  mapValues(data, (value) => {
    if (typeof value === 'string' && PARAMETER.test(value.replace(/^\$\$/, '$')))
      step.literals = [...new Set(step.literals).add(value)];
  });
}

export function parametersOf(steps: readonly MacroStep[]): string[] {
  const names = new Set<string | undefined>();
  for (const step of steps) mapStepValues(step, (value) => names.add(parameterIn(value, step)));
  return [...names].filter((name) => name !== undefined);
}

/** `$name` takes `params.name`; `$$name` is the text `$name`. */
export function withParams(step: MacroStep, params: Record<string, unknown>): MacroStep {
  const fill = (value: unknown): unknown => {
    if (typeof value !== 'string' || step.literals?.includes(value)) return value;
    const name = parameterIn(value, step);
    if (name) return params[name];
    return value.startsWith('$') && PARAMETER.test(value.slice(1)) ? value.slice(1) : value;
  };
  return { ...step, args: mapStepValues(step, fill) };
}
