import type { ComponentChild } from 'preact';
import type { Plugin } from '../../../instance/plugin.js';
import type { Dispose, Lifetime } from '../../../kernel/lifetime.js';
import { addBuiltIns } from '../../../services/built-in.js';
import { withPart } from '../../../services/load-part.js';
import type { NoticeAction } from '../../../ui/notices.js';
import { engineOf } from '../engine-of.js';
import { MACRO_COMMAND } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import { macrosTexts } from '../messages.js';
import type { Plan, PlannedStep } from '../run/plan.js';
import type { Player } from '../run/player.js';
import type { Run } from '../run/progress.js';
import { reportAsCsv } from '../run/report-csv.js';
import type { Tables } from '../run/tables.js';
import type { Turns } from '../run/turns.js';
import { showFirstLine } from './first-line.js';
import { jobsOf } from './jobs.js';
import { LineTurns } from './line-turns.js';
import { tableTexts } from './messages.js';
import { noteRecordings } from './note-recording.js';
import { readTable } from './read-table.js';
import { resultRows, resultsAsCsv } from './results.js';
import { prepareFromOptions, stepsForItem, tablePlanOf, tableProgressOf } from './table-run.js';
import { reportTable, tableStatus } from './table-status.js';
import { watchLeftovers } from './leftovers.js';

declare module '../../../kernel/options.js' {
  interface Options {
    macroTables: boolean;
  }
}

declare module '../run/tables.js' {
  interface Tables {
    prepare(name: string, params: Record<string, unknown>, options: TableOptions): Run;
    stepsFor(plan: Plan, item: number): PlannedStep[];
    turnsFor(run: Run, lifetime: Lifetime): Turns;
    status(player: Player): ComponentChild;
    report(run: Run, waysOn: NoticeAction[]): Dispose;
    asCsv(run: Run): string;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, macrosTexts, tableTexts);
const ICON = 'M4 5h16v14H4zM4 10h16M10 5v14';

/** Runs a macro for each line of a pasted table. It comes after `macros`. */
export const macroTables: Plugin<'macroTables', void> = {
  name: 'macroTables',
  messages: texts,
  install(context, lifetime) {
    const macros = (): MacroEngine => engineOf(context) as MacroEngine;
    const tables: Tables = {
      read: (source) => readTable(source, context.i18n),
      prepare: (name, params, options) =>
        prepareFromOptions(context, macros(), name, params, options),
      stepsFor: (plan, item) => stepsForItem(context, plan, item),
      turnsFor: (run, life) => new LineTurns(context, run, life),
      status: (player) => tableStatus(context, macros(), player),
      report: (run, waysOn) => reportTable(context, macros(), run, waysOn),
      asCsv(run) {
        const job = jobsOf(context).get(tablePlanOf(run.plan).job);
        const lines = run.plan.items?.map(({ id }) => Number(id) - 1);
        return job
          ? resultsAsCsv(context, resultRows(context, job, lines))
          : reportAsCsv(context, run);
      },
    };
    context.services.set('tables', tables);
    lifetime.add(() => context.services.delete('tables'));
  },
  start(context, lifetime) {
    const macros = engineOf(context);
    if (!macros || !context.options.macros) return;
    jobsOf(context).dropExpired();
    watchLeftovers(context, lifetime);
    noteRecordings(context, lifetime, macros);
    showFirstLine(context, lifetime, macros);
    const open = (name?: string): unknown =>
      withPart(
        context,
        () => import('./table-dialog.js'),
        ({ showTable }) => showTable(context, macros, name),
      );
    const common = { icon: ICON, transient: true };
    const isTableRunning = (): unknown => macros.player?.run.plan.table;
    addBuiltIns(context, lifetime, 'category.macros', [
      {
        id: 'macros.playForTable',
        ...common,
        keywords: 'spreadsheet excel csv import paste',
        when: () => !macros.isPlaying() && !macros.isRecording(),
        execute: (given?: { name?: string }) => open(given?.name),
      },
      {
        id: 'macros.pauseTable',
        ...common,
        when: isTableRunning,
        execute() {
          const own = tableProgressOf((macros.player as Player).run);
          own.isPaused = !own.isPaused;
          context.bus.emit('macro:progress');
        },
      },
    ]);
    lifetime.add(
      context.hooks.add('palette:actions', (actions, { command: { id, title } }) => {
        const forTable = {
          id: 'macros.playForTable',
          title: context.i18n.t('title.macros.playForTable'),
          ...common,
          execute: () => open(title),
        };
        return id.startsWith(MACRO_COMMAND) ? [...actions, forTable] : actions;
      }),
    );
  },
};
