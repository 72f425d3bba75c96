import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import type { Dispose } from '../../../kernel/lifetime.js';
import type { MessageKey } from '../../../locales/en.js';
import type { NoticeAction } from '../../../ui/notices.js';
import { StatusBar } from '../../../ui/status-bar.js';
import type { MacroEngine } from '../macro-engine.js';
import type { Player } from '../run/player.js';
import { isOver, reportOf, stopOf, type Run } from '../run/progress.js';
import { jobsOf } from './jobs.js';
import { LineNotes } from './line-notes.js';
import { tablePlanOf, tableProgressOf } from './table-run.js';

const MINUTE_MS = 60_000;
const MOST_NAMED = 3;

/** The line that a run is at, the time left, and the way to pause it. */
export function tableStatus(
  context: Context,
  macros: MacroEngine,
  { run, waitsFor }: Player,
): ComponentChild {
  const { commands, i18n } = context;
  const { plan, progress } = run;
  const own = tableProgressOf(run);
  const total = plan.items?.length ?? 0;
  const stop = { title: i18n.t('macro.stop'), run: () => macros.cancel() };
  if (waitsFor) {
    const goOn = { title: i18n.t('table.saveAndGoOn'), run: () => macros.proceed() };
    return (
      <StatusBar part="playback paused" text={i18n.t('table.checkFirst')} actions={[goOn, stop]} />
    );
  }

  const minutes = Math.ceil(((own.clock?.ms ?? 0) * (total - progress.item)) / MINUTE_MS);
  const words = { name: plan.name, number: Math.min(progress.item + 1, total), total };
  return (
    <StatusBar
      part="playback"
      text={i18n.t(plan.table?.isTrial ? 'table.trying' : 'table.entering', words)}
      detail={
        own.isPaused
          ? i18n.t('table.paused')
          : minutes
            ? i18n.t('table.timeLeft', { minutes })
            : undefined
      }
      actions={[
        {
          title: i18n.t(own.isPaused ? 'macro.goOn' : 'table.pause'),
          run: () => commands.run('macros.pauseTable', 'notice'),
        },
        stop,
      ]}
    />
  );
}

/** Says how a run has ended, and leads to each line's result. */
export function reportTable(
  context: Context,
  macros: MacroEngine,
  run: Run,
  waysOn: NoticeAction[],
): Dispose {
  const { commands, i18n, ui } = context;
  const { isTrial, job } = tablePlanOf(run.plan);
  if (!jobsOf(context).get(job)) return () => {};
  new LineNotes(context, run).catchUp(true);
  const { done, failed, unconfirmed, notReached } = reportOf(run);
  const passed = isTrial
    ? Math.min(run.progress.item, run.plan.items?.length ?? 0) - failed.length
    : 0;
  const counts: [MessageKey, number][] = [
    ['table.passed', Math.max(passed, 0)],
    ['macro.rowsDone', done.length],
    ['macro.rowsUnconfirmed', unconfirmed.length],
    ['macro.rowsFailed', failed.length],
    ['macro.rowsNotReached', notReached.length - Math.max(passed, 0)],
  ];
  const stopped = [...unconfirmed, ...failed];
  const sentences = [
    ...counts.flatMap(([key, count]) => (count ? `${i18n.t(key, { count })}.` : [])),
    isTrial && i18n.t('table.nothingSaved'),
    ...stopped
      .slice(0, MOST_NAMED)
      .map(({ row, reason }) => i18n.t('table.ofLine', { line: row, text: reason })),
    stopOf(run)?.result === 'unconfirmed' && i18n.t('macro.wasItSaved'),
  ];
  const show = {
    title: i18n.t('table.showResults'),
    run: () => commands.run('macros.playForTable', 'notice'),
  };
  return ui.notify(sentences.filter(Boolean).join(' '), {
    key: 'macro-report',
    kind: stopped.length || !isOver(run) ? 'error' : 'info',
    stays: true,
    actions: [...waysOn, show],
    onClose: () => macros.putAside(run),
  });
}
