import { allPages, density, languages, palette } from '@ctrlk/core';
import { adapters } from './stages/adapters.js';
import { finding } from './stages/finding.js';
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
  allPages,
] as const;
