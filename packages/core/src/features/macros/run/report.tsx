import { IS_COMPLETE } from '../../../build-kind.js';
import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { CtrlKError } from '../../../kernel/errors.js';
import type { Dispose, Lifetime } from '../../../kernel/lifetime.js';
import type { MessageKey } from '../../../locales/en.js';
import { downloadCsv } from '../../../page/files.js';
import { addBuiltIns, type BuiltIn } from '../../../services/built-in.js';
import type { NoticeAction } from '../../../ui/notices.js';
import { openSheet } from '../../../ui/sheet.js';
import type { MacroEngine } from '../macro-engine.js';
import { resultsOf, stopOf, type Run, type Stop } from './progress.js';
import type { ResumeOptions } from './resume.js';
import { tablesOf } from './tables.js';

const MOST_NAMED = 8;
/** A tab that was closed a moment ago may still seem to be loading a page. */
const CLOSED_MS = 2000;
const TAKEOVER_MS = 20;
const RESULTS = {
  done: 'macro.rowsDone',
  unconfirmed: 'macro.rowsUnconfirmed',
  failed: 'macro.rowsFailed',
  notReached: 'macro.rowsNotReached',
} as const;
const ICON = 'M7 5l12 7-12 7z';

/** The answers to a stop. One with `after` fits only that kind. */
const WAYS_ON: {
  id: BuiltIn['id'];
  options: ResumeOptions;
  after?: Stop['result'];
  needsRows?: boolean;
}[] = [
  { id: 'macros.confirm', options: { confirm: true }, after: 'unconfirmed' },
  { id: 'macros.replace', options: { replace: true }, after: 'occupied' },
  { id: 'macros.replaceAll', options: { replace: 'all' }, after: 'occupied', needsRows: true },
  { id: 'macros.resume', options: {} },
  { id: 'macros.skipRow', options: { skip: true }, needsRows: true },
];

/** Says in one notice how a run ended, and keeps the ways on in sight until the user takes one or closes it. */
export function showReports(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, i18n, ui } = context;
  const partsOf = (run: Run): { title: string; rows: string[] }[] => {
    const results = resultsOf(run);
    return Object.entries(RESULTS).flatMap(([wanted, key]) => {
      const rows = results
        .filter(({ result }) => result === wanted)
        .map(({ title, reason }) => (reason ? `${title} (${reason})` : title));
      return rows.length ? { title: i18n.t(key, { count: rows.length }), rows } : [];
    });
  };
  const fits = ({ after, needsRows }: (typeof WAYS_ON)[number], run = macros.stopped()): boolean =>
    Boolean(
      run &&
      !macros.isPlaying() &&
      (!after || after === stopOf(run)?.result) &&
      (!needsRows || run.plan.items),
    );
  const action = (id: string, title: MessageKey): NoticeAction => ({
    title: i18n.t(title),
    run: () => commands.run(id, 'notice'),
  });
  const waysOn = (run: Run): NoticeAction[] => {
    const { result } = stopOf(run) ?? {};
    const titles: Record<string, MessageKey | undefined> = {
      'macros.resume': result === 'unconfirmed' ? 'macro.tryAgain' : 'macro.goOn',
      'macros.skipRow': 'macro.skipRow',
    };
    const ways = macros.stopped()?.progress.id === run.progress.id ? WAYS_ON : [];
    return ways
      .filter((way) => fits(way, run) && !(result === 'occupied' && way.id === 'macros.resume'))
      .map(({ id }) => action(id, titles[id] ?? `title.${id}`));
  };

  let dismiss: Dispose | undefined;
  const tell = (run: Run, text: string, more: NoticeAction[] = []): void => {
    const isWhole = run.plan.items && resultsOf(run).every(({ result }) => result === 'done');
    const question = stopOf(run)?.result === 'unconfirmed' ? ` ${i18n.t('macro.wasItSaved')}` : '';
    dismiss = ui.notify(text + question, {
      key: 'macro-report',
      kind: isWhole ? 'info' : 'error',
      stays: !isWhole,
      actions: [...waysOn(run), ...more],
      onClose: () => macros.putAside(run),
    });
  };
  const report = (run: Run): void => {
    if (IS_COMPLETE && run.plan.table) {
      dismiss = tablesOf(context).report(run, waysOn(run));
      return;
    }
    const parts = partsOf(run);
    const brief = (rows: string[]): string =>
      [...rows.slice(0, MOST_NAMED), ...(rows.length > MOST_NAMED ? ['…'] : [])].join(', ');
    const isCut = parts.some(({ rows }) => rows.length > MOST_NAMED);
    if (parts.length)
      tell(
        run,
        parts.map(({ title, rows }) => `${title}: ${brief(rows)}.`).join(' '),
        isCut ? [action('macros.report', 'macro.showAll')] : [],
      );
  };
  const open = (): void => {
    const run = macros.lastRunOverRows() as Run;
    const button = ({ title, run: act }: NoticeAction): ComponentChild => {
      const onClick = (): void => {
        sheet.close();
        act();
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
    const asCsv = {
      title: i18n.t('macro.saveCsv'),
      run: () => downloadCsv(run.plan.name, macros.exportReport()),
    };
    const sheet = openSheet(
      context,
      run.plan.name,
      () => partsOf(run).map(list),
      () => [asCsv, ...waysOn(run)].map(button),
    );
  };

  lifetime.add(
    bus.watch('macro:ended', ({ run, error, isElsewhere }) => {
      const isTold = run.plan.items ?? (isElsewhere || waysOn(run).length > 0);
      if (run.plan.items) report(run);
      if (!(error instanceof CtrlKError) || !isTold) return;
      if (!run.plan.items) tell(run, error.message);
      // A report has the reason only where a row has failed.
      error.isTold = !run.plan.items || stopOf(run) !== undefined;
    }),
  );
  // The rows that are left are not to be forgotten, on the next page or in the next tab.
  const offerAgain = (): void => {
    const run = macros.lastRunOverRows();
    if (!dismiss && !macros.isPlaying() && run?.progress.state === 'stopped') report(run);
  };
  // Not before the page has had its turn to take a run over.
  const offerSoon = (): void => {
    for (const ms of [TAKEOVER_MS, CLOSED_MS]) lifetime.delay(ms, offerAgain);
  };
  if (typeof window !== 'undefined') {
    if (document.readyState === 'complete') offerSoon();
    lifetime.listen(window, 'pageshow', offerSoon);
  }
  lifetime.add(
    bus.watch('macro:progress', () => {
      if (macros.isPlaying()) dismiss?.();
    }),
  );
  const common = { icon: ICON, transient: true };
  addBuiltIns(context, lifetime, 'category.macros', [
    ...WAYS_ON.map((way) => ({
      id: way.id,
      ...common,
      when: () => fits(way),
      execute() {
        dismiss?.();
        return macros.resume(way.options);
      },
    })),
    { id: 'macros.report', ...common, when: () => macros.lastRunOverRows(), execute: open },
  ]);
}
