import { density, languages, palette } from '@ctrlk/core';
import { adapters } from './stages/adapters.js';
import { finding } from './stages/finding.js';
import { further } from './stages/further.js';
import { noting } from './stages/noting.js';
import { workingWith } from './stages/working.js';

/** Every feature of the default instance. */
export const features = [
  languages,
  palette,
  density,
  ...noting,
  ...finding,
  ...workingWith(adapters),
  ...further,
] as const;
