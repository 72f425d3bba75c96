import { density, languagesOnDemand, palette } from '@ctrlk/core';
import { createShared, type CtrlK, meet } from './shared.js';
import { adaptersOnDemand } from './stages/adapters-on-demand.js';
import { finding } from './stages/finding.js';
import { further } from './stages/further.js';
import { noting } from './stages/noting.js';
import { workingWith } from './stages/working.js';

export type { CtrlK };

/** The default instance, whose languages and adapters for named libraries become chunks of the app's bundle. */
export const ctrlk: CtrlK = meet(() =>
  createShared([
    languagesOnDemand,
    palette,
    density,
    ...noting,
    ...finding,
    ...workingWith(adaptersOnDemand),
    ...further,
  ]),
).instance;
export default ctrlk;
