import type { RowCount, RowId } from '../../grid/adapter.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { sumOf } from '../../kernel/values.js';
import { param, type BuiltIn } from '../../services/built-in.js';
import { knownRowsOf, type KnownRow } from '../../services/known-rows.js';
import { EXPORT_ICON, csvOf, downloadList } from '../../services/list-csv.js';
import { findRecordLinks, type RecordLinks } from '../../services/record-links.js';
import { rowsWithText } from '../../services/rows-with-text.js';
import { shortfallText } from '../../services/shortfall.js';
import { activeAdapter } from '../../services/use-grids.js';
import { allPagesCommand, type AllPagesCommand } from './all-pages-command.js';
import { joinCsv, type CsvPage } from './join-csv.js';
import type { Gathering } from './walk.js';

const ICON = 'M8 4h12v12H8zM4 8v12h12';

export function exportCommand(context: Context, lifetime: Lifetime): BuiltIn {
  const { i18n, ui } = context;
  const when = (): unknown => activeAdapter(context, 'exportCsv');
  return allPagesCommand<CsvPage, void>(
    context,
    lifetime,
    { id: 'grid.exportAll', after: 'grid.exportCsv', icon: EXPORT_ICON, when },
    {
      take: async (list, ids) => ({
        csv: await csvOf(context, list),
        rows: list.getRows().length,
        newRows: ids.length,
      }),
      finish(pages, _, lack) {
        downloadList(context, joinCsv(pages));
        const count = sumOf(pages.map(({ newRows }) => newRows));
        if (!lack) ui.notify(i18n.t('csv.all', { count }), { key: 'pages' });
        tellOf(context, lack);
      },
    },
  );
}

export function selectCommands(context: Context, lifetime: Lifetime): BuiltIn[] {
  const { bus, i18n, ui } = context;
  const when = (): unknown => hasKeys(context) && !activeAdapter(context)?.selectsOneRow();
  const gathering: Gathering<{ ids: RowId[]; rows: KnownRow[] }, { text?: string } | undefined> = {
    take(list, _, args) {
      const ids = rowsWithText(list, args?.text);
      const wanted = new Set(ids.map(String));
      return { ids, rows: knownRowsOf(list, (row) => wanted.has(row)) };
    },
    finish(pages, _, lack) {
      const ids = pages.flatMap((page) => page.ids);
      bus.emit('pages:selected', { ids, rows: pages.flatMap(({ rows }) => rows) });
      if (!ids.length) ui.notify(i18n.t('selection.none'), { key: 'selection' });
      tellOf(context, lack);
    },
  };
  const commands: AllPagesCommand[] = [
    { id: 'selection.selectAllPages', after: 'selection.selectAll', icon: ICON, when },
    {
      id: 'selection.selectMatchingPages',
      after: 'selection.selectMatching',
      icon: ICON,
      when,
      params: [param(i18n, 'text', 'selection.text')],
    },
  ];
  return commands.map((command) => allPagesCommand(context, lifetime, command, gathering));
}

export function reviewCommand(context: Context, lifetime: Lifetime): BuiltIn {
  return allPagesCommand<{ ids: string[]; links?: RecordLinks }, void>(
    context,
    lifetime,
    {
      id: 'session.startFromAll',
      after: 'session.startFromRows',
      icon: ICON,
      when: () => hasKeys(context),
    },
    {
      take: (_, ids) => ({ ids, links: findRecordLinks(context, ids) }),
      finish(pages, _, lack) {
        const links = pages.flatMap((page) => page.links ?? []);
        const ids = pages.flatMap((page) => page.ids);
        context.bus.emit('pages:reviewed', { ids, links: links.length ? links : undefined });
        tellOf(context, lack);
      },
    },
  );
}

const hasKeys = (context: Context): unknown => activeAdapter(context)?.hasStableIds();

function tellOf(context: Context, lack: RowCount | undefined): void {
  if (lack) context.ui.notify(shortfallText(context, lack), { key: 'pages', stays: true });
}
