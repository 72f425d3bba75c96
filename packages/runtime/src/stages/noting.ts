import { visits, waysIn } from '@ctrlk/core';

/** What must be running by the time that the user leaves the page. */
export const noting = [visits, waysIn] as const;
