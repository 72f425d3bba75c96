import type { ComponentChild } from 'preact';
import type { Context } from '../../../instance/context.js';
import { ensure } from '../../../kernel/errors.js';
import type { Dispose, Lifetime } from '../../../kernel/lifetime.js';
import type { NoticeAction } from '../../../ui/notices.js';
import type { Plan, PlannedStep } from './plan.js';
import type { Player } from './player.js';
import type { Run } from './progress.js';
import type { Turns } from './turns.js';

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

/** What the `macroTables` feature does for the engine. */
export interface Tables {
  read(source: string | Blob): Promise<Table>;
  prepare(name: string, params: Record<string, unknown>, options: TableOptions): Run;
  stepsFor(plan: Plan, item: number): PlannedStep[];
  turnsFor(run: Run, lifetime: Lifetime): Turns;
  status(player: Player): ComponentChild;
  report(run: Run, waysOn: NoticeAction[]): Dispose;
  asCsv(run: Run): string;
}

export function tablesOf({ services }: Context): Tables {
  const tables = services.get('tables');
  ensure(
    tables,
    'unavailable',
    'Tables need the macroTables feature, which the single file does not have.',
  );
  return tables as Tables;
}
