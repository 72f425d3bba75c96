import { isRendered } from '../dom/visibility.js';
import type { Grid } from '../grid/grid.js';
import { isRecord } from '../kernel/values.js';
import type { ViewState } from '../kernel/view-state.js';

function columnsIn(state: unknown): string {
  const { columns } = isRecord(state) ? state : { columns: [] };
  return String(
    [columns]
      .flat()
      .map((column) => isRecord(column) && column.id)
      .sort(),
  );
}

/**
 * An app with tabs may draw a list anew and only hide the old one, which keeps its id. What a view
 * holds of a hidden list then goes to the one list in sight that has its columns, and no part of its own.
 */
export function toListsInSight(view: ViewState, grids: Grid[]): ViewState {
  const isShown = ({ adapter }: Grid): boolean => isRendered(adapter.getElement() as Element);
  const keyOf = ({ id }: Grid): string => `grid:${id}`;
  const found = grids.filter(({ isAuto, adapter }) => isAuto && adapter.getElement());
  for (const hidden of found.filter((grid) => keyOf(grid) in view && !isShown(grid))) {
    const state = view[keyOf(hidden)];
    const [twin, another] = found.filter(
      (grid) =>
        !(keyOf(grid) in view) &&
        isShown(grid) &&
        columnsIn(grid.adapter.captureState()) === columnsIn(state),
    );
    if (!twin || another) continue;
    view[keyOf(twin)] = state;
    delete view[keyOf(hidden)];
  }
  return view;
}
