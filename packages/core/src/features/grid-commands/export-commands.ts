import { separatorFor } from '../../grid/csv.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { andThen } from '../../kernel/values.js';
import { downloadCsv } from '../../page/files.js';
import type { BuiltIn } from '../../services/built-in.js';
import { activeAdapter } from '../../services/use-grids.js';
import { copyText } from '../../ui/copy-text.js';

export function exportCommands(context: Context): BuiltIn[] {
  const { i18n, options, ui } = context;
  const tellWhatIsMissing = (adapter: List): void => {
    const { held, total, lacksColumns } = adapter.countRows() ?? {};
    if (lacksColumns) ui.notify(i18n.t('csv.someColumns'), { stays: true });
    if (held === undefined || held === total) return;
    ui.notify(total ? i18n.t('csv.someOf', { held, total }) : i18n.t('csv.some', { held }), {
      stays: true,
    });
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
      icon: 'M12 4v11M7 11l5 5 5-5M5 20h14',
      when: () => activeAdapter(context, 'exportCsv'),
      execute() {
        const adapter = activeAdapter(context, 'exportCsv');
        if (!adapter) return undefined;
        const separator =
          options.csvSeparator === 'auto' ? separatorFor(navigator.language) : options.csvSeparator;
        return andThen(adapter.loadColumns({ withCells: true }), () => {
          downloadCsv(document.title, adapter.exportCsv({ separator }));
          tellWhatIsMissing(adapter);
        });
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
