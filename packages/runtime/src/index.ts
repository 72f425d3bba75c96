import { sharedInstance, type CtrlK } from './shared-instance.js';

export * from '@ctrlk/core';
export type { CtrlK };

/** The default instance, with every feature. Call `init()` to start it. */
export const ctrlk: CtrlK = sharedInstance().instance;
export default ctrlk;

// For framework bindings.
export * from './live.js';
export * from './observables.js';
