import { separatorFor } from '../grid/csv.js';
import type { List } from '../grid/list.js';
import type { Context } from '../instance/context.js';
import { andThen, type Awaitable } from '../kernel/values.js';
import { downloadCsv } from '../page/files.js';
import { activeAdapter } from './use-grids.js';

export const EXPORT_ICON = 'M12 4v11M7 11l5 5 5-5M5 20h14';

export function csvOf({ options: { csvSeparator } }: Context, list: List): Awaitable<string> {
  const separator = csvSeparator === 'auto' ? separatorFor(navigator.language) : csvSeparator;
  return andThen(list.loadColumns({ withCells: true }), () => list.exportCsv({ separator }));
}

export function downloadList(context: Context, csv: string): void {
  downloadCsv(document.title, csv);
  if (activeAdapter(context)?.countRows()?.lacksColumns)
    context.ui.notify(context.i18n.t('csv.someColumns'), { stays: true });
}
