import type { GridState } from '../../grid/grid-state.js';
import type { Context } from '../../instance/context.js';
import { gridsOf } from '../../services/attached-grids.js';
import type { RowCheck } from './row-check.js';

/** In the place of `rowCheck`: it goes by the state that the list reports, and says nothing of a link that it follows. */
export function stateCheck(context: Context): RowCheck {
  const { i18n, ui } = context;
  return async ({ colId, name, desc, value }, send) => {
    if (send) return Boolean(send());
    const adapter = gridsOf(context).active()?.adapter;
    const id = adapter?.describeColumn(colId)?.stateId ?? '';
    const { sort, filters } = adapter?.captureState() as GridState;
    const isSort = value === undefined;
    const hasTaken = isSort ? sort[0]?.id === id && sort[0].desc === desc : id in filters;
    const done = isSort ? (desc ? 'grid.sortedDown' : 'grid.sortedUp') : 'grid.filtered';
    const missed = isSort ? 'missed.sort' : 'grid.noSuchValue';
    ui.notify(i18n.t(hasTaken ? done : missed, { name, value: value ?? '' }), {
      key: 'grid',
      kind: hasTaken ? undefined : 'error',
    });
    return true;
  };
}
