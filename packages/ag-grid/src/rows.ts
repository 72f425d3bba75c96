import type { LibraryModel } from '@ctrlk/core';
import type { AgApi, AgRowNode } from './api.js';
import { has, isClientSide } from './modules.js';

/** The rows that are records; with `onlyShown`, those that pass the filters, in the order shown. */
export function loadedRows(api: AgApi, onlyShown: boolean): AgRowNode[] {
  const nodes: AgRowNode[] = [];
  const take = (node: AgRowNode | undefined): void => {
    if (node?.id !== undefined && node.data !== undefined) nodes.push(node);
  };
  if (!has(api, 'RowApiModule')) return nodes;
  if (!onlyShown || !isClientSide(api)) api.forEachNode(take);
  else if (has(api, 'ClientSideRowModelApiModule')) api.forEachNodeAfterFilterAndSort(take);
  else
    for (let index = 0; index < api.getDisplayedRowCount(); index++)
      take(api.getDisplayedRowAtIndex(index));
  return nodes;
}

export function selectionOf(api: AgApi): ReturnType<LibraryModel['selection']> {
  const option =
    has(api, 'RowSelectionModule') &&
    (api.getGridOption('rowSelection') as string | { mode: string } | undefined);
  if (!option) return undefined;
  const isSingle = (typeof option === 'string' ? option : option.mode).startsWith('single');
  return {
    isSingle,
    read: () => api.getSelectedNodes().flatMap(({ id }) => id ?? []),
    write(ids) {
      const wanted = new Set<string | undefined>(ids.slice(isSingle ? -1 : 0).map(String));
      const leaving = api.getSelectedNodes().filter(({ id }) => !wanted.has(id));
      const coming = loadedRows(api, false).filter(
        (node) => wanted.has(node.id) && node.selectable && !node.isSelected(),
      );
      if (leaving.length) api.setNodesSelected({ nodes: leaving, newValue: false });
      if (coming.length) api.setNodesSelected({ nodes: coming, newValue: true });
    },
  };
}
