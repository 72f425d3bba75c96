import { inertText, separatorFor, toCsv } from '../../../grid/csv.js';
import type { Context } from '../../../instance/context.js';
import { resultsOf, type Run } from './progress.js';

/** Its header and its results are the same in every language, so that a sheet can filter by them. */
export function reportAsCsv({ options: { csvSeparator = 'auto' } }: Context, run: Run): string {
  const lines = resultsOf(run).map(({ row, title, result, reason }) =>
    [row, title, result.replace('notReached', 'not reached'), reason].map((cell) =>
      inertText(cell, cell),
    ),
  );
  const separator =
    csvSeparator === 'auto' ? separatorFor(globalThis.navigator?.language) : csvSeparator;
  return toCsv([['id', 'record', 'result', 'reason'], ...lines], separator);
}
