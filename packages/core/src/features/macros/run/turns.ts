import type { RowId } from '../../../grid/adapter.js';
import type { PlannedStep } from './plan.js';

/** What differs between a run over a list's rows and one over a table's lines. */
export interface Turns {
  /** Brings the page to where the present item starts. Gives the address to go to first, if that is another. */
  begin(steps: PlannedStep[]): Promise<string | undefined>;
  go(address: string): void;
  /** Fits a step to the page, before its target is looked for. False if it has moved the cursor on instead. */
  aim?(step: PlannedStep, steps: PlannedStep[]): Promise<boolean>;
  /** Whether earlier items have shown that the app keeps up. */
  isBrisk?(): boolean;
  /** Throws if the item is no longer the record that it was. */
  checkRecord?(): void;
  /** Moves the cursor past an item that has stopped the run, if it may go on without the user. */
  goesOn?(): boolean;
  /** Leaves these items selected. */
  select?(items: RowId[]): void;
}
