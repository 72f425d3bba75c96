import type { Context } from '../../instance/context.js';
import { andThen } from '../../kernel/values.js';
import type { BuiltIn } from '../../services/built-in.js';
import { EXPORT_ICON, csvOf, downloadList } from '../../services/list-csv.js';
import { shortfallOf } from '../../services/more-rows.js';
import { activeAdapter } from '../../services/use-grids.js';
import { copyText } from '../../ui/copy-text.js';

export function exportCommands(context: Context): BuiltIn[] {
  const { hooks, i18n, ui } = context;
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
      icon: EXPORT_ICON,
      when: () => activeAdapter(context, 'exportCsv'),
      execute() {
        const list = activeAdapter(context, 'exportCsv');
        return (
          list &&
          andThen(csvOf(context, list), (csv) => {
            downloadList(context, csv);
            const { held, total } = shortfallOf(context, list) ?? {};
            if (held === undefined) return;
            ui.notify(
              total ? i18n.t('csv.someOf', { held, total }) : i18n.t('csv.some', { held }),
              {
                key: 'pages',
                stays: true,
                actions: hooks.run('list:offers', [], { after: 'grid.exportCsv' }),
              },
            );
          })
        );
      },
    },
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
