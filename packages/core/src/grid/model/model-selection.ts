import { Lifetime } from '../../kernel/lifetime.js';
import { andThen } from '../../kernel/values.js';
import { waitFor } from '../../kernel/wait-for.js';
import type { RowId } from '../adapter.js';
import type { LibraryModel } from './list-model.js';
import { SHOW_MS } from './pages.js';

/** A model's selection, which reads as written until the framework has taken it over or refused it. */
export class ModelSelection {
  private wanted?: RowId[];
  /** What the model may still show while a write is on its way. */
  private outdated: string[] = [];
  private readonly waiting = new Lifetime();

  constructor(
    private readonly model: LibraryModel,
    private readonly onSettled: () => void,
  ) {}

  read(): RowId[] {
    const own = this.model.selection()?.read() ?? [];
    if (this.wanted && !this.outdated.includes(textOfIds(own))) this.wanted = undefined;
    return this.wanted ?? own;
  }

  write(ids: Iterable<RowId>): void {
    const { model, waiting } = this;
    const before = this.read();
    const known = new Map(
      [...model.rows('all').map(({ id }) => id), ...before].map((id) => [String(id), id]),
    );
    const wanted = Array.from(ids, (id) => known.get(String(id))).filter((id) => id !== undefined);
    if (textOfIds(before) === textOfIds(wanted)) return;
    waiting.end();
    this.outdated = [...(this.wanted ? this.outdated : []), textOfIds(before)];
    this.wanted = wanted;
    model.selection()?.write(wanted);
    void andThen(
      waitFor(waiting, SHOW_MS, () => this.read() !== wanted),
      () => {
        if (this.wanted !== wanted) return;
        this.wanted = undefined;
        this.onSettled();
      },
    );
  }

  end(): void {
    this.wanted = undefined;
    this.waiting.end();
  }
}

export function textOfIds(ids: RowId[]): string {
  return ids.map(String).sort().join('\n');
}
