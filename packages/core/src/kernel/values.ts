export type Awaitable<T> = T | PromiseLike<T>;

export function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | null)?.then === 'function';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Runs `task` and hands a throw or a rejection to `onError`. */
export function attempt(task: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = task();
    if (isPromise(result)) result.then(undefined, onError);
  } catch (error) {
    onError(error);
  }
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The map's value for `key`, made and kept on first use. */
export function entryOf<K, V>(map: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as V;
}

/** `then` that stays synchronous for a value that is already there. */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

export function isListOf<T>(value: unknown, ...types: ('string' | 'number')[]): value is T[] {
  return Array.isArray(value) && value.every((item) => (types as string[]).includes(typeof item));
}

/** Runs `task` for each item in turn, and stays synchronous for as long as the tasks are. */
export function inTurn<T>(
  items: readonly T[],
  task: (item: T) => unknown,
  from = 0,
): Awaitable<void> {
  for (let at = from; at < items.length; at++) {
    const result = task(items[at] as T);
    if (isPromise(result)) return result.then(() => inTurn(items, task, at + 1));
  }
}

/** Rounded, but 100 only when nothing is left. */
export function percentOf(part: number, total: number): number {
  return total ? Math.min(Math.round((part / total) * 100), part < total ? 99 : 100) : 0;
}

/** Wraps `compute` so that it runs again only for other arguments than the last. */
export function keepLast<Args extends unknown[], T>(
  compute: (...args: Args) => T,
): (...args: Args) => T {
  let last: { args: Args; value: T } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, at) => arg === args[at])) last = { args, value: compute(...args) };
    return last.value;
  };
}

export function sumOf(numbers: Iterable<number>): number {
  let sum = 0;
  for (const number of numbers) sum += number;
  return sum;
}

/** As an array's `entries`, which Prototype replaces with something else. */
export function withPlaces<T>(items: readonly T[]): [at: number, item: T][] {
  return items.map((item, at) => [at, item]);
}
