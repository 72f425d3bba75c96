/** How the drivers write. Listing a page only reads its widgets, so this is loaded apart. */
export const writers = (): Promise<typeof import('./writing/index.js')> =>
  import('./writing/index.js');
