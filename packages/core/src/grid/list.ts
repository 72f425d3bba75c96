import type { GridAdapter, GridRow } from './adapter.js';

type Methods = Required<Omit<GridAdapter, 'supports' | 'hasRow'>> & {
  /** Nothing where the adapter cannot tell. */
  hasRow(id: string): boolean | undefined;
};

export type Ability = keyof Methods;

/** An adapter with every method. One that the adapter does not serve does nothing, and claims nothing. */
export interface List extends Methods {
  /** Whether the adapter serves all of these now. */
  can(...abilities: Ability[]): boolean;
}

const nothing = (): undefined => undefined;
const no = (): boolean => false;
const none = (): never[] => [];
const noText = (): string => '';

export function listOf(adapter: GridAdapter): List {
  let areKeys: boolean | undefined;
  // These tell of the grid itself, so they are asked even of one that serves nothing.
  const basics = {
    captureState: nothing,
    restoreState: nothing,
    captureChanges: () => adapter.captureState(),
    handOver: nothing,
    getElement: nothing,
    isDestroyed: no,
    onChange: () => nothing,
    getIdleKeys: none,
    check: none,
    hasStableIds: (): boolean => (areKeys ??= hasKeys(list.getRows({ all: true }))) ?? true,
  };
  const defaults: Methods = {
    ...basics,

    getColumns: none,
    loadColumns: nothing,
    describeColumn: nothing,
    getHiddenColumns: none,
    setColumnVisible: nothing,
    setColumnsVisible(colIds, visible) {
      for (const colId of colIds) list.setColumnVisible(colId, visible);
    },
    ensureColumnVisible: nothing,
    focusColumn: nothing,
    flashCells: nothing,
    getFocusedCell: nothing,

    getRows: none,
    hasRow: nothing,
    presentIdOf: nothing,

    revealRow: no,
    seekRow: (id) => list.revealRow(id),
    turnPage: no,
    getPageAddresses: none,
    cellAround: nothing,
    getCellElement: nothing,
    getRowElements: none,
    getRowTexts: none,
    markRows: nothing,
    getSelectedRows: none,
    setSelectedRows: nothing,
    selectsOneRow: no,
    getRowsOnPage: none,
    getSelectionBoxes: () => new Map(),
    showSelection: nothing,

    getFilters: none,
    removeFilter: nothing,
    setRowHeight: nothing,
    canEditCell: () => list.can('editCell'),
    editCell: nothing,
    exportCsv: noText,
    exportRows: noText,
    countRows: nothing,
  };
  // What a grid serves may change, as when the app turns its selection on.
  const serves = (name: Ability): boolean =>
    Boolean(adapter[name]) && (name in basics || adapter.supports?.(name) !== false);
  const methods = (Object.keys(defaults) as Ability[]).map((name) => [
    name,
    (...args: unknown[]) =>
      Reflect.apply((serves(name) ? adapter : defaults)[name]!, adapter, args),
  ]);
  const list: List = {
    ...Object.fromEntries(methods),
    can: (...abilities: Ability[]) => abilities.every(serves),
  };
  return list;
}

/** Numbers that count the rows are only positions, unless the rows hold them too. One row cannot tell. */
function hasKeys(rows: GridRow[]): boolean | undefined {
  if (rows.length < 2) return undefined;
  const numbers = rows.map(({ id }) => Number(id)).sort((a, b) => a - b);
  return (
    numbers.some((number, at) => number !== (numbers[0] as number) + at) ||
    rows.every(({ id, data }) =>
      Object.values(data ?? {}).some((each) => String(each) === String(id)),
    )
  );
}
