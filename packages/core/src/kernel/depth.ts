/** Counts how many calls deep the synchronous part of a task is. */
export class Depth {
  private depth = 0;

  get isInside(): boolean {
    return this.depth > 0;
  }

  within<T>(task: () => T): T {
    this.depth++;
    try {
      return task();
    } finally {
      this.depth--;
    }
  }
}
