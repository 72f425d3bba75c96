import type { ColumnState, GridState, SortState } from '@ctrlk/core';
import type { AgApi, AgColumn, AgColumnState, AgGroup } from './api.js';
import { has } from './modules.js';

const DEFAULT_WIDTH = 200;

function columnState({ colId, hide, width, flex, pinned }: AgColumnState): ColumnState {
  const side = pinned === 'right' ? 'right' : pinned ? 'left' : undefined;
  // A flexible column's width follows the window, so it says nothing about the view.
  return { id: colId, hidden: hide || undefined, ...(flex ? { flex } : { width }), pinned: side };
}

/** The app's own columns in the order of their definitions, without those that the grid adds. */
export function definedColumns(api: AgApi): AgColumn[] {
  return (has(api, 'ColumnApiModule') && api.getColumns()) || [];
}

export function defaultColumns(api: AgApi): ColumnState[] {
  return definedColumns(api).map((column) => {
    const def = column.getColDef();
    const width = def.width ?? def.initialWidth ?? DEFAULT_WIDTH;
    return columnState({
      colId: column.getColId(),
      hide: def.hide ?? def.initialHide,
      width: Math.min(Math.max(width, def.minWidth ?? 0), def.maxWidth ?? Infinity),
      flex: def.flex ?? def.initialFlex,
      pinned: def.pinned ?? def.initialPinned,
    });
  });
}

export function readColumns(api: AgApi): Pick<GridState, 'columns' | 'sort' | 'groups'> {
  const defined = new Set(definedColumns(api).map((column) => column.getColId()));
  const states = defined.size ? api.getColumnState().filter(({ colId }) => defined.has(colId)) : [];
  const sort = states
    .filter((state) => state.sort)
    .sort((a, b) => (a.sortIndex ?? 0) - (b.sortIndex ?? 0))
    .map(({ colId, sort, sortType }): SortState => ({
      id: colId,
      desc: sort === 'desc',
      ...(sortType === 'absolute' && { isAbsolute: true }),
    }));
  const groups = groupStates(api).flatMap(({ groupId, open }) => (open ? groupId : []));
  return { columns: states.map(columnState), sort, groups };
}

/** Not `setState`, which would show hidden columns added since and reset whatever it omits. */
export function writeColumns(api: AgApi, columns: ColumnState[], groups: string[]): void {
  const state = columns.map(({ id, hidden = false, width, flex, pinned }): AgColumnState => {
    const { lockVisible, lockPinned } = api.getColumn(id)?.getColDef() ?? {};
    return {
      colId: id,
      hide: lockVisible ? undefined : hidden,
      width,
      flex: flex ?? null,
      pinned: lockPinned ? undefined : (pinned ?? null),
    };
  });
  const ids = new Set(columns.map(({ id }) => id));
  const addedByGrid = api.getColumnState().filter(({ colId }) => !ids.has(colId));
  api.applyColumnState({ state: [...addedByGrid, ...state], applyOrder: true });
  const wanted = groupStates(api).map(({ groupId }) => ({
    groupId,
    open: groups.includes(groupId),
  }));
  if (wanted.length) api.setColumnGroupState(wanted);
}

export function writeSort(api: AgApi, sort: SortState[]): void {
  const now = readColumns(api).sort;
  if (JSON.stringify(now) === JSON.stringify(sort)) return;
  const unsorted = now.filter(({ id }) => !sort.some((entry) => entry.id === id));
  api.applyColumnState({
    state: [
      ...unsorted.map(({ id }) => ({ colId: id, sort: null, sortIndex: null })),
      ...sort.map(({ id, desc, isAbsolute }, sortIndex) => ({
        colId: id,
        sort: desc ? 'desc' : 'asc',
        sortIndex,
        sortType: isAbsolute && 'absolute',
      })),
    ],
  });
}

function groupStates(api: AgApi): ReturnType<AgApi['getColumnGroupState']> {
  const isGrouped = definedColumns(api).some((column) => column.getOriginalParent());
  return isGrouped && has(api, 'ColumnGroupModule') ? api.getColumnGroupState() : [];
}

/** A column may show only while its group is open, or only while it is closed. */
export function openGroupsFor(api: AgApi, colId: string): void {
  let member: AgColumn | AgGroup | null = groupStates(api).length ? api.getColumn(colId) : null;
  while (member) {
    const show = member.getColumnGroupShow();
    let group: AgGroup | null = member.getOriginalParent();
    // The grid pads shallow columns with groups of its own, which cannot open.
    while (show && group && !group.isExpandable()) group = group.getOriginalParent();
    if (show && group)
      api.setColumnGroupState([{ groupId: group.getGroupId(), open: show === 'open' }]);
    member = group;
  }
}
