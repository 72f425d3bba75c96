import type { GridColumn } from '../grid/adapter.js';
import type { Context } from '../instance/context.js';
import type { CommandParam } from '../kernel/command.js';
import { andThen } from '../kernel/values.js';
import { param } from './built-in.js';
import { activeAdapter } from './use-grids.js';

/** Asks for a column of the grid in use. The current one comes first, so Enter alone means "this one". */
export function columnParam(
  context: Context,
  isOffered: (column: GridColumn) => unknown,
  currentId: () => string | undefined,
): CommandParam {
  return param(context.i18n, 'column', 'columns.which', {
    choices() {
      const adapter = activeAdapter(context, 'getColumns');
      const current = currentId();
      return andThen(adapter?.loadColumns(), () =>
        (adapter?.getColumns() ?? [])
          .filter(isOffered)
          .sort((a, b) => Number(b.colId === current) - Number(a.colId === current))
          .map(({ colId, headerName }) => ({ value: colId, title: headerName || colId })),
      );
    },
  });
}
