import type { Context } from '../../../instance/context.js';
import { CtrlKError, ensure } from '../../../kernel/errors.js';
import { isSameKind } from '../../../page/outcomes/shapes.js';
import { isSameText } from '../../../page/records/named-by.js';
import { addressToKeep } from '../../../page/screens/revisit.js';
import { screenShape } from '../../../services/outcomes/hearing.js';
import { argsOf, isPageStep, parametersOf, type MacroStep } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import { makePlan, type Item, type Plan } from '../run/plan.js';
import { newProgress, newToken, type Run } from '../run/progress.js';
import { readyTarget } from '../run/step-checks.js';
import type { TableOptions } from '../run/tables.js';
import { jobsOf, type Job } from './jobs.js';
import { stepsForLines, type LineStep } from './line-steps.js';
import { keptUses, matchColumns, slotNamed, type ColumnUse } from './matching.js';
import { ensureTable } from './read-table.js';
import { flatSteps, SheetPlan } from './sheet-plan.js';
import { listRowOf, slotsOf } from './slots.js';
import { leftoversOf } from './leftovers.js';

/** What a run over a table adds to its plan. Its items are the lines, numbered from 1. */
export interface TablePlan {
  job: string;
  uses: ColumnUse[];
  /** The address at which each line starts. */
  home: string;
  isTrial?: boolean;
  skipsFailures?: boolean;
  /** The user sees the first line's form before it is saved. */
  asksFirst?: boolean;
}

/** A detail line comes right after the first line of its record, and shares its result. */
export interface LineItem extends Item {
  follows?: number;
}

export interface TableProgress {
  /** The items before this one have their notes. */
  noted: number;
  /** The page may hold values of ours that were not saved. */
  isDirty?: boolean;
  isPaused?: boolean;
  /** The write whose answer is yet to be noted. */
  awaited?: { item: number; step: number };
  /** When that item began, and how long one takes. */
  clock?: { item: number; at: number; ms?: number };
}

declare module '../run/progress.js' {
  interface Progress {
    table?: TableProgress;
  }
}

export interface RunWishes extends Pick<TablePlan, 'isTrial' | 'skipsFailures' | 'asksFirst'> {
  /** Whether to enter the record that has these lines. */
  takes?(lines: number[]): boolean;
}

export const tablePlanOf = ({ table }: Plan): TablePlan => table as TablePlan;
export const tableProgressOf = ({ progress }: Run): TableProgress =>
  (progress.table ??= { noted: 0 });
export const lineOf = ({ items = [] }: Plan, item: number): number => Number(items[item]?.id) - 1;

/** The plan of a macro that is played once, in which a parameter may still lack its value. */
export function planOf(
  context: Context,
  macros: MacroEngine,
  name: string,
  params: Record<string, unknown>,
): Plan {
  const open = macros
    .list()
    .flatMap(({ steps }) => parametersOf(steps))
    .map((each) => [each, '']);
  const wanted = { name, params: { ...Object.fromEntries(open), ...params } };
  return { ...makePlan(wanted, (each) => macros.stored.get(each), context.i18n), params };
}

export function canStartHere(context: Context, steps: MacroStep[]): boolean {
  const [first] = steps;
  if (!first || !isPageStep(first.commandId)) return true;
  const { screen } = argsOf(first);
  if (screen !== undefined && !isSameKind(screen, screenShape())) return false;
  return (
    Boolean(listRowOf(first)) ||
    !['missing', 'several'].includes(readyTarget(context, first, {}).reason ?? '')
  );
}

/** This page if the macro can start here, and else the one where it was recorded. */
export function homeOf(context: Context, steps: MacroStep[]): string | undefined {
  if (canStartHere(context, steps)) return location.href;
  const { startsAt } = steps[0] ?? {};
  const address = typeof startsAt === 'string' ? addressToKeep(startsAt) : undefined;
  return address && location.origin + address;
}

/** Refuses what cannot work, and stores the table. */
export function prepareRun(
  context: Context,
  plan: Plan,
  job: Job,
  { takes = () => true, ...wishes }: RunWishes,
): Run {
  const { i18n } = context;
  const refuseFor = (reason: string | undefined | false): void => {
    if (reason) throw new CtrlKError('macro-refused', reason);
  };
  const sheet = new SheetPlan(flatSteps(context, plan), job, job.uses);
  const { uses, questions } = sheet.settled();
  const [open] = questions.filter(({ feed, about }) => !uses[feed.at]?.[about]);
  const home = homeOf(context, sheet.steps);
  refuseFor(sheet.obstacle(context));
  refuseFor(
    open &&
      i18n.t(`table.${open.about}`, {
        example: open.example,
        header: open.feed.header,
        label: open.feed.slot.label,
      }),
  );
  refuseFor(wishes.isTrial && sheet.whyNoTrial(context));
  refuseFor(!home && i18n.t('table.notAtStart'));
  const items = sheet
    .records()
    .filter(takes)
    .flatMap(([first = 0, ...more]): LineItem[] => [
      { id: first + 1 },
      ...more.map((line, at) => ({ id: line + 1, follows: at + 1 })),
    ]);
  refuseFor(!items.length && i18n.t('table.nothingLeft'));
  refuseFor(!jobsOf(context).set(job, privateColumnsOf(sheet)) && i18n.t('macro.noJournal'));
  const table: TablePlan = { ...wishes, job: job.id, uses, home: home as string };
  const isDirty = leftoversOf(context).address === location.href;
  return {
    plan: { ...plan, items, table },
    progress: { ...newProgress(), table: { noted: 0, isDirty } },
  };
}

