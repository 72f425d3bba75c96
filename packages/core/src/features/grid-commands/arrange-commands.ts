import { IS_COMPLETE } from '../../build-kind.js';
import type { ColumnAbilities, GridColumn, RowId } from '../../grid/adapter.js';
import type { GridState } from '../../grid/grid-state.js';
import type { Grid } from '../../grid/grid.js';
import type { List } from '../../grid/list.js';
import type { Context } from '../../instance/context.js';
import { CtrlKError } from '../../kernel/errors.js';
import { forOneTask } from '../../kernel/for-one-task.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import type { Awaitable } from '../../kernel/values.js';
import type { ViewState } from '../../kernel/view-state.js';
import { param, type BuiltIn } from '../../services/built-in.js';
import { columnParam } from '../../services/column-param.js';
import { activeAdapter } from '../../services/use-grids.js';
import { gridsOf } from '../../services/attached-grids.js';
import { slicesOf } from '../../services/view-services.js';
import { filtersBeside } from './filters-beside.js';
import { beforeAsking, rowCheck, tellOfNoWay, type Asked } from './row-check.js';
import { stateCheck } from './state-check.js';

type OfColumn = { column: string };

const SORT_ICON = 'M7 4v16M3 16l4 4 4-4M14 6h7M14 12h5M14 18h3';
const FILTER_ICON = 'M4 5h16l-6 8v6l-4-2v-4z';
const PIN_ICON = 'M9 4h6l-1 7 3 3H7l3-3zM12 14v6';

