import type { RecordShape } from '../../services/profiles/profile.js';
import type { MacroStep } from './macro.js';

/** The step that goes to a record's address, by its number. */
export const OPEN_RECORD = 'records.open';

export interface Opening {
  shape: RecordShape;
  number: string;
}

export function openingOf({ commandId, args }: MacroStep): Opening | undefined {
  return commandId === OPEN_RECORD ? (args?.[0] as Opening) : undefined;
}
