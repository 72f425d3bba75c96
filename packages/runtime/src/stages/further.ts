import {
  allPages,
  appProfiles,
  fieldLine,
  library,
  macroLine,
  macroTables,
  reach,
  teaching,
  teamMacros,
  texts,
} from '@ctrlk/core';

/** What the single file has no room for. Every other build has these too. */
export const further = [
  appProfiles,
  allPages,
  macroTables,
  macroLine,
  fieldLine,
  reach,
  texts,
  teaching,
  teamMacros,
  library,
] as const;
