import type { ListModel, RowId } from '@ctrlk/core';
import type { MuiApi, MuiProps } from './api.js';

export function selectionOf(api: MuiApi, props: MuiProps): ReturnType<ListModel['selection']> {
  const { checkboxSelection: hasBoxes, disableMultipleRowSelection: isLimited } = props;
  if (props.rowSelection === false) return undefined;
  const isVersion6 = typeof api.state.density === 'object';
  const isPaid = api.setPinnedColumns;
  return {
    read: () => read(api),
    write: (ids) => write(api, ids),
    isSingle: isLimited ? !(isVersion6 && hasBoxes) : !(isPaid || hasBoxes),
  };
}

/** With the rows of a server's other pages, where the grid lists them. */
function read(api: MuiApi): RowId[] {
  const model = api.state.rowSelection;
  if (Array.isArray(model)) return model;
  return model.type === 'include'
    ? [...model.ids]
    : api.getAllRowIds().filter((id) => !model.ids.has(id) && api.isRowSelectable(id));
}

/** "All but these" stays so while one row is ticked or unticked. Any other change names the rows. */
function write(api: MuiApi, given: RowId[]): void {
  const model = api.state.rowSelection;
  const before = new Set(read(api));
  const ids = new Set(given.filter((id) => before.has(id) || api.isRowSelectable(id)));
  if (Array.isArray(model)) return api.setRowSelectionModel([...ids]);
  const changed = [...ids, ...before].filter((id) => ids.has(id) !== before.has(id));
  const excluded = [...model.ids, ...changed].filter((id) => !ids.has(id));
  api.setRowSelectionModel(
    model.type === 'exclude' && ids.size && changed.length < 2
      ? { type: 'exclude', ids: new Set(excluded) }
      : { type: 'include', ids },
  );
}
