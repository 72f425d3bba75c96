import { allPages, library, macroTables, teaching, teamMacros } from '@ctrlk/core';

/** What the single file has no room for. Every other build has these too. */
export const further = [allPages, macroTables, teaching, teamMacros, library] as const;
