import { CtrlKError, findInReact, type GridDetector } from '@ctrlk/core';
import { ModelAdapter } from '@ctrlk/html-table';
import type { MuiApi } from './api.js';
import { MuiModel } from './mui-model.js';

const isApi = (candidate: Partial<MuiApi> | null | undefined): boolean =>
  typeof candidate?.setPaginationModel === 'function';

export class MuiXAdapter extends ModelAdapter {
  /** Takes the ref from `useGridApiRef()` once the grid is mounted, or its `current`. */
  constructor(
    apiRef: { current: object | null } | { getSortModel(): unknown },
    { element }: { element?: HTMLElement } = {},
  ) {
    const api = (apiRef && 'current' in apiRef ? apiRef.current : apiRef) as MuiApi | null;
    if (!api || !isApi(api))
      throw new CtrlKError(
        'invalid-argument',
        'MuiXAdapter needs the apiRef of a mounted Data Grid, 6 or later. Make it in an effect.',
      );
    super(new MuiModel(api, element));
  }

  /** The grid takes Alt with a letter for typing, which would replace the value of an editable cell. */
  getIdleKeys(): string[] {
    return ['Ctrl+→', 'Ctrl+←', 'Alt+J', 'Alt+K', 'Alt+N', 'Alt+R'];
  }
}

/** For `autoConnect()`: finds the Data Grid through the context that it gives its own parts. */
export const muiXDetector: GridDetector = {
  selector: '.MuiDataGrid-root',
  needs: 'MUI X Data Grid 6 or later',
  connect(element) {
    const api = findInReact<MuiApi>(element, isApi);
    return api && new MuiXAdapter(api, { element });
  },
};
