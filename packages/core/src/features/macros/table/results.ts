import { inertText, separatorFor, toCsv } from '../../../grid/csv.js';
import type { Context } from '../../../instance/context.js';
import { tidy } from '../../../page/names/text.js';
import type { Table } from '../run/tables.js';
import { jobsOf, type Job } from './jobs.js';

/** The table with what became of each line. The added headers and the results are the same in every language, so that a sheet can filter by them. */
export function resultRows(
  context: Context,
  job: Job,
  lines = job.lines.map((_, line) => line),
): string[][] {
  const notes = jobsOf(context).notesOf(job);
  const kept = jobsOf(context).keptLinesOf(job);
  const rows = lines.map((line) => {
    const { result = 'not reached', reason, message, link, replaced = [] } = notes[line] ?? {};
    const added = [
      result,
      reason,
      message,
      link && location.origin + link,
      replaced.map((pair) => pair.join(': ')).join('; '),
    ];
    return [String(line + 1), ...(kept[line] ?? []), ...added];
  });
  const header = ['line', ...job.columns, 'result', 'reason', 'message', 'link', 'replaced'];
  return [header, ...rows].map((cells) => cells.map((cell) => inertText(cell)));
}

export function resultsAsCsv(
  { options: { csvSeparator = 'auto' } }: Context,
  rows: string[][],
): string {
  return toCsv(
    rows,
    csvSeparator === 'auto' ? separatorFor(globalThis.navigator?.language) : csvSeparator,
  );
}

/** Only the added columns, to be pasted beside the header of the sheet. */
export function resultsToPaste(rows: string[][], { columns }: Table): string {
  return rows
    .map((cells) =>
      cells
        .slice(columns.length + 1)
        .map((cell) => inertText(tidy(cell, Infinity).replace(/^"+/, '')))
        .join('\t'),
    )
    .join('\r\n');
}
