import type { Context } from '../../instance/context.js';
import type { KeptRecord } from './guest-row-set.js';

const MOST_NAMED = 5;

/** Says which rows a bulk action did not take. `isSure` if what it sent was seen. */
export function tellOfLeftRows(
  { hooks, i18n, ui }: Context,
  { ids, values }: KeptRecord,
  isSure: boolean,
): void {
  const titles = new Map(values.map(([id, , title]) => [id, title]));
  const named = ids.slice(0, MOST_NAMED).map((id) => titles.get(String(id)) || id);
  const names = named.join(', ') + (ids.length > MOST_NAMED ? ', …' : '');
  const what = i18n.t(isSure ? 'selection.leftOut' : 'selection.maybeLeftOut', {
    count: ids.length,
  });
  ui.notify(`${what} ${i18n.t('selection.stillSelected', { names })}`, {
    kind: 'error',
    key: 'left-rows',
    stays: true,
    actions: hooks.run('list:offers', [], { after: 'bulk-action', args: ids }),
  });
}
