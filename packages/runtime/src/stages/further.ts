import { allPages } from '@ctrlk/core';

/** What the single file has no room for. Every other build has these too. */
export const further = [allPages] as const;
