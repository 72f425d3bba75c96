import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { ensure, messageOf } from '../../../kernel/errors.js';
import { groupBy } from '../../../kernel/values.js';
import type { MessageKey } from '../../../locales/en.js';
import { downloadCsv } from '../../../page/files.js';
import { copyText } from '../../../ui/copy-text.js';
import { openSheet, type Sheet } from '../../../ui/sheet.js';
import type { MacroEngine } from '../macro-engine.js';
import { newToken } from '../run/progress.js';
import type { Table } from '../run/tables.js';
import { jobsOf, type Job } from './jobs.js';
import { LineNotes } from './line-notes.js';
import { keptUses, matchColumns } from './matching.js';
import { askForTable } from './paste-dialog.js';
import { resultRows, resultsAsCsv, resultsToPaste } from './results.js';
import { slotsOf } from './slots.js';
import {
  ask,
  constantsNote,
  leftOutNote,
  macroChooser,
  runChoices,
  tick,
  type DraftView,
} from './table-choices.js';
import { TableDraft, type LineState } from './table-draft.js';
import { TableLines } from './table-lines.js';
import { canStartHere, tablePlanOf } from './table-run.js';
import { TABLE_STYLES } from './table-styles.js';

const PAGE = 25;
const STATES = {
  ready: 'table.countReady',
  marked: 'table.countMarked',
  done: 'macro.rowsDone',
  unconfirmed: 'macro.rowsUnconfirmed',
  failed: 'macro.rowsFailed',
} as const;

/** Shows the table that is being entered, or else asks for one. `name` is the macro to take. */
export function showTable(context: Context, macros: MacroEngine, name?: string): void {
  const last = macros.lastRunOverRows();
  if (last?.plan.table) new LineNotes(context, last).catchUp(true);
  const [job] = jobsOf(context).list();
  if (job) new TableDialog(context, macros, { ...job });
  else startAnew(context, macros, name);
}

function startAnew(context: Context, macros: MacroEngine, name?: string): void {
  askForTable(context, (table) => {
    const macro = name ?? likeliestMacro(context, macros, table);
    new TableDialog(context, macros, { ...table, id: newToken(), at: 0, macro, uses: [] });
  });
}

/** The one macro that takes most of the columns. */
function likeliestMacro(context: Context, macros: MacroEngine, table: Table): string | undefined {
  const sample = { ...table, lines: table.lines.slice(0, PAGE) };
  const [best, next] = macros
    .list()
    .map(({ name, steps }) => {
      const slots = slotsOf(steps);
      const uses = matchColumns(sample, steps, keptUses(steps, slots, sample));
      return {
        name,
        count: uses.filter(({ slot }) => slot).length + Number(canStartHere(context, steps)) / 2,
      };
    })
    .sort((a, b) => b.count - a.count);
  return best && best.count >= 1 && best.count !== next?.count ? best.name : undefined;
}

class TableDialog {
  private readonly draft: TableDraft;
  private readonly sheet: Sheet;
  private page = 0;
  private onlyOpen = false;
  private editing?: number;
  private newName = '';
  private problem = '';

  constructor(
    private readonly context: Context,
    private readonly macros: MacroEngine,
    job: Job,
  ) {
    this.draft = new TableDraft(context, macros, job);
    context.ui.addStyles(TABLE_STYLES);
    this.sheet = openSheet(
      context,
      context.i18n.t('title.macros.playForTable'),
      () => this.body(),
      () => this.buttons(),
    );
    if (this.draft.countToEnter() && !this.draft.obstacle()) this.focus('.primary');
  }

