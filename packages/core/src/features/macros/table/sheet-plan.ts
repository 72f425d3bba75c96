import type { Context } from '../../../instance/context.js';
import { groupBy } from '../../../kernel/values.js';
import { holdsWords } from '../../../page/ids/id.js';
import { writes } from '../../../page/outcomes/evidence.js';
import { numberInAddress } from '../../../page/records/in-address.js';
import { says } from '../../../signs/table.js';
import {
  argsOf,
  isEdit,
  isPageStep,
  isPress,
  MANUAL,
  parametersOf,
  type MacroStep,
} from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { stepsFor, type Plan, type PlannedStep } from '../run/plan.js';
import { mayLast, saves } from '../run/step-kinds.js';
import type { Reading, Table } from '../run/tables.js';
import { labelOf } from '../step-field.js';
import { fieldReadingOf, kindOfField, readingOf } from './cell-values.js';
import type { ColumnUse } from './matching.js';
import { withPassedFields } from './passed-fields.js';
import {
  sendsSearch,
  resultAfter,
  choiceOf,
  isSearchBox,
  listRowOf,
  slotByKey,
  slotsOf,
  typedIn,
  type Slot,
} from './slots.js';

/** A column that goes into the macro. */
export interface Feed {
  at: number;
  header: string;
  slot: Slot;
  use: ColumnUse;
  /** The first step that puts it into a field. */
  step?: MacroStep;
}

/** What only the user can say of a column. */
export interface Question {
  feed: Feed;
  about: 'reading' | 'fieldReading';
  example: string;
  answers: Reading[];
}

/** A macro's steps with those of the macros that it calls. A parameter with no value stands as it is written. */
export function flatSteps(
  context: Context,
  { name, macros, params }: Pick<Plan, 'name' | 'macros' | 'params'>,
): PlannedStep[] {
  const open = macros.flatMap(({ steps }) => parametersOf(steps)).map((each) => [each, `$${each}`]);
  const plan = { name, macros, params: { ...Object.fromEntries(open), ...params } };
  return withPassedFields(context, stepsFor(plan, { item: 0, turn: {} }, context));
}

/** How a table's columns go into a macro. */
export class SheetPlan {
  readonly slots: Slot[];
  readonly feeds: Feed[];

  constructor(
    readonly steps: PlannedStep[],
    readonly table: Table,
    readonly uses: ColumnUse[],
  ) {
    this.slots = slotsOf(steps);
    this.feeds = uses.flatMap((use, at) => {
      const slot = slotByKey(steps, this.slots, use.slot);
      const step = steps[slot?.edits[0] ?? -1];
      return slot ? { at, header: table.columns[at] ?? '', slot, use, step } : [];
    });
  }

  /** With the readings that the cells and the recording tell, and what is left to ask. */
  settled(): { uses: ColumnUse[]; questions: Question[] } {
    const uses = this.uses.map((use) => ({ ...use }));
    const questions: Question[] = [];
    for (const feed of this.feeds) {
      const { at, step, slot } = feed;
      // A key is searched for as it is written.
      if (!step || slot.picks.length) continue;
      const [kind, use] = [kindOfField(step), uses[at] as ColumnUse];
      const cells = this.table.lines.map((line) => line[at] ?? '');
      const answers: Reading[] =
        kind === 'date' ? ['day-first', 'month-first'] : ['decimal-point', 'decimal-comma'];
      for (const [about, told] of [
        ['reading', readingOf(kind, cells)],
        ['fieldReading', fieldReadingOf(step)],
      ] as const) {
        if (told !== 'open') use[about] = told;
        else {
          const example =
            about === 'reading'
              ? (cells.find((cell) => readingOf(kind, [cell]) === 'open') ??
                cells.find((cell) => /\d[.,/]\d/.test(cell)))
              : typedIn(step);
          if (!answers.includes(use[about] as Reading)) use[about] = undefined;
          questions.push({ feed, about, example: example ?? '', answers });
        }
      }
    }
    return { uses, questions };
  }

