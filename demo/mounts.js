import { fileURLToPath } from 'node:url';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

export const DEMO_MOUNTS = {
  '/dist/': folder('../dist'),
  '/vendor/ag-grid/': folder('../node_modules/ag-grid-community/dist'),
  '/apps/': folder('../.cache/demo'),
  '/': folder('./pages'),
};
