export { DevExtremeAdapter } from './devextreme-adapter.js';
