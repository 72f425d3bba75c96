/** One page of a list as CSV, with how many rows it shows and how many of them are new. */
export interface CsvPage {
  csv: string;
  rows: number;
  newRows: number;
}

const linesOf = (csv: string): string[] => csv.match(/(?:"[^"]*"|[^"\r\n])+/g) ?? [];

/** Joins pages under one header. A page whose header differs keeps it, so that no cell is misread. */
export function joinCsv(pages: CsvPage[]): string {
  const first = linesOf(pages[0]?.csv ?? '');
  const all: string[] = [];
  for (const { csv, rows, newRows } of pages) {
    const lines = linesOf(csv);
    const earlier = new Set(newRows < rows ? all : []);
    const body = all.length
      ? lines.findIndex((line, at) => line !== first[at] || at >= lines.length - rows)
      : 0;
    for (const line of lines.slice(body)) if (!earlier.has(line)) all.push(line);
  }
  return all.join('\r\n');
}
