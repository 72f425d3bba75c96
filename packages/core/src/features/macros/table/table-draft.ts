import type { Context } from '../../../instance/context.js';
import type { Macro } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import type { Plan, PlannedStep } from '../run/plan.js';
import type { Run } from '../run/progress.js';
import { valueFor } from './cell-values.js';
import { checkLines } from './check-lines.js';
import { jobsOf, mayBeEntered, type Job, type LineNote } from './jobs.js';
import { keptUses, matchColumns, withMatching, type ColumnUse } from './matching.js';
import { flatSteps, SheetPlan, type Question } from './sheet-plan.js';
import { slotsOf } from './slots.js';
import { homeOf, planOf, prepareRun, privateColumnsOf } from './table-run.js';

export type LineState = 'ready' | 'marked' | 'done' | 'failed' | 'unconfirmed';

/** A table as the dialog has it: with its macro, what is wrong with each line, and what became of it. */
export class TableDraft {
  sheet?: SheetPlan;
  questions: Question[] = [];
  problems: (string | undefined)[] = [];
  notes: LineNote[] = [];
  skipsFailures = false;
  takesMarked = false;
  private plan?: Plan;
  private readonly entered: Set<string>;

  constructor(
    private readonly context: Context,
    private readonly macros: MacroEngine,
    readonly job: Job,
  ) {
    this.entered = jobsOf(context).enteredBefore(job);
    this.chooseMacro(job.macro, job.uses.length ? job.uses : undefined);
  }

  chooseMacro(name: string | undefined, uses?: ColumnUse[]): void {
    const { context, macros, job } = this;
    job.macro = name && macros.get(name) ? name : undefined;
    this.plan = job.macro ? planOf(context, macros, job.macro, {}) : undefined;
    const steps = this.plan ? flatSteps(context, this.plan) : [];
    const slots = slotsOf(steps);
    job.uses = uses ?? matchColumns(job, steps, keptUses(steps, slots, job));
    this.check();
  }

  /** A slot takes one column, and one column groups. */
  changeUse(at: number, change: ColumnUse): void {
    this.job.uses = this.job.uses.map((use, other) => {
      if (other === at) return { ...use, ...change };
      return {
        ...use,
        slot: change.slot && use.slot === change.slot ? undefined : use.slot,
        groups: 'groups' in change ? undefined : use.groups,
      };
    });
    this.check();
  }

  /** The user's word that the request which an edit makes stores nothing. It is kept with the macro. */
  setSavesNothing({ number }: PlannedStep, savesNothing: boolean): void {
    const { macros, job } = this;
    const macro = macros.get(job.macro ?? '') as Macro;
    const steps = macro.steps.map((step, at) =>
      at === number - 1 ? { ...step, savesNothing } : step,
    );
    macros.save({ ...macro, steps });
    this.chooseMacro(macro.name, job.uses);
  }

  correct(line: number, cells: string[]): void {
    this.job.lines = this.job.lines.map((old, at) => (at === line ? cells : old));
    this.settle(line, undefined);
  }

  /** The user's word on a line, and so on all of its record. */
  settle(line: number, result: LineNote['result']): void {
    const jobs = jobsOf(this.context);
    const record = this.sheet?.records().find((lines) => lines.includes(line)) ?? [line];
    if (jobs.get(this.job.id)) {
      jobs.set(this.job, this.sheet && privateColumnsOf(this.sheet));
      for (const each of record)
        jobs.addNote(this.job.id, each, { result, reason: undefined, run: undefined });
    }
    this.check();
  }

  stateOf(line: number): LineState {
    return this.notes[line]?.result ?? (this.problems[line] ? 'marked' : 'ready');
  }

  /** What the field of a column will be given. */
  wordsFor(line: number, at: number): string {
    const cell = this.job.lines[line]?.[at] ?? '';
    const { step, use, slot } = this.sheet?.feeds.find((feed) => feed.at === at) ?? {};
    if (slot?.isPrivate) return cell && '…';
    const found = step && use && !slot?.picks.length ? valueFor(cell, step, use) : undefined;
    return found && !found.problem ? found.words : cell;
  }

  /** What keeps it from running. */
  obstacle(): string | undefined {
    const { context, sheet } = this;
    if (!sheet) return undefined;
    const isOpen = this.questions.some(({ feed, about }) => !sheet.uses[feed.at]?.[about]);
    return (
      sheet.obstacle(context) ??
      (isOpen
        ? context.i18n.t('table.answerFirst')
        : homeOf(context, sheet.steps)
          ? undefined
          : context.i18n.t('table.notAtStart'))
    );
  }

  /** How many lines a run would enter. */
  countToEnter(): number {
    return (this.sheet?.records() ?? []).filter((lines) => this.takes(lines)).flat().length;
  }

  prepare(isTrial: boolean): Run {
    const { context, macros, job, plan, skipsFailures } = this;
    const takes = (lines: number[]): boolean => this.takes(lines);
    const asksFirst = !isTrial && !this.notes.some(({ result, run }) => result === 'done' && run);
    const run = prepareRun(context, plan as Plan, job, {
      isTrial,
      skipsFailures,
      asksFirst,
      takes,
    });
    macros.save(withMatching(macros.get(run.plan.name) as Macro, job, job.uses));
    return run;
  }

  /** A line that failed half-way waits for the user, as a marked one does. */
  private takes(lines: number[]): boolean {
    return lines.every((line) => {
      const note = this.notes[line] ?? {};
      const isDoubtful = this.problems[line] ?? (note.isPartlyDone && note.result === 'failed');
      return !mayBeEntered(note) && (this.takesMarked || !isDoubtful);
    });
  }

  private check(): void {
    const { context, job, plan } = this;
    const steps = plan ? flatSteps(context, plan) : [];
    const { uses, questions } = new SheetPlan(steps, job, job.uses).settled();
    this.sheet = plan && new SheetPlan(steps, job, uses);
    this.questions = questions;
    this.problems = this.sheet ? checkLines(context, this.sheet, this.entered) : [];
    this.notes = jobsOf(context).notesOf(job);
  }
}
