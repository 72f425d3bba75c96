import { typeText } from '../../../dom/typing.js';
import { isRendered } from '../../../dom/visibility.js';
import type { Context } from '../../../instance/context.js';
import { isText } from '../../../kernel/errors.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { waitFor } from '../../../kernel/wait-for.js';
import { isPrivate } from '../../../page/privacy.js';
import { asksForPassword } from '../../../page/screens/revisit.js';
import { fieldAtOf } from '../../../services/page-scans.js';
import { isEmptyWidget, shownValueOf, textsIn, type Widget } from '../../../widgets/widget.js';
import { hasValue } from '../../../widgets/write.js';
import { argsOf, isEdit, isPageStep, playsAsEdit, type MacroStep } from '../macro.js';
import { OPEN_RECORD } from '../open-step.js';
import { widgetFor } from '../run/edit-checks.js';
import { nextItem, stopOf, type Run } from '../run/progress.js';
import { readyTarget } from '../run/step-checks.js';
import { saves } from '../run/step-kinds.js';
import { Stopped } from '../run/stops.js';
import type { Turns } from '../run/turns.js';
import { kindOfField, valueFor, type CellValue } from './cell-values.js';
import { aimAtRecord } from './find-record.js';
import { LineNotes } from './line-notes.js';
import { withValue, type LineStep } from './line-steps.js';
import { errorShown } from './note-recording.js';
import { isSearchBox, listRowOf } from './slots.js';
import { lineOf, sheetOf, stepsForItem, tablePlanOf, tableProgressOf } from './table-run.js';
import { WayHome } from './way-home.js';

/** Time for a select's options, where no request was seen to bring them. */
const OPTIONS_MS = 300;
/** So many lines get every wait in full, as does one after a line that failed. */
const CAREFUL_LINES = 2;
/** How much the last line counts in the time that a line is thought to take. */
const PACE_WEIGHT = 0.2;

/** Takes a run through each line of its table. */
export class LineTurns implements Turns {
  private readonly notes: LineNotes;
  private readonly home: WayHome;
  private wasFilledHere = false;
  /** The field whose value the journal must not hand to the next page. */
  private privateTarget?: string;
  /** The step under way types into a look-up, among whose suggestions the next one chooses. */
  private isLookingUp = false;

  constructor(
    private readonly context: Context,
    private readonly run: Run,
    private readonly lifetime: Lifetime,
  ) {
    this.notes = new LineNotes(context, run);
    this.home = new WayHome(context, run, lifetime);
    lifetime.add(
      context.bus.watch('macro:progress', () => {
        this.notes.catchUp();
        this.home.listenForLeaving();
      }),
    );
    lifetime.add(
      context.hooks.add(
        'field:write',
        (isWritten, { element, value }) => isWritten || this.searchIn(element, value),
        { priority: 1 },
      ),
    );
  }

  async begin(steps: LineStep[]): Promise<string | undefined> {
    const { context, run } = this;
    const own = tableProgressOf(run);
    if (own.isPaused) {
      await waitFor(this.lifetime, Infinity, () => !own.isPaused);
      own.clock &&= { ...own.clock, item: -2 };
    }
    this.home.isLost = !sheetOf(context, run.plan);
    if (this.home.isLost) throw new Stopped('failed', context.i18n.t('table.gone'));
    this.ensureFree();
    const empty = steps.find(({ finds }) => finds && !isText(finds.cell))?.finds;
    if (empty)
      throw new Stopped('failed', context.i18n.t('table.required', { label: empty.feed.header }));
    if (!steps.some(({ fills, finds }) => fills ?? finds) && !this.hasCells())
      throw new Stopped('failed', context.i18n.t('table.emptyLine'));
    this.keepTime();
    const address = await this.home.check(steps, this.wasFilledHere);
    if (address) own.isDirty = false;
    else this.notes.begin();
    return address;
  }

  go(address: string): void {
    this.home.go(address);
  }

