import { addPageStyles, type Lifetime } from '@ctrlk/core';

const MARK = 'data-ctrlk-row-height';

/** The grid has no option for the height of its rows: they are as high as their cells. */
export function styleRows(root: Element, pixels: number, lifetime: Lifetime): void {
  const css = `[${MARK}="${pixels}"] .dx-data-row { height: ${pixels}px !important; }
[${MARK}] .dx-data-row > td { padding-block: 0 !important; vertical-align: middle !important; }`;
  root.setAttribute(MARK, String(pixels));
  lifetime.add(() => root.removeAttribute(MARK));
  lifetime.add(addPageStyles(root.getRootNode() as Document | ShadowRoot, css));
}
