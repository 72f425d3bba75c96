import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { Lifetime, type Dispose } from '../../../kernel/lifetime.js';
import type { MessageKey } from '../../../locales/en.js';
import { addBuiltIns } from '../../../services/built-in.js';
import type { NoticeAction } from '../../../ui/notices.js';
import { openSheet } from '../../../ui/sheet.js';
import { MacroEngine } from '../macro-engine.js';
import type { RunReport } from './last-run.js';

const MOST_NAMED = 8;

/** Says how a run over rows ended, and offers to go on from where it stopped. */
export function showReports(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, i18n, ui } = context;
  const canGoOn = (): boolean => !macros.isPlaying() && macros.lastRun.canGoOn();
  const partsOf = ({ done, failed, notReached }: RunReport): { title: string; rows: string[] }[] =>
    [
      { title: i18n.t('macro.rowsDone', { count: done.length }), rows: done.map(String) },
      {
        title: i18n.t('macro.rowsFailed', { count: failed.length }),
        rows: failed.map(({ row, reason }) => `${row} (${reason})`),
      },
      {
        title: i18n.t('macro.rowsNotReached', { count: notReached.length }),
        rows: notReached.map(String),
      },
    ].filter(({ rows }) => rows.length);
  const action = (
    id: 'macros.resume' | 'macros.skipRow' | 'macros.report',
    title: MessageKey,
  ): NoticeAction => ({
    title: i18n.t(title),
    run: () => commands.run(id, 'notice'),
  });
  const waysOn = (): NoticeAction[] =>
    canGoOn()
      ? [action('macros.resume', 'macro.goOn'), action('macros.skipRow', 'macro.skipRow')]
      : [];

  let dismiss: Dispose | undefined;
  const tell = (report: RunReport): void => {
    const brief = (rows: string[]): string =>
      [...rows.slice(0, MOST_NAMED), ...(rows.length > MOST_NAMED ? ['…'] : [])].join(', ');
    const text = partsOf(report)
      .map(({ title, rows }) => `${title}: ${brief(rows)}.`)
      .join(' ');
    const isWhole = !report.failed.length && !report.notReached.length;
    const isCut = partsOf(report).some(({ rows }) => rows.length > MOST_NAMED);
    const actions = [...waysOn(), ...(isCut ? [action('macros.report', 'macro.showAll')] : [])];
    if (text)
      dismiss = ui.notify(text, {
        key: 'macro-report',
        kind: isWhole ? 'info' : 'error',
        stays: !isWhole,
        actions,
      });
  };
  const open = (): void => {
    const report = macros.getReport() as RunReport;
    const button = ({ title, run }: NoticeAction): ComponentChild => {
      const onClick = (): void => {
        sheet.close();
        run();
      };
      return <button onClick={onClick}>{title}</button>;
    };
    const list = ({ title, rows }: { title: string; rows: string[] }): ComponentChild => (
      <>
        <h3>{title}</h3>
        <ul>
          {rows.map((row) => (
            <li class="line">{row}</li>
          ))}
        </ul>
      </>
    );
    const sheet = openSheet(
      context,
      report.name,
      () => partsOf(report).map(list),
      () => waysOn().map(button),
    );
  };
  const resume = (skip: boolean): unknown => {
    dismiss?.();
    return macros.resume({ skip });
  };

  lifetime.add(bus.watch('macro:reported', tell));
  // The offer outlasts a reload, since the rows that are left are not to be forgotten.
  const offerAgain = (): void => {
    const { type } = (performance.getEntriesByType('navigation')[0] ??
      {}) as Partial<PerformanceNavigationTiming>;
    if (type === 'reload' && !dismiss && canGoOn()) tell(macros.getReport() as RunReport);
  };
  if (typeof window !== 'undefined') lifetime.listen(window, 'pageshow', offerAgain);
  const common = { icon: 'M7 5l12 7-12 7z', transient: true };
  addBuiltIns(context, lifetime, 'category.macros', [
    { id: 'macros.resume', ...common, when: canGoOn, execute: () => resume(false) },
    { id: 'macros.skipRow', ...common, when: canGoOn, execute: () => resume(true) },
    { id: 'macros.report', ...common, when: () => macros.lastRun.plan(), execute: open },
  ]);
}
