import { densityCommands } from '@ctrlk/core';
import { adaptersOnDemand } from './adapters-on-demand.js';
import { further } from './further.js';
import { workingWith } from './working.js';

export { namedLibraries } from './adapters-on-demand.js';

/** The split build's last stage. */
export const working = [densityCommands, ...workingWith(adaptersOnDemand), ...further];
