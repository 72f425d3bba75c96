import {
  IS_COMPLETE,
  asOwnInput,
  Lifetime,
  pause,
  targetOf,
  TICKED,
  waitFor,
  type RowBox,
  type RowId,
} from '@ctrlk/core';
import { DrawnList } from './drawn-list.js';
import { drawnBox, isTicked } from './row-boxes.js';

/** A framework may take this long to show a tick. */
const SHOW_MS = 500;

/** A framework keeps its own members on the element, and takes a second tick only once it has drawn the first. */
function isFrameworks(box: RowBox): boolean {
  return (
    Reflect.ownKeys(box).some((key) => !/^(jQuery|_prototype)/.test(String(key))) ||
    box.localName !== 'input' ||
    Boolean(box.assignedSlot)
  );
}

/** Which rows are selected: by the page's own checkboxes, or where a row has none, by our list. */
export class TableSelection {
  /** Whether a `change` event comes from our own ticking. */
  private isClicking = false;
  private ids = new Set<string>();
  /** The rows whose box is still to be pressed, which count as if it had been. */
  private readonly pending = new Set<string>();
  private isWorking = false;

  /** `onChange` is called when the user or the page has ticked a box, and when our own ticking is over. */
  constructor(
    private readonly list: DrawnList,
    private readonly onChange: () => void,
  ) {}

  get isEmpty(): boolean {
    return !this.ids.size;
  }

  read(): string[] {
    const { element } = this.list;
    const isPlain = element.localName === 'table' && element.getRootNode() === document;
    if (isPlain && this.isEmpty && !this.list.drawing().box.querySelector(TICKED)) return [];
    const boxes = this.list.boxes();
    return [...this.list.rows().keys()].filter((id) => {
      const box = boxes.get(id);
      return box && !this.pending.has(id) ? isTicked(box) : this.ids.has(id);
    });
  }

  write(ids: Iterable<RowId>): void {
    this.ids = new Set(Array.from(ids, String));
    const targets: [id: string, box: RowBox, drawn: HTMLElement][] = [];
    for (const [id, box] of this.list.boxes()) {
      if (isTicked(box) === this.ids.has(id) || box.disabled) continue;
      if (isFrameworks(box)) this.pending.add(id);
      else if (!IS_COMPLETE) this.click(box);
      else targets.push([id, box, drawnBox(box)]);
    }
    // All are found first, since each click makes the browser work out the styles anew.
    if (IS_COMPLETE)
      for (const [id, box, drawn] of targets) {
        this.click(drawn);
        // It may be only a picture, under an input that is see-through.
        if (drawn !== box && isTicked(box) !== this.ids.has(id)) this.click(box);
      }
    if (this.pending.size && !this.isWorking) void this.tickInTurn();
  }

  watch(box: Element, lifetime: Lifetime): void {
    // Later, so that the page's own select-all handler has ticked the rows.
    const follow = lifetime.throttle(0, () => {
      this.ids = new Set(this.read());
      this.onChange();
    });
    const hear = (event: Event): void => {
      if (!this.isClicking && targetOf(event)?.matches('[type=checkbox]')) follow();
    };
    lifetime.listen(box, 'change', hear, true);
    const observer = new MutationObserver(() => {
      if (!this.isWorking) follow();
    });
    observer.observe(box, {
      subtree: true,
      attributeFilter: ['aria-checked', 'aria-pressed', 'aria-selected'],
    });
    lifetime.add(() => observer.disconnect());
  }

  private click(box: RowBox): void {
    this.isClicking = true;
    asOwnInput(() => box.click());
    this.isClicking = false;
  }

  private async tickInTurn(): Promise<void> {
    const { list, pending } = this;
    this.isWorking = true;
    for (const id of pending) {
      const isRight = (): boolean => {
        const box = list.boxes().get(id);
        return !box || isTicked(box) === this.ids.has(id);
      };
      const box = list.boxes().get(id);
      if (box && !isRight()) this.click(box);
      if (!(await pause(list.lifetime, 0))) break;
      await waitFor(list.lifetime, SHOW_MS, isRight);
      pending.delete(id);
    }
    pending.clear();
    this.isWorking = false;
    if (list.isRead) this.onChange();
  }
}