  async aim(step: LineStep, steps: LineStep[]): Promise<boolean> {
    const { context, run } = this;
    const { plan, progress } = run;
    const { isTrial, asksFirst } = tablePlanOf(plan);
    const sheet = sheetOf(context, plan);
    if (!sheet) throw new Stopped('failed', context.i18n.t('table.gone'));
    delete progress.turn.written?.[this.privateTarget ?? ''];
    // A search loads a page too, and a line that has only searched can start again.
    progress.turn.hasLasting = steps.slice(0, progress.step).some((each) => this.stores(each));
    const complaint =
      steps[progress.step - 1]?.commandId === OPEN_RECORD &&
      !step.followsError &&
      errorShown(context);
    // An app may answer a number that it lacks with an empty form.
    if (complaint)
      throw new Stopped('failed', context.i18n.t('macro.pageSays', { text: complaint }));
    if (this.wouldCloseSearch(step, steps[progress.step + 1])) {
      progress.step++;
      return false;
    }
    if (step.finds) {
      const recorded = sheet.steps[step.place] as MacroStep;
      progress.turn.name = await aimAtRecord(context, this.lifetime, step, recorded);
      progress.turn.step &&= { ...progress.turn.step, title: step.title };
    }
    const next =
      step.fills?.feed.slot.picks.includes(step.place + 1) && sheet.steps[step.place + 1];
    this.isLookingUp = Boolean(next && !listRowOf(next));
    if (step.fills) await this.fitValue(step, steps[progress.step - 1]);
    if (isEdit(step)) this.wasFilledHere = tableProgressOf(run).isDirty = true;
    if (isTrial && (this.stores(step) || step === steps.at(-1))) return this.endTrial(step);
    // The last press that stores is the one to show the form before. An app may also ask its server as each field is left.
    const isSave = this.stores(step) && !isEdit(step) && steps.slice(0, progress.step).some(isEdit);
    progress.isStepByStep =
      asksFirst &&
      progress.item === 0 &&
      isSave &&
      !steps.slice(progress.step + 1).some(isEdit) &&
      !this.hasAsked(steps);
    if (!this.stores(step)) return true;
    this.ensureFree();
    if (!this.notes.noteWriting(Boolean(progress.turn.name) && !step.finds))
      throw new Stopped('failed', context.i18n.t('macro.noJournal'));
    if (isSave) tableProgressOf(run).isDirty = steps.slice(progress.step + 1).some(isEdit);
    return true;
  }

  isBrisk(): boolean {
    const { item, stops } = this.run.progress;
    return item >= CAREFUL_LINES && !stops[item - 1];
  }

  goesOn(): boolean {
    const { plan, progress } = this.run;
    const { skipsFailures, isTrial } = tablePlanOf(plan);
    const stop = stopOf(this.run);
    const step = stepsForItem(this.context, plan, progress.item)[progress.step];
    if (stop?.result === 'unconfirmed' && step && !progress.turn.hasLasting && !this.stores(step))
      stop.result = 'failed';
    tableProgressOf(this.run).isDirty ||= !stop || progress.turn.hasBegun;
    if (stop?.result === 'failed' && this.hasStored()) this.notes.notePartlyDone();
    const isSkipped = stop?.result === 'failed' && (skipsFailures || isTrial);
    // With no stop, the line is done, and only the way back has failed.
    if ((stop && !isSkipped) || this.home.isLost || asksForPassword()) return false;
    if (stop) nextItem(progress);
    progress.state = 'running';
    return true;
  }

  /** An app may keep its search box open from the line before, and the press that opened it then closes it. */
  private wouldCloseSearch(step: LineStep, next: LineStep | undefined): boolean {
    const { opens, requests, screen } = step.evidence ?? {};
    if (!opens || requests || screen !== undefined || !next || !isSearchBox(next)) return false;
    const { match } = readyTarget(this.context, next, this.run.progress.turn);
    return match !== undefined && isRendered(match.element);
  }

  /** A look-up drops its suggestions when it loses the focus, so it is typed in and not left. */
  private searchIn(element: HTMLElement, value: unknown): boolean {
    if (!this.isLookingUp || !element.matches('input')) return false;
    element.focus({ preventScroll: true });
    typeText(element, String(value));
    return true;
  }

  private stores({ place }: LineStep): boolean {
    const sheet = sheetOf(this.context, this.run.plan);
    return !sheet || sheet.mayStore(sheet.steps[place] as MacroStep, sheet.steps[place - 1]);
  }

