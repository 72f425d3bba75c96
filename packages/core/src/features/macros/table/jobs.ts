import type { Context } from '../../../instance/context.js';
import { checksum } from '../../../kernel/checksum.js';
import type { Collection } from '../../../kernel/collection.js';
import { isListOf, isRecord, withPlaces } from '../../../kernel/values.js';
import { tidy } from '../../../page/names/text.js';
import { holdsSecret } from '../../../page/privacy.js';
import { sharedService } from '../../../services/shared.js';
import type { Table } from '../run/tables.js';
import type { ColumnUse } from './matching.js';

const KEPT_MS = 7 * 24 * 3600_000;
/** Notes are stored in blocks, so that the last line costs what the first did. */
const BLOCK = 50;
const MOST_JOBS = 3;
/** Two for each line. */
const MOST_SUMS = 40_000;

/** A table that is being entered. */
export interface Job extends Table {
  id: string;
  at: number;
  macro?: string;
  uses: ColumnUse[];
  /** Its first line is being entered by hand, while the macro is recorded. */
  isRecording?: boolean;
}

/** What became of a line. One that is being saved is unconfirmed until the app has answered. */
export interface LineNote {
  result?: 'done' | 'failed' | 'unconfirmed';
  /** The run that says so. */
  run?: string;
  reason?: string;
  /** It failed after a step that may have stored something. */
  isPartlyDone?: boolean;
  /** What the app said, where the record is, and what its fields held before. */
  message?: string;
  link?: string;
  replaced?: [label: string, value: string][];
}

export const mayBeEntered = ({ result }: LineNote): boolean =>
  result === 'done' || result === 'unconfirmed';

/** A line is known again by either: under other headers, or with its columns in another order. */
export function sumsOfLine(
  columns: string[],
  cells: string[],
): [byOrder: string, byHeader: string] {
  const texts = cells.map((cell) => tidy(cell, Infinity));
  const headed = texts.flatMap((text, at) => (text ? `${columns[at]}\t${text}` : []));
  const sum = (text: string): string => checksum(text) + checksum([...text].reverse().join(''));
  return [sum(texts.join('\n').trimEnd()), sum(headed.sort().join('\n'))];
}

/** The tables of this browser and user, with a note for each line. No account holds these. */
export class Jobs {
  private readonly tables: Collection<Job>;
  private readonly notes: Collection<Record<number, LineNote>>;
  private readonly entered: Collection<{ at: number; sums: string[] }>;
  /** With their private cells, which last only as long as this page. */
  private readonly whole = new Map<string, Job>();

  constructor({ storage }: Context) {
    const common = { version: 1, background: true };
    this.tables = storage.collection({
      ...common,
      name: 'table',
      isValid: (data): data is Job =>
        isRecord(data) &&
        typeof data.at === 'number' &&
        [data.columns, data.lines, data.uses].every(Array.isArray),
    });
    this.notes = storage.collection({
      ...common,
      name: 'table-notes',
      isValid: (data): data is Record<number, LineNote> =>
        isRecord(data) && Object.values(data).every(isRecord),
    });
    this.entered = storage.collection({
      ...common,
      name: 'table-entered',
      isValid: (data): data is { at: number; sums: string[] } =>
        isRecord(data) && typeof data.at === 'number' && isListOf(data.sums, 'string'),
    });
  }

  get(id: string): Job | undefined {
    const [stored, whole] = [this.tables.get(id), this.whole.get(id)];
    return stored && whole?.at === stored.at ? whole : stored;
  }

  /** Newest first. */
  list(): Job[] {
    return [...this.tables.entries().keys()]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => b.at - a.at);
  }

  /** False if the storage has no room for it. `privateColumns` are not stored, nor is a cell that looks like a secret. */
  set(job: Job, privateColumns: number[] = []): boolean {
    const others = this.list().filter(({ id }) => id !== job.id);
    for (const [at, other] of withPlaces(others))
      if (at >= MOST_JOBS - 1 || !this.hasLinesLeft(other)) this.end(other);
    const isHidden = job.columns.map(
      (header, at) => privateColumns.includes(at) || holdsSecret({ [header]: 'x' }),
    );
    const lines = job.lines.map((cells) =>
      cells.map((cell, at) => (isHidden[at] || holdsSecret(cell) ? '' : cell)),
    );
    job.at = Date.now();
    this.whole.set(job.id, job);
    return this.tables.set(job.id, { ...job, lines });
  }

  /** Without their private cells. */
  keptLinesOf({ id }: Job): string[][] {
    return this.tables.get(id)?.lines ?? [];
  }

  note(id: string, line: number): LineNote {
    return this.notes.get(`${id}:${Math.floor(line / BLOCK)}`)?.[line] ?? {};
  }

  addNote(id: string, line: number, note: LineNote): boolean {
    const key = `${id}:${Math.floor(line / BLOCK)}`;
    const block = this.notes.get(key);
    return this.notes.set(key, { ...block, [line]: { ...block?.[line], ...note } });
  }

  notesOf({ id, lines }: Job): LineNote[] {
    const all: Record<number, LineNote> = Object.assign(
      {},
      ...this.notes.entries(`${id}:`).values(),
    );
    return lines.map((_, line) => all[line] ?? {});
  }

  /** The sums of the lines that were entered from other tables. */
  enteredBefore(job: Job): Set<string> {
    const others = this.list().filter(({ id }) => id !== job.id);
    return new Set([
      ...[...this.entered.entries().values()].flatMap(({ sums }) => sums),
      ...others.flatMap((other) => this.sumsOf(other)),
    ]);
  }

  /** Only the sums of the lines that were entered stay, for a week. */
  end(job: Job): void {
    const sums = this.sumsOf(job);
    for (const key of this.notes.entries(`${job.id}:`).keys()) this.notes.delete(key);
    this.tables.delete(job.id);
    this.whole.delete(job.id);
    if (sums.length) this.entered.set(job.id, { at: job.at, sums });
    let count = 0;
    for (const [id, each] of [...this.entered.entries()].sort(([, a], [, b]) => b.at - a.at))
      if ((count += each.sums.length) > MOST_SUMS) this.entered.delete(id);
  }

  dropExpired(): void {
    for (const job of this.list()) if (Date.now() - job.at > KEPT_MS) this.end(job);
    for (const [id, { at }] of this.entered.entries())
      if (Date.now() - at > KEPT_MS) this.entered.delete(id);
  }

  private hasLinesLeft(job: Job): boolean {
    const notes = this.notesOf(job);
    return notes.some(mayBeEntered) && notes.some(({ result }) => result !== 'done');
  }

  /** Of the cells as they are stored, so that no sum is made of a private one. */
  private sumsOf(job: Job): string[] {
    const notes = this.notesOf(job);
    return this.keptLinesOf(job)
      .filter((_, line) => mayBeEntered(notes[line] ?? {}))
      .flatMap((cells) => sumsOfLine(job.columns, cells));
  }
}

export const jobsOf = /* @__PURE__ */ sharedService('table-jobs', (context) => new Jobs(context));
