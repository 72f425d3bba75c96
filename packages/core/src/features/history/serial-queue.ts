import { isPromise, type Awaitable } from '../../kernel/values.js';

/** Runs tasks one after another, and at once while nothing is under way. */
export class SerialQueue {
  private tail?: Promise<unknown>;

  get isBusy(): boolean {
    return this.tail !== undefined;
  }

  run<T>(task: () => Awaitable<T>): Awaitable<T> {
    const result = this.tail ? this.tail.then(task) : task();
    if (!isPromise(result)) return result;
    const release = (): void => {
      if (this.tail === tail) this.tail = undefined;
    };
    const tail: Promise<void> = Promise.resolve(result).then(release, release);
    this.tail = tail;
    // The caller goes on only once the queue is free again.
    return tail.then(() => result);
  }
}
