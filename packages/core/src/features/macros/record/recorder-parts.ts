import type { PageActivity } from '../../../page/settling/activity.js';
import type { CellEdits } from './cells.js';
import type { FieldEdits } from './fields.js';
import type { Presses } from './presses.js';
import type { StepList } from './step-list.js';

/** What the recording of the pointer and that of the keys share. */
export interface RecorderParts {
  steps: StepList;
  activity: PageActivity;
  fields: FieldEdits;
  cells: CellEdits;
  presses: Presses;
}
