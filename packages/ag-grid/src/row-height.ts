import type { AgApi, AgRowNode } from './api.js';
import { has, isClientSide } from './modules.js';

type HeightOf = (params: { node: AgRowNode; data: unknown }) => number | null | undefined;

/** Sets the row height, and can put the app's own back. */
export class RowHeight {
  private own?: { rowHeight: unknown; getRowHeight: HeightOf | undefined };

  constructor(private readonly api: AgApi) {}

  set(pixels: number | null): void {
    const { api } = this;
    if (api.isDestroyed() || (pixels === null && !this.own)) return;
    const { rowHeight, getRowHeight } = (this.own ??= {
      rowHeight: api.getGridOption('rowHeight'),
      getRowHeight: api.getGridOption('getRowHeight') as HeightOf | undefined,
    });
    if (pixels === null) this.own = undefined;
    if (getRowHeight)
      api.setGridOption(
        'getRowHeight',
        pixels === null ? getRowHeight : scaled(getRowHeight, pixels),
      );
    api.setGridOption('rowHeight', pixels ?? rowHeight);
    if (isClientSide(api) && has(api, 'ClientSideRowModelApiModule')) api.resetRowHeights();
  }
}

/** The app's `getRowHeight` beats `rowHeight`. Its first row gets `pixels`, and the rest keep their ratio to it. */
function scaled(heightOf: HeightOf, pixels: number): HeightOf {
  let first: number | undefined;
  return (params) => {
    const height = heightOf(params);
    return height ? Math.round((height / (first ??= height)) * pixels) : pixels;
  };
}
