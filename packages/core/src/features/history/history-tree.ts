export interface HistoryNode<T> {
  id: number;
  /** None for the root, which stands for the state before everything. */
  value?: T;
  parent?: HistoryNode<T>;
  children: HistoryNode<T>[];
  /** The child that a redo goes to: the one last come back from. */
  next?: HistoryNode<T>;
}

/** Entries as a tree: one added after an undo starts a branch. It only keeps the place; it runs nothing. */
export class HistoryTree<T> {
  private root: HistoryNode<T> = { id: 0, children: [] };
  current = this.root;
  private lastId = 0;

  constructor(private readonly limit: number) {}

  push(value: T): void {
    const node = { id: ++this.lastId, value, parent: this.current, children: [] };
    this.current.children.push(node);
    this.moveTo(node);
    if (this.entries().length > this.limit) this.dropOldest();
  }

  /** To the parent or a child of the current entry. */
  moveTo(node: HistoryNode<T>): void {
    if (node.parent === this.current) this.current.next = node;
    this.current = node;
  }

  /** Each entry, followed by its branches from oldest to newest. */
  entries(from = this.root): HistoryNode<T>[] {
    return from.children.flatMap((child) => [child, ...this.entries(child)]);
  }

  /** From the first entry to this one. */
  pathTo(node = this.current): HistoryNode<T>[] {
    return node.parent ? [...this.pathTo(node.parent), node] : [];
  }

  /** What to undo and then redo to get to an entry, or to the start for `null`. */
  route(id: number | null): { undo: HistoryNode<T>[]; redo: HistoryNode<T>[] } | undefined {
    const target = id === null ? this.root : this.entries().find((node) => node.id === id);
    if (!target) return undefined;
    const [from, to] = [this.pathTo(), this.pathTo(target)];
    return {
      undo: from.filter((node) => !to.includes(node)).reverse(),
      redo: to.filter((node) => !from.includes(node)),
    };
  }

  clear(): void {
    this.root = this.current = { id: 0, children: [] };
  }

  /** Branches that leave at the very start go first, tip by tip; then the start moves up. */
  private dropOldest(): void {
    const [first] = this.pathTo() as [HistoryNode<T>];
    let tip = this.root.children.find((child) => child !== first);
    if (!tip) {
      this.root = Object.assign(first, { parent: undefined, value: undefined });
      return;
    }
    while (tip.children[0]) tip = tip.children[0];
    const parent = tip.parent as HistoryNode<T>;
    parent.children.splice(parent.children.indexOf(tip), 1);
    if (parent.next === tip) parent.next = parent.children.at(-1);
  }
}