  /** The steps that add one detail line: the last press that opens fields after others were filled, and what is done in those. */
  details(): { from: number; to: number } | undefined {
    const { steps } = this;
    const from = steps.findLastIndex(
      (step, at) =>
        isPress(step) &&
        (argsOf(step).adds ?? step.evidence?.opens) &&
        steps.slice(0, at).some(isEdit) &&
        steps
          .slice(at + 1, at + 2)
          .some((next) => isPageStep(next.commandId) && (isEdit(next) || argsOf(next).added)),
    );
    const { adds, where } = from < 0 ? ({} as PageTarget) : argsOf(steps[from] as MacroStep);
    const isPart = (step: MacroStep, at: number): unknown => {
      if (!isPageStep(step.commandId)) return false;
      const args = argsOf(step);
      const isPick = this.slots.some(({ picks }) => picks.includes(at));
      return (
        isPick ||
        (adds
          ? args.added?.by === adds
          : args.where?.inDialog
            ? !where?.inDialog || isEdit(step)
            : isEdit(step) && !argsOf(steps[from + 1] as MacroStep).where?.inDialog)
      );
    };
    const to = steps.findIndex((step, at) => at > from && !isPart(step, at));
    return from < 0 ? undefined : { from, to: to < 0 ? steps.length : to };
  }

  /** The places of the lines of each record, in the order of their first. A line with no key goes with the one above it. */
  records(): number[][] {
    const at = this.uses.findIndex(({ groups }) => groups);
    const places = this.table.lines.map((_, line) => line);
    if (at < 0 || !this.details()) return places.map((line) => [line]);
    let key = '';
    return [
      ...groupBy(places, (line) => (key = this.table.lines[line]?.[at]?.trim() || key)).values(),
    ];
  }

  /** The fields and the chosen rows that no column goes to. Each line gives them what was recorded. */
  constants(): Slot[] {
    const placesOf = ({ edits, picks }: Slot): number[] => [...edits, ...picks];
    const fed = this.feeds.flatMap(({ slot }) => placesOf(slot));
    return this.slots.filter((slot) => {
      const [first = -1] = placesOf(slot);
      return (
        slot.recorded.length && first >= 0 && !this.steps[first]?.isPassed && !fed.includes(first)
      );
    });
  }

  /** Whether a column has gone into a search by the time of that step. */
  searchesBefore(place: number): boolean {
    return this.feeds.some(({ step, slot }) => step?.isSearch && (slot.edits[0] as number) < place);
  }

  /** The headers of the columns that have cells, and go nowhere. */
  leftOut(): string[] {
    return this.table.columns.filter(
      (_, at) =>
        !this.feeds.some((feed) => feed.at === at) &&
        !this.uses[at]?.groups &&
        this.table.lines.some((line) => line[at]?.trim()),
    );
  }

  isDetail({ slot }: Feed): boolean {
    const { from = 0, to = 0 } = this.details() ?? {};
    return slot.edits.some((at) => at >= from && at < to);
  }

  /** What keeps it from running at all, in the user's words. */
  obstacle({ i18n }: Context): string | undefined {
    const { feeds, steps, slots } = this;
    const isFed = (at: number): boolean =>
      feeds.some(({ slot }) => [...slot.edits, ...slot.mentions, ...slot.picks].includes(at));
    if (!feeds.length) return i18n.t('table.noneMatched');
    const doubled = feeds.find((feed) =>
      feeds.some((other) => other !== feed && other.slot.key === feed.slot.key),
    );
    if (doubled) return i18n.t('table.twice', { label: doubled.slot.label });
    const open = slots.find(
      ({ parameter }) => parameter && !feeds.some(({ slot }) => slot.parameter === parameter),
    );
    if (open) return i18n.t('table.needsColumn', { label: open.label });
    // Before any cell has gone in, a row can only be the record that is changed.
    const fixed = steps.find(
      (step, at) => listRowOf(step) && !steps.slice(0, at + 1).some((_, each) => isFed(each)),
    );
    const name = fixed && (listRowOf(fixed)?.text || choiceOf(fixed));
    if (fixed) return i18n.t('table.sameRecord', { name: name ?? '' });
    const kept = steps.find((step, at) => !isFed(at) && this.choosesRecord(step, at));
    if (kept)
      return i18n.t('table.sameRecord', { name: isPress(kept) ? choiceOf(kept) : kept.title });
    const start = numberInAddress(steps[0]?.startsAt ?? '');
    const findsRecord =
      feeds.some(({ slot }) => slot.finds.length) || this.searchesBefore(steps.length);
    if (start && !findsRecord && this.leftOutKeyIn(start))
      return i18n.t('table.sameRecord', { name: start });
    if (this.uses.some(({ groups }) => groups) && !this.details()) return i18n.t('table.noDetails');
    return undefined;
  }