/** Sorting, filtering and pinning: by restoring a state that differs in that one thing, or through the page's links and forms. */
export function arrangeCommands(context: Context, lifetime: Lifetime): BuiltIn[] {
  const { i18n, ui } = context;
  const check = IS_COMPLETE ? rowCheck(context, lifetime) : stateCheck(context);
  const ask = (asked: Asked): Asked => (IS_COMPLETE ? beforeAsking(context, asked) : asked);
  const adapter = (): List | undefined => activeAdapter(context, 'getColumns', 'describeColumn');
  const describe = (colId = ''): ColumnAbilities | undefined => adapter()?.describeColumn(colId);
  const focused = (): { colId?: string; rowId?: RowId } => adapter()?.getFocusedCell() ?? {};
  const nameOf = (colId: string): string =>
    adapter()
      ?.getColumns()
      .find((each) => each.colId === colId)?.headerName ?? colId;

  const forColumnsThat = (
    can: (column: ColumnAbilities) => unknown,
  ): Pick<BuiltIn, 'when' | 'params'> => {
    const isOffered = ({ colId, visible }: GridColumn): unknown => {
      const column = visible === false ? undefined : describe(colId);
      return column && can(column);
    };
    return {
      when: () => adapter()?.getColumns().some(isOffered),
      params: [columnParam(context, isOffered, () => focused().colId)],
    };
  };

  /** The grid in use with one of its columns. */
  const targetOf = (colId: string): [Grid, ColumnAbilities] => {
    const [grid, column] = [gridsOf(context).active(), describe(colId)];
    if (!grid || !column)
      throw new CtrlKError('unavailable', i18n.t('columns.notFound', { name: colId }));
    return [grid, column];
  };
  const stateOf = (grid: Grid): GridState => grid.adapter.captureState() as GridState;
  /** Gives whether all of it took. What did not has then been told. */
  const restore = (grid: Grid, state: GridState): Awaitable<boolean> => {
    slicesOf(context).restore({ [`grid:${grid.id}`]: { ...state, unheld: undefined } }, 'command');
    return slicesOf(context).outcome();
  };
  /** Gives the state for an undo. */
  const arrange = async (
    grid: Grid,
    asked: Asked,
    change: Partial<GridState>,
  ): Promise<ViewState | undefined> => {
    const before = stateOf(grid);
    const isWhole = await restore(grid, { ...before, ...change, page: 0, top: 0 });
    if (isWhole) void check(asked);
    return isWhole ? { [`grid:${grid.id}`]: before } : undefined;
  };
  const goBack = async (state: unknown): Promise<ViewState> => {
    const replaced = slicesOf(context).restore(state as ViewState, 'undo');
    await slicesOf(context).outcome();
    return replaced;
  };
  const canBeUndone = { undo: goBack, redo: goBack };

  const sort = async ({ column: colId }: OfColumn): Promise<unknown> => {
    const [grid, { stateId, followSortLink }] = targetOf(colId);
    const asked = ask({ gridId: grid.id, colId, name: nameOf(colId) });
    if (followSortLink) {
      void check(asked, followSortLink);
      return undefined;
    }
    const [first] = stateOf(grid).sort;
    const desc = first?.id === stateId && !first.desc;
    return arrange(grid, { ...asked, desc }, { sort: [{ id: stateId, desc }] });
  };
  const filter = async (colId: string, value: string, isExact: boolean): Promise<unknown> => {
    const [grid, { stateId, filterFor }] = targetOf(colId);
    const name = nameOf(colId);
    const asked = ask({ gridId: grid.id, colId, name, value, isExact });
    const model = filterFor?.(asked.figure ?? value, isExact, asked.comparison);
    if (model !== undefined)
      return arrange(grid, asked, { filters: { ...stateOf(grid).filters, [stateId]: model } });
    if (IS_COMPLETE && !filterFor) {
      const way = filtersBeside(context, lifetime)?.wayFor(name, value, asked.comparison);
      const ofPage = { ...asked, isBeside: true, isSearch: way?.isSearch };
      if (way && (await check(ofPage, way.send))) return undefined;
      throw tellOfNoWay(context, ofPage);
    }
    throw new CtrlKError('invalid-argument', i18n.t('grid.noSuchValue', { name, value }));
  };
  const pin = async ({ column: colId }: OfColumn): Promise<unknown> => {
    const [grid, { stateId }] = targetOf(colId);
    const before = stateOf(grid);
    const sideIn = ({ columns }: GridState): unknown =>
      columns.find(({ id }) => id === stateId)?.pinned;
    const pinned = sideIn(before) ? undefined : ('left' as const);
    const columns = before.columns.map((each) =>
      each.id === stateId ? { ...each, pinned } : each,
    );
    if (!(await restore(grid, { ...before, columns }))) return undefined;
    if (sideIn(stateOf(grid)) !== pinned)
      throw new CtrlKError('unavailable', i18n.t('missed.columns'));
    ui.notify(i18n.t(pinned ? 'grid.pinned' : 'grid.unpinned', { name: nameOf(colId) }), {
      key: 'grid',
    });
    return { [`grid:${grid.id}`]: before };
  };
  const beside = /* @__PURE__ */ forOneTask(() => ({
    exist: IS_COMPLETE && filtersBeside(context, lifetime)?.exist(),
  }));
  const hasFiltersBeside = (): boolean | undefined => IS_COMPLETE && beside().exist;
  const focusedText = (): string | undefined => {
    const { colId, rowId } = focused();
    const column = rowId === undefined ? undefined : describe(colId);
    return column && (column.filterFor || hasFiltersBeside())
      ? column.textIn?.(String(rowId))
      : undefined;
  };

  const filterable = forColumnsThat(
    ({ filterFor, stateId }) => filterFor ?? (!/^#\d/.test(stateId) && hasFiltersBeside()),
  );
  return [
    {
      id: 'grid.sort',
      icon: SORT_ICON,
      ...forColumnsThat((each) => each.canSort || each.followSortLink),
      execute: sort,
      ...canBeUndone,
    },
    {
      id: 'grid.filter',
      icon: FILTER_ICON,
      when: filterable.when,
      params: [...(filterable.params ?? []), param(i18n, 'value', 'grid.whichValue')],
      execute: ({ column, value }: OfColumn & { value: unknown }) =>
        filter(column, String(value), false),
      ...canBeUndone,
    },
    {
      id: 'grid.filterByCell',
      icon: FILTER_ICON,
      when: focusedText,
      execute: () => filter(focused().colId ?? '', focusedText() ?? '', true),
      ...canBeUndone,
    },
    {
      id: 'grid.pin',
      icon: PIN_ICON,
      ...forColumnsThat(({ canPin }) => canPin),
      execute: pin,
      ...canBeUndone,
    },
  ];
}