  private body(): ComponentChild {
    const { context, draft, editing } = this;
    const { i18n } = context;
    const view: DraftView = { context, draft, change: (task) => this.change(task) };
    const all = draft.job.lines.map((_, line) => line);
    const byState = groupBy(all, (line) => draft.stateOf(line));
    const shown = this.onlyOpen
      ? all.filter((line) => !['ready', 'done'].includes(draft.stateOf(line)))
      : all;
    const last = Math.max(0, Math.ceil(shown.length / PAGE) - 1);
    const page = Math.min(this.page, last);
    const counts = Object.entries(STATES).flatMap(([state, key]) => {
      const count = byState.get(state as LineState)?.length;
      return count ? i18n.t(key, { count }) : [];
    });
    const turn = (to: number, title: MessageKey): ComponentChild => (
      <button
        aria-disabled={to < 0 || to > last}
        onClick={() => this.change(() => (this.page = Math.max(0, Math.min(to, last))))}
      >
        {i18n.t(title)}
      </button>
    );
    return (
      <>
        <div class="line">
          {macroChooser(view, this.macros, (name) => (this.newName = name))}
          {draft.sheet && runChoices(view)}
        </div>
        {draft.questions.map((question) => ask(view, question))}
        <TableLines
          {...view}
          lines={shown.slice(page * PAGE, (page + 1) * PAGE)}
          editing={editing}
          edit={(line) => this.edit(line)}
        />
        <div class="line">
          <span class="grow" role="status">
            {counts.join(' · ')}
          </span>
          {(this.onlyOpen ||
            shown.some((line) => !['ready', 'done'].includes(draft.stateOf(line)))) &&
            tick(view, i18n.t('table.onlyOpen'), this.onlyOpen, (is) => (this.onlyOpen = is))}
          {(byState.has('marked') || draft.notes.some(({ isPartlyDone }) => isPartlyDone)) &&
            tick(
              view,
              i18n.t('table.takeMarked'),
              draft.takesMarked,
              (is) => (draft.takesMarked = is),
            )}
          {last > 0 && (
            <span>
              {turn(page - 1, 'table.earlier')} {page + 1}/{last + 1}{' '}
              {turn(page + 1, 'table.later')}
            </span>
          )}
        </div>
        {constantsNote(view)}
        {leftOutNote(view)}
        <p class="problem" role="alert">
          {this.problem || draft.obstacle()}
        </p>
      </>
    );
  }

  private buttons(): ComponentChild {
    const { context, draft } = this;
    const { i18n } = context;
    const count = draft.countToEnter();
    const button = (
      title: string,
      act: () => unknown,
      isPrimary = false,
      isOff = false,
    ): ComponentChild => (
      <button
        class={isPrimary && !isOff ? 'primary' : undefined}
        aria-disabled={isOff}
        onClick={() => this.change(act)}
      >
        {title}
      </button>
    );
    const rows = (): string[][] => resultRows(context, draft.job);
    const words = { title: i18n.t('table.copy'), copied: i18n.t('table.copied') };
    const isOff = !count || Boolean(draft.obstacle());
    return (
      <>
        {button(i18n.t('table.end'), () => this.end())}
        {draft.notes.some(({ result }) => result) && [
          button(words.title, () => copyText(context, resultsToPaste(rows(), draft.job), words)),
          button(i18n.t('macro.saveCsv'), () =>
            downloadCsv(draft.job.macro ?? '', resultsAsCsv(context, rows())),
          ),
        ]}
        {draft.sheet
          ? [
              button(i18n.t('table.trial'), () => this.start(true), false, isOff),
              button(i18n.t('table.enter', { count }), () => this.start(false), true, isOff),
            ]
          : button(i18n.t('table.record'), () => this.record(), true)}
      </>
    );
  }

  private change(task: () => unknown): void {
    this.problem = '';
    try {
      task();
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.sheet.redraw();
    if (this.sheet.element.isConnected && !this.sheet.panel.matches(':focus-within'))
      this.focus('.cells');
  }

  private edit(line?: number): void {
    const before = this.editing;
    this.change(() => (this.editing = line));
    this.focus(line === undefined ? `[data-line="${before}"] ~ tr button` : '.cells textarea');
  }

  private focus(selector: string): void {
    this.sheet.panel.querySelector<HTMLElement>(selector)?.focus();
  }

  private start(isTrial: boolean): void {
    const { context, macros } = this;
    const run = this.draft.prepare(isTrial);
    const command = { id: 'macros.playForTable', title: run.plan.name };
    this.sheet.close();
    macros.run(run).catch((error: unknown) => context.commands.reportFailure(command, error));
  }

  private record(): void {
    const { context, macros, newName } = this;
    const { i18n } = context;
    ensure(newName, 'invalid-argument', i18n.t('macro.needsName'));
    ensure(!macros.get(newName), 'macro-exists', i18n.t('macro.nameTaken'));
    const isStored = jobsOf(context).set({
      ...this.draft.job,
      macro: newName,
      uses: [],
      isRecording: true,
    });
    ensure(isStored, 'storage-write-failed', i18n.t('macro.noJournal'));
    this.sheet.close();
    macros.startRecording(newName);
  }

  private end(): void {
    const { context, macros, draft } = this;
    const last = macros.lastRunOverRows();
    if (last?.plan.table && tablePlanOf(last.plan).job === draft.job.id) {
      // With no items, the journal holds nothing of the table, and there is nothing to go on with.
      const ended = {
        plan: { ...last.plan, items: [] },
        progress: { ...last.progress, stops: {}, turn: {}, state: 'stopped' as const },
      };
      macros.putAside(ended);
    }
    jobsOf(context).end(draft.job);
    this.sheet.close();
    context.ui.notify(context.i18n.t('table.ended'), { key: 'macro-report' });
    startAnew(context, macros, draft.job.macro);
  }
}