  /** Whether it leads to a record that the lines name in a column which goes elsewhere, or nowhere. */
  private choosesRecord(step: MacroStep, at: number): boolean {
    const isResult = this.feeds.some(({ slot }) =>
      slot.edits.some((from) => resultAfter(this.steps, from) === at),
    );
    if (isResult && step.evidence?.screen !== undefined) return true;
    const leads = isPageStep(step.commandId)
      ? isPress(step) && step.evidence?.screen !== undefined
      : step.commandId !== MANUAL;
    return leads && this.leftOutKeyIn(isPress(step) ? choiceOf(step) : step.title);
  }

  /** Whether a text holds a cell of a column that is left out, and that has other cells too. */
  private leftOutKeyIn(text: string): boolean {
    return this.table.columns.some((_, at) => {
      if (this.feeds.some((feed) => feed.at === at) || this.uses[at]?.groups) return false;
      const cells = new Set(this.table.lines.map((line) => line[at]?.trim() ?? '').filter(Boolean));
      return cells.size > 1 && [...cells].some((cell) => holdsWords(text, cell));
    });
  }

  /** Whether a step may store something. Sending a search does not, nor does opening a form. */
  mayStore(step: MacroStep, before: MacroStep | undefined): boolean {
    if (step.commandId === MANUAL)
      return !this.slots.some(({ isPrivate, label }) => isPrivate && label === labelOf(step));
    if (!isPageStep(step.commandId) || step.commandId === 'page.cell') return mayLast(step);
    const requests = step.evidence?.requests?.filter(({ call = '' }) => !says('readingCall', call));
    const evidence = step.evidence && { ...step.evidence, requests };
    if (isEdit(step))
      return !isSearchBox(step) && !step.savesNothing && Boolean(evidence && writes(evidence));
    const isSearch = before && isSearchBox(before) && sendsSearch(step);
    if (isSearch && evidence?.answer === undefined) return false;
    const isLookUp =
      !listRowOf(step) &&
      this.slots.some(({ picks }) => picks.some((at) => this.steps[at] === step));
    return evidence && (isLookUp || argsOf(step).adds)
      ? writes(evidence)
      : mayLast({ ...step, evidence });
  }

  /** The edits that made a request which may store, in a form that has a save of its own. Only the user can say that they do not. */
  doubtfulEdits(): PlannedStep[] {
    const { steps } = this;
    const save = steps.findLastIndex((step) => isPress(step) && saves(step));
    return steps.filter(
      (step, at) =>
        at < save &&
        isEdit(step) &&
        step.commandId !== 'page.cell' &&
        this.mayStore({ ...step, savesNothing: false }, undefined),
    );
  }

  /** Nothing where a trial can be made. */
  whyNoTrial({ i18n }: Context): string | undefined {
    const step = this.steps.find((each, at) => this.mayStore(each, this.steps[at - 1]));
    const isTooEarly =
      step && (isEdit(step) || !this.steps.slice(0, this.steps.indexOf(step)).some(isEdit));
    return isTooEarly ? i18n.t('table.noTrial', { title: step.title }) : undefined;
  }
}
