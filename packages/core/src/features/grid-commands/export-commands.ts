import { separatorFor } from '../../grid/csv.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { andThen, sumOf, type Awaitable } from '../../kernel/values.js';
import { downloadCsv } from '../../page/files.js';
import type { BuiltIn } from '../../services/built-in.js';
import { allPagesOffer, allPagesCommand, shortfallText } from '../../services/pages/all-pages.js';
import { shortfallOf } from '../../services/pages/more-rows.js';
import { activeAdapter } from '../../services/use-grids.js';
import { copyText } from '../../ui/copy-text.js';
import { type CsvPage, joinCsv } from './join-csv.js';

const ICON = 'M12 4v11M7 11l5 5 5-5M5 20h14';

export function exportCommands(context: Context, lifetime: Lifetime): BuiltIn[] {
  const { i18n, options, ui } = context;
  const canExport = (): unknown => activeAdapter(context, 'exportCsv');
  const csvOf = (list: List): Awaitable<string> =>
    andThen(list.loadColumns({ withCells: true }), () => {
      const separator =
        options.csvSeparator === 'auto' ? separatorFor(navigator.language) : options.csvSeparator;
      return list.exportCsv({ separator });
    });
  const download = (csv: string): void => {
    downloadCsv(document.title, csv);
    if (activeAdapter(context)?.countRows()?.lacksColumns)
      ui.notify(i18n.t('csv.someColumns'), { stays: true });
  };
  /** The selected rows, or else the one with the focus. */
  const rowsToCopy = (): string[] => {
    const adapter = activeAdapter(context, 'exportRows');
    const selected = adapter?.getSelectedRows() ?? [];
    return (selected.length ? selected : [adapter?.getFocusedCell()?.rowId ?? []].flat()).map(
      String,
    );
  };
  return [
    {
      id: 'grid.exportCsv',
      icon: ICON,
      when: canExport,
      execute() {
        const list = activeAdapter(context, 'exportCsv');
        return (
          list &&
          andThen(csvOf(list), (csv) => {
            download(csv);
            const { held, total } = shortfallOf(context, list) ?? {};
            if (held === undefined) return;
            ui.notify(
              total ? i18n.t('csv.someOf', { held, total }) : i18n.t('csv.some', { held }),
              {
                key: 'pages',
                stays: true,
                actions: allPagesOffer(context, 'grid.exportAll'),
              },
            );
          })
        );
      },
    },
    allPagesCommand<CsvPage, void>(
      context,
      lifetime,
      { id: 'grid.exportAll', icon: ICON, when: canExport },
      {
        take: async (list, ids) => ({
          csv: await csvOf(list),
          rows: list.getRows().length,
          newRows: ids.length,
        }),
        finish(pages, _, lack) {
          download(joinCsv(pages));
          const count = sumOf(pages.map(({ newRows }) => newRows));
          const text = lack ? shortfallText(context, lack) : i18n.t('csv.all', { count });
          ui.notify(text, { key: 'pages', stays: Boolean(lack) });
        },
      },
    ),
    {
      id: 'grid.copyRows',
      icon: 'M9 9h11v11H9zM5 15H4V4h11v1',
      when: () => rowsToCopy().length,
      execute() {
        const adapter = activeAdapter(context, 'exportRows');
        const ids = rowsToCopy();
        return andThen(adapter?.loadColumns({ withCells: true }), () => {
          const count = ids.filter((id) => adapter?.hasRow(id) !== false).length;
          const total = Math.max(
            ids.length,
            context.hooks.run('selection:ids', [], undefined).length,
          );
          return copyText(context, adapter?.exportRows(ids) ?? '', {
            title: i18n.t('title.grid.copyRows'),
            copied: i18n.t(count < total ? 'rows.copiedSome' : 'rows.copied', { count, total }),
          });
        });
      },
    },
  ];
}
