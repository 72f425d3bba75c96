import type { Context } from '../../../instance/context.js';
import { ensure } from '../../../kernel/errors.js';

/** Cells as a spreadsheet shows them. */
export interface Table {
  columns: string[];
  lines: string[][];
}

/** How a column writes what could be read in two ways. */
export type Reading = 'day-first' | 'month-first' | 'decimal-point' | 'decimal-comma';

export interface TableOptions {
  /** Runs it once for each line. */
  table?: Table;
  /** By header: a field's label, a parameter, or a text of the recording. An empty one leaves the column out. */
  columns?: Record<string, string>;
  /** By header: how the column writes its dates or numbers, and how its field writes dates. */
  readings?: Record<string, Reading>;
  fieldReadings?: Record<string, Reading>;
  /** The headers of the columns whose empty cells clear their field. */
  clears?: string[];
  /** The header of the column whose equal cells make lines the details of one record. */
  groupBy?: string;
  /** Fills in each line's form, and saves nothing. */
  trial?: boolean;
  onFailure?: 'stop' | 'skip';
}

/** What the `macroTables` feature does for the engine. It declares what it does for a run. */
export interface Tables {
  read(source: string | Blob): Promise<Table>;
}

export function tablesOf(context: Context): Tables {
  const tables = context.services.get('tables');
  ensure(
    tables,
    'unavailable',
    'Tables need the macroTables feature, which the single file does not have.',
  );
  return tables as Tables;
}