  /** Whether an earlier press of this line has been confirmed, and may have stored a part of it. */
  private hasStored(): boolean {
    const { context, run } = this;
    const sheet = sheetOf(context, run.plan);
    const before = stepsForItem(context, run.plan, run.progress.item).slice(0, run.progress.step);
    return before.some(({ place }) => {
      const step = sheet?.steps[place] as MacroStep;
      return sheet?.mayStore(step, sheet.steps[place - 1]) && saves(step) && !isEdit(step);
    });
  }

  private hasAsked(steps: LineStep[]): boolean {
    const afterEdits = steps.slice(steps.findLastIndex(isEdit) + 1, this.run.progress.step);
    return afterEdits.some((each) => this.stores(each));
  }

  private hasCells(): boolean {
    const { plan, progress } = this.run;
    const { feeds = [], table } = sheetOf(this.context, plan) ?? {};
    return feeds.some(({ at }) => isText(table?.lines[lineOf(plan, progress.item)]?.[at]));
  }

  private ensureFree(): void {
    if (this.notes.isTaken()) throw new Stopped('failed', this.context.i18n.t('table.entered'));
  }

  /** Gives the step its cell as the field wants it. */
  private async fitValue(step: LineStep, before: MacroStep | undefined): Promise<void> {
    const { context, lifetime } = this;
    const { i18n, options } = context;
    const { feed, cell, recorded } = step.fills as NonNullable<LineStep['fills']>;
    const widgetNow = (): Widget | undefined => widgetFor(context, step);
    const read = (): CellValue =>
      feed.slot.picks.length
        ? { value: cell.trim(), words: cell }
        : valueFor(cell, recorded, feed.use, widgetNow());
    if (kindOfField(recorded) !== 'text' && step.commandId !== 'page.cell')
      await waitFor(lifetime, options.macroTimeout, widgetNow);
    await waitFor(
      lifetime,
      before?.evidence?.requests ? options.macroTimeout : OPTIONS_MS,
      () => read().problem !== 'notChoice',
    );
    const found = read();
    if (found.problem)
      throw new Stopped(
        'failed',
        i18n.t(`table.${found.problem}`, { value: cell, label: feed.slot.label }),
      );
    step.args = [withValue(step, found.value)];
    const widget = widgetNow();
    if (feed.slot.isPrivate) this.privateTarget = argsOf(step).target;
    const replaces =
      widget && !isEmptyWidget(widget) && !hasValue(widget, found.value) && !playsAsEdit(step);
    // A search may lead straight to the record, with no row to name it.
    const isUpdate =
      this.run.progress.turn.name ?? sheetOf(context, this.run.plan)?.searchesBefore(step.place);
    if (replaces && isUpdate && !isPrivate(widget.element))
      this.notes.noteReplaced(feed.slot.label, textsIn(shownValueOf(widget)).join(', '));
  }

  /** Reads what the browser would say of the form, without asking it, which the page would hear. */
  private endTrial(step: LineStep): false {
    const { context, run } = this;
    const pressed = isPageStep(step.commandId)
      ? readyTarget(context, step, run.progress.turn).match?.element
      : undefined;
    const controls = [
      ...((pressed as HTMLButtonElement | undefined)?.form?.elements ?? []),
    ] as HTMLInputElement[];
    const invalid = controls.find(
      (each) => each.willValidate && !each.validity.valid && isRendered(each),
    );
    if (invalid)
      throw new Stopped(
        'failed',
        `${fieldAtOf(context)(invalid)?.label ?? invalid.name}: ${invalid.validationMessage}`,
      );
    nextItem(run.progress);
    return false;
  }

  private keepTime(): void {
    const { item } = this.run.progress;
    const own = tableProgressOf(this.run);
    const { item: last = -2, at = 0, ms } = own.clock ?? {};
    if (last === item) return;
    const took = (Date.now() - at) / (item - last);
    // The first line waits for the user, and one that has stopped the run may have too.
    const pace = last <= 0 ? ms : ms ? ms + PACE_WEIGHT * (Math.min(took, 3 * ms) - ms) : took;
    own.clock = { item, at: Date.now(), ms: pace };
  }
}
