import { Lifetime } from '../../kernel/lifetime.js';
import type { GridChange, RowId } from '../adapter.js';
import type { ListModel, ModelRows } from './list-model.js';
import { ModelSelection, textOfIds } from './model-selection.js';

/** Tells what kind of change a model has had, which it does not say itself. */
export class ModelChanges {
  private readonly selection: ModelSelection;
  /** The selection as it was last told or written. */
  private ticked: RowId[] = [];
  /** From a change of the rows until the user next acts, a library may still untick those that it hides. */
  private mayUntick = false;
  private readonly untilInput = new Lifetime();
  private compare?: () => void;
  private isBehind = false;

  constructor(
    private readonly model: ListModel,
    private readonly emit: (change: GridChange) => void,
  ) {
    this.selection = new ModelSelection(model, () => this.compare?.());
  }

  selected(): RowId[] {
    // Ticks that went with the rows must be told as such, before a reader takes them for the user's doing.
    if (this.isBehind) this.compare?.();
    return this.selection.read();
  }

  select(ids: Iterable<RowId>): void {
    this.selection.write(ids);
    this.ticked = this.selection.read();
  }

  /** `onAnyChange` is called before a change is told. */
  watch(lifetime: Lifetime, onAnyChange: () => void): void {
    const { model } = this;
    const look = (): Record<string, unknown> => ({
      rows: `${model.rows('all').length} ${this.idsOf('page').join()}`,
      filtering: model.lastFiltering?.(),
      state: JSON.stringify([
        model.columns().map(({ id, hidden, width, pinned }) => [id, hidden, width, pinned]),
        model.read(),
      ]),
    });
    let last = look();
    this.ticked = this.selection.read();
    const compare = (this.compare = (): void => {
      this.isBehind = false;
      if (model.isDestroyed()) return;
      const [before, now] = [last, (last = look())];
      const hasOtherRows = now.rows !== before.rows;
      onAnyChange();
      if (hasOtherRows || now.filtering !== before.filtering) this.expectUnticks();
      const ticks = this.changeOfTicks(hasOtherRows);
      if (ticks) this.emit(ticks);
      if (hasOtherRows && ticks !== 'rows') this.emit('rows');
      if (now.state !== before.state) this.emit('state');
    });
    const compareSoon = lifetime.throttle(0, compare);
    lifetime.add(
      model.subscribe(() => {
        this.isBehind = true;
        compareSoon();
      }),
    );
    lifetime.add(() => {
      this.compare = undefined;
      this.untilInput.end();
      this.selection.end();
    });
  }

  /** `rows` where ticks went with the rows, and so were not taken off by the user. */
  private changeOfTicks(hasOtherRows: boolean): GridChange | undefined {
    const [had, has] = [this.ticked, (this.ticked = this.selection.read())];
    if (textOfIds(had) === textOfIds(has)) return undefined;
    const keptAmong = (which: ModelRows): RowId[] => {
      const ids = new Set(this.idsOf(which));
      return had.filter((id) => ids.has(String(id)));
    };
    const wentWithRows =
      !this.model.keepsTicks &&
      (hasOtherRows || (this.mayUntick && textOfIds(keptAmong('filtered')) === textOfIds(has)));
    if (wentWithRows) return 'rows';
    return !has.length && keptAmong('all').length < had.length ? 'selection-cleared' : 'selection';
  }

  private expectUnticks(): void {
    const { untilInput } = this;
    const page = this.model.element()?.ownerDocument;
    untilInput.end();
    this.mayUntick = true;
    untilInput.add(() => (this.mayUntick = false));
    if (page)
      for (const type of ['pointerdown', 'keydown'])
        untilInput.listen(page, type, () => untilInput.end(), true);
  }

  private idsOf(which: ModelRows): string[] {
    return this.model.rows(which).map(({ id }) => String(id));
  }
}