export function privateColumnsOf({ feeds }: SheetPlan): number[] {
  return feeds.filter(({ slot }) => slot.isPrivate).map(({ at }) => at);
}

/** For `macros.play` with a table. */
export function prepareFromOptions(
  context: Context,
  macros: MacroEngine,
  name: string,
  params: Record<string, unknown>,
  options: TableOptions,
): Run {
  const {
    table,
    columns = {},
    readings = {},
    fieldReadings = {},
    clears = [],
    groupBy: key,
    trial,
    onFailure = 'stop',
  } = options;
  ensureTable(table, context.i18n);
  ensure(
    ['stop', 'skip'].includes(onFailure),
    'invalid-argument',
    'onFailure is "stop" or "skip".',
  );
  const placeOfHeader = (header: string): number => {
    const at = table.columns.findIndex((each) => isSameText(each, header));
    ensure(
      at >= 0,
      'invalid-argument',
      `The table has no column "${header}". It has: ${table.columns.join(', ')}.`,
    );
    return at;
  };
  const plan = planOf(context, macros, name, params);
  const steps = flatSteps(context, plan);
  const slots = slotsOf(steps);
  const known = keptUses(steps, slots, table);
  for (const [header, wanted] of Object.entries(columns)) {
    const slot = wanted ? slotNamed(steps, slots, wanted) : undefined;
    ensure(
      slot ?? !wanted,
      'invalid-argument',
      `"${name}" has no field, parameter or text "${wanted}". It has: ${slots.map(({ label }) => label).join(', ')}.`,
    );
    known[placeOfHeader(header)] = { slot: slot?.key };
  }
  const uses = matchColumns(table, steps, known);
  const set = (header: string, more: ColumnUse): unknown =>
    Object.assign(uses[placeOfHeader(header)] as ColumnUse, more);
  for (const [header, reading] of Object.entries(readings)) set(header, { reading });
  for (const [header, fieldReading] of Object.entries(fieldReadings)) set(header, { fieldReading });
  for (const header of clears) set(header, { clears: true });
  if (key) set(key, { groups: true });
  const stray = table.columns.find(
    (_, at) =>
      !known[at] && !uses[at]?.slot && !uses[at]?.groups && table.lines.some((line) => line[at]),
  );
  const constants = new SheetPlan(steps, table, uses).constants().map(({ label }) => label);
  // It may be a misspelt header, whose field would get the recorded value in every line.
  ensure(
    stray === undefined || !constants.length,
    'invalid-argument',
    `The column "${stray}" goes nowhere, and no column goes to: ${constants.join(', ')}. In columns, give it its field, or '' to leave it out.`,
  );
  const job = {
    id: newToken(),
    at: 0,
    macro: name,
    columns: table.columns,
    lines: table.lines,
    uses,
  };
  return prepareRun(context, plan, job, { isTrial: trial, skipsFailures: onFailure === 'skip' });
}

const sheets = new WeakMap<Plan, SheetPlan>();

/** Nothing once the table has been ended, or has expired. */
export function sheetOf(context: Context, plan: Plan): SheetPlan | undefined {
  const { job: id, uses } = tablePlanOf(plan);
  const job = jobsOf(context).get(id);
  if (job && sheets.get(plan)?.table !== job)
    sheets.set(plan, new SheetPlan(flatSteps(context, plan), job, uses));
  return job && sheets.get(plan);
}

export function stepsForItem(context: Context, plan: Plan, item: number): LineStep[] {
  const items: LineItem[] = plan.items ?? [];
  if (!items[item] || items[item].follows) return [];
  const sheet = sheetOf(context, plan);
  // With no steps the line would count as done. These stop as it begins.
  if (!sheet) return flatSteps(context, plan).map((step, place) => ({ ...step, place }));
  const lines = [sheet.table.lines[lineOf(plan, item)] ?? []];
  while (items[item + lines.length]?.follows)
    lines.push(sheet.table.lines[lineOf(plan, item + lines.length)] ?? []);
  const steps = stepsForLines(sheet, lines, (params) =>
    flatSteps(context, { ...plan, params: { ...plan.params, ...params } }),
  );
  return steps.length ? steps : sheet.steps.map((step, place) => ({ ...step, place }));
}
