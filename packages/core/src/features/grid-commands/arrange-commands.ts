import type { ColumnAbilities, GridColumn, RowId } from '../../grid/adapter.js';
import type { GridState } from '../../grid/grid-state.js';
import type { Context } from '../../instance/context.js';
import { CtrlKError } from '../../kernel/errors.js';
import type { ViewState } from '../../kernel/view-state.js';
import { param, type BuiltIn } from '../../services/built-in.js';
import { columnParam } from '../../services/column-param.js';
import { activeAdapter } from '../../services/use-grids.js';
import { gridsOf } from '../../services/attached-grids.js';
import { slicesOf } from '../../services/view-services.js';
import type { List } from '../../grid/list.js';

type OfColumn = { column: string };
type Change = (state: GridState, column: ColumnAbilities) => Partial<GridState>;

const SORT_ICON = 'M7 4v16M3 16l4 4 4-4M14 6h7M14 12h5M14 18h3';
const FILTER_ICON = 'M4 5h16l-6 8v6l-4-2v-4z';
const PIN_ICON = 'M9 4h6l-1 7 3 3H7l3-3zM12 14v6';

/** Sorting, filtering and pinning, each by restoring a state that differs in that one thing. */
export function arrangeCommands(context: Context): BuiltIn[] {
  const { bus, i18n, ui } = context;
  const adapter = (): List | undefined => activeAdapter(context, 'getColumns', 'describeColumn');
  const describe = (colId = ''): ColumnAbilities | undefined => adapter()?.describeColumn?.(colId);
  const focused = (): { colId?: string; rowId?: RowId } => adapter()?.getFocusedCell?.() ?? {};
  const nameOf = (colId: string): string =>
    adapter()
      ?.getColumns?.()
      .find((each) => each.colId === colId)?.headerName ?? colId;

  const forColumnsThat = (
    can: (column: ColumnAbilities) => unknown,
  ): Pick<BuiltIn, 'when' | 'params'> => {
    const isOffered = ({ colId, visible }: GridColumn): unknown => {
      const column = visible === false ? undefined : describe(colId);
      return column && can(column);
    };
    return {
      when: () => adapter()?.getColumns?.().some(isOffered),
      params: [columnParam(context, isOffered, () => focused().colId)],
    };
  };

  /** `say` gets the state as read back, and gives nothing if the change is not in it. */
  const arrange = async (
    colId: string,
    change: Change,
    say: (state: GridState, stateId: string) => string | false,
    missed: string,
  ): Promise<ViewState | undefined> => {
    const [grid, column] = [gridsOf(context).active(), describe(colId)];
    if (!grid || !column)
      throw new CtrlKError('unavailable', i18n.t('columns.notFound', { name: colId }));
    const slices = slicesOf(context);
    const before = grid.adapter.captureState() as GridState;
    const key = `grid:${grid.id}`;
    slices.restore(
      { [key]: { ...before, unheld: undefined, ...change(before, column) } },
      'command',
    );
    const isWhole = await slices.outcome();
    const text = isWhole && say((adapter()?.captureState() ?? before) as GridState, column.stateId);
    if (text) ui.notify(text, { key: 'grid' });
    else if (isWhole)
      bus.emit('error', {
        error: new CtrlKError('unavailable', missed),
        source: key,
        notice: missed,
      });
    return text ? { [key]: before } : undefined;
  };
  const goBack = async (state: unknown): Promise<ViewState> => {
    const replaced = slicesOf(context).restore(state as ViewState, 'undo');
    await slicesOf(context).outcome();
    return replaced;
  };
  const canBeUndone = { undo: goBack, redo: goBack };

  const sort = ({ column }: OfColumn): unknown => {
    const followLink = describe(column)?.followSortLink;
    if (followLink) return followLink();
    let desc = false;
    return arrange(
      column,
      ({ sort: [first] }, { stateId }) => {
        desc = first?.id === stateId && !first.desc;
        return { sort: [{ id: stateId, desc }], page: 0, top: 0 };
      },
      ({ sort: [first] }, stateId) =>
        first?.id === stateId &&
        first.desc === desc &&
        i18n.t(desc ? 'grid.sortedDown' : 'grid.sortedUp', { name: nameOf(column) }),
      i18n.t('missed.sort'),
    );
  };
  const filter = (colId: string, value: string, isExact: boolean): unknown => {
    const name = nameOf(colId);
    const model = describe(colId)?.filterFor?.(value, isExact);
    if (model === undefined)
      throw new CtrlKError('invalid-argument', i18n.t('grid.noSuchValue', { name, value }));
    return arrange(
      colId,
      ({ filters }, { stateId }) => ({
        filters: { ...filters, [stateId]: model },
        page: 0,
        top: 0,
      }),
      ({ filters }, stateId) => stateId in filters && i18n.t('grid.filtered', { name, value }),
      i18n.t('view.filtersDropped', { count: 1, columns: name }),
    );
  };
  const pin = ({ column }: OfColumn): unknown => {
    let pinned: 'left' | undefined;
    return arrange(
      column,
      ({ columns }, { stateId }) => {
        pinned = columns.find(({ id }) => id === stateId)?.pinned ? undefined : 'left';
        return {
          columns: columns.map((each) => (each.id === stateId ? { ...each, pinned } : each)),
        };
      },
      ({ columns }, stateId) =>
        columns.find(({ id }) => id === stateId)?.pinned === pinned &&
        i18n.t(pinned ? 'grid.pinned' : 'grid.unpinned', { name: nameOf(column) }),
      i18n.t('missed.columns'),
    );
  };
  const focusedText = (): string | undefined => {
    const { colId, rowId } = focused();
    const column = rowId === undefined ? undefined : describe(colId);
    return column?.filterFor && column.textIn?.(String(rowId));
  };

  const filterable = forColumnsThat(({ filterFor }) => filterFor);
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
