import type { RowId } from '../../grid/adapter.js';
import type { Collection } from '../../kernel/collection.js';
import { ensure } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { isListOf, isRecord, percentOf } from '../../kernel/values.js';

export interface Progress {
  visited: number;
  reviewed: number;
  dirty: number;
  total: number;
  /** Of the batch that is reviewed. */
  percent: number;
}

export interface Batch {
  name: string;
  ids: RowId[];
  /** The page on which it was made. */
  url: string;
  /** Each record's id with the address of its own page, where its row links to one. */
  links?: [string, string][];
}

type Mark = 'visited' | 'reviewed' | 'dirty';

/** A batch of records and how far the user is. Each record's marks are stored apart, so tabs can share the work. */
export class SessionTracker {
  /** @internal */
  readonly marks: Collection<Mark[]>;
  /** @internal Says which record the page shows or has the focus on. */
  locate?: () => RowId | undefined;
  /** @internal Nothing if none of these rows is here with a link. */
  findLinks?: (ids: string[]) => Batch['links'];
  private readonly batches: Collection<Batch>;
  private cursor?: RowId;

  constructor(private readonly kernel: Kernel) {
    const isBatch = (data: unknown): data is Batch =>
      isRecord(data) &&
      isListOf(data.ids, 'string', 'number') &&
      typeof data.url === 'string' &&
      Array.isArray(data.links ?? []) &&
      ((data.links ?? []) as unknown[]).every((pair) => isListOf(pair, 'string'));
    this.batches = kernel.storage.collection({ name: 'batch', version: 1, isValid: isBatch });
    this.marks = kernel.storage.collection({
      name: 'review-marks',
      version: 1,
      isValid: (data): data is Mark[] => isListOf(data, 'string'),
    });
  }

  /** The same ids under the same name keep their progress, so an app may call it at every load. */
  setBatch(ids: Iterable<RowId>, name = ''): void {
    this.setBatchWith(ids, name);
  }

  /** @internal `links` are for rows that are not on this page. */
  setBatchWith(ids: Iterable<RowId>, name: string, links?: Batch['links']): void {
    const given: unknown =
      typeof ids === 'object' && ids && Symbol.iterator in ids ? [...ids] : undefined;
    ensure(
      isListOf<RowId>(given, 'string', 'number'),
      'invalid-argument',
      'A batch is a list of ids, each a string or a number.',
    );
    const unique = new Map(given.map((id) => [String(id), id]));
    const before = this.getBatch();
    const isSame =
      before?.name === name &&
      before.ids.length === unique.size &&
      before.ids.every((id) => unique.has(String(id)));
    if (!isSame) this.forgetMarks();
    this.batches.set('current', {
      name,
      ids: [...unique.values()],
      url: isSame ? before.url : (globalThis.location?.href ?? ''),
      links: links ?? this.findLinks?.([...unique.keys()]) ?? (isSame ? before.links : undefined),
    });
    this.emitProgress();
  }

  getBatch(): Readonly<Batch> | undefined {
    return this.batches.get('current');
  }

  /** It also becomes the current record. */
  markVisited(id: RowId): void {
    this.cursor = id;
    this.update(id, ['visited']);
    this.kernel.bus.emit('session:visited', { id });
    this.emitProgress();
  }

  markReviewed(id: RowId): void {
    this.update(id, ['visited', 'reviewed']);
    this.kernel.bus.emit('session:reviewed', { id, progress: this.getProgress() });
    this.emitProgress();
  }

  unmarkReviewed(id: RowId): void {
    this.update(id, [], 'reviewed');
    this.emitProgress();
  }

  markDirty(id: RowId): void {
    this.update(id, ['dirty']);
    this.emitProgress();
  }

  isReviewed(id: RowId): boolean {
    return this.marks.get(String(id))?.includes('reviewed') ?? false;
  }

  /** The record with the focus or on the page, or else the one last visited. */
  getCurrent(): RowId | null {
    return this.locate?.() ?? this.cursor ?? null;
  }

  /** The first unreviewed record after the current one, going round. It becomes the current one. */
  nextUnreviewed(): RowId | null {
    const ids = this.getBatch()?.ids ?? this.idsMarked('visited');
    const current = String(this.getCurrent());
    const from = ids.findIndex((id) => String(id) === current) + 1;
    const reviewed = new Set(this.idsMarked('reviewed'));
    const next = [...ids.slice(from), ...ids.slice(0, from)].find(
      (id) => !reviewed.has(String(id)),
    );
    if (next === undefined) return null;
    this.cursor = next;
    this.kernel.bus.emit('session:next', { id: next });
    return next;
  }

  getProgress(): Progress {
    const ids = this.getBatch()?.ids;
    const inBatch = ids && new Set(ids.map(String));
    const count = (mark: Mark): number =>
      this.idsMarked(mark).filter((id) => inBatch?.has(id) ?? true).length;
    const [reviewed, total] = [count('reviewed'), ids?.length ?? this.marks.entries().size];
    return {
      visited: count('visited'),
      reviewed,
      dirty: count('dirty'),
      total,
      percent: percentOf(reviewed, total),
    };
  }

  /** Ends the batch, and forgets its progress. */
  reset(): void {
    this.forgetMarks();
    this.batches.delete('current');
    this.emitProgress();
  }

  /** @internal Returns how to put the batch and its progress back as they are now. */
  snapshot(): () => void {
    const [batch, marks] = [this.getBatch(), this.marks.entries()];
    return () => {
      this.reset();
      if (batch) this.batches.set('current', batch);
      for (const [id, list] of marks) this.marks.set(id, list);
      this.emitProgress();
    };
  }

  /** @internal */
  idsMarked(mark: Mark): string[] {
    return [...this.marks.entries()].filter(([, list]) => list.includes(mark)).map(([id]) => id);
  }

  private update(id: RowId, add: Mark[], remove?: Mark): void {
    ensure(
      isListOf([id], 'string', 'number'),
      'invalid-argument',
      'A record id must be a string or a number.',
    );
    const marks = new Set([...(this.marks.get(String(id)) ?? []), ...add]);
    this.marks.set(
      String(id),
      [...marks].filter((mark) => mark !== remove),
    );
  }

  private forgetMarks(): void {
    this.cursor = undefined;
    for (const id of this.marks.entries().keys()) this.marks.delete(id);
  }

  private emitProgress(): void {
    this.kernel.bus.emit('session:progress', this.getProgress());
  }
}
