import { densityCommands, IS_COMPLETE, palette } from '@ctrlk/core';
import { adapters } from './adapters.js';
import { finding } from './finding.js';
import { further } from './further.js';
import { workingWith } from './working.js';

/** What a script in one file evaluates and starts when it wakes. */
export const later = [
  densityCommands,
  palette,
  ...finding,
  ...workingWith(adapters),
  ...(IS_COMPLETE ? further : []),
];
